import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';
import type { Claim, NamingContext } from '../binding.ts';
import { isOperatorName } from '../cpp/index.ts';
import { binaryOperatorClaim, operandOf, withDerived } from '../operands.ts';
import {
  constructorName,
  firstKnown,
  hasKind,
  isKnown,
  lowerFirst,
  upperFirst,
  type Wrapped,
  wrappedName,
} from '../wrapped.ts';
import { isHeaderClass, isJambi4, isJambi4Own, javaClassKey } from './classes.ts';
import { aliasedNames, isJambi4Addition, jambi4Names, operatorOf, respellings, signalStems } from './spellings.ts';

const PLUMBING =
  /^(?:fromNativePointer|nativePointerArray|nativeId|finalize|disposed|m_instance|operator_cast_|CustomEnum|qt_\w+|__\w+)$/;
const PLUMBING_PARAMETER = /\bQ(?:Private|Declarative)Constructor$/;
/** `!a.equals(b)` and the sign of `compareTo` give the rest. */
const DERIVED = new Map([
  ['equals', ['operator==', 'operator!=']],
  ['compareTo', ['operator<=', 'operator>', 'operator>=', 'compare']],
]);
/** Java fixes the signatures of these, so that they say nothing about Qt's. */
const JAVA_PROTOCOL = new Set(['equals', 'compareTo', 'toString']);
/** A stream's manipulators, such as `Qt::hex`, are its methods. */
const TEXT_STREAM = /^Q(?:TextStream|Debug)$/;

interface Siblings {
  names: Set<string>;
  /** The overloads that stand in for default arguments name no C++ function, but the one that they call does. */
  hints: Map<string, string>;
}

const siblingsByOwner = new WeakMap<ApiClass, Siblings>();

function siblingsIn(owner: ApiClass): Siblings {
  const siblings = siblingsByOwner.get(owner) ?? {
    names: new Set(owner.members.map(({ name }) => name)),
    hints: new Map(owner.members.flatMap(({ name, wraps }) => (wraps ? [[name, wraps] as const] : [])).reverse()),
  };
  siblingsByOwner.set(owner, siblings);
  return siblings;
}

function fieldSetBy(name: string): string {
  return /^set[A-Z]/.test(name) ? lowerFirst(name.slice(3)) : '';
}

/** Java has no free functions: they are static methods, of a header's class or of one that they serve. */
function freeFunctions({ name, qualifiers }: ApiMember, { classKey }: NamingContext): Claim[] {
  if (!qualifiers?.includes('static') && !TEXT_STREAM.test(classKey)) return [];
  // `addPostRoutine` is `qAddPostRoutine`, but one word proves too little: the colour `tan` is not `qTan`.
  const prefixed = /^[a-z]+[A-Z]/.test(name) ? [{ name: `q${upperFirst(name)}`, classKey: '', renamed: true }] : [];
  return [{ name, classKey: '' }, { name, classKey: 'Qt' }, ...prefixed];
}

/** By the conventions alone, where the C++ docs bear them out. */
function claimByName(member: ApiMember, context: NamingContext): Claim | undefined {
  const { name } = member;
  const operator = operatorOf(member, context.classKey);
  const guesses: Claim[] = [
    { name },
    ...(operator ? [{ name: operator }] : []),
    ...respellings(name),
    ...(hasKind(fieldSetBy(name), 'field', context.cpp) ? [{ name: fieldSetBy(name) }] : []),
    ...freeFunctions(member, context),
    ...(isJambi4(context.owner) ? jambi4Names(name) : []),
  ];
  return firstKnown(guesses, context);
}

function claimByHint(member: ApiMember, hint: Wrapped, context: NamingContext): Claim {
  const { name } = hint;
  if (hint.scope === '' && hint.called && !isOperatorName(name) && name !== 'swap') return { name, classKey: '' };
  if (hint.scope === 'Qt' && context.classKey !== 'Qt') return { name, classKey: 'Qt' };
  const conventional = [
    member.name,
    operatorOf(member, context.classKey),
    ...aliasedNames(member.name),
    ...(DERIVED.get(member.name) ?? []),
    constructorName(context),
  ];
  return hint.called && !conventional.includes(name) ? { name, renamed: true } : { name };
}

/** For what the C++ docs do not have: an undocumented member of Qt, or one that the binding adds. */
function guess(member: ApiMember, context: NamingContext): Claim {
  const { name } = member;
  const { owner } = context;
  if (isHeaderClass(owner)) return { name, classKey: '' };
  const { names, hints } = siblingsIn(owner);
  const getter = aliasedNames(name).find((alias) => names.has(alias));
  if (isJambi4(owner) && isJambi4Addition(name, context.classKey)) return { name, bindingOnly: true };
  // In docs that name what is wrapped, a member that names nothing was written for Java. `set` is the old `assign`.
  const hinted = [getter ?? name, ...(name === 'set' ? ['assign'] : [])].some((each) => hints.has(each));
  const added = !hinted && !isJambi4(owner);
  const operator = added && hints.size > 0 ? undefined : operatorOf(member, context.classKey);
  return { name: operator ?? getter ?? name, ...(added && { bindingOnly: true }) };
}

/** A public field's accessors are one member. Those of a protected field, such as `m_pos`, keep Java's names. */
function accessorClaim(member: ApiMember, hint: Wrapped, context: NamingContext): Claim {
  const isPublic = [member.name, fieldSetBy(member.name), ...aliasedNames(member.name)].includes(hint.name);
  const claim = isPublic ? { name: hint.name } : guess(member, context);
  return { ...claim, handle: true };
}

function methodClaims(member: ApiMember, context: NamingContext): Claim[] {
  const byName = claimByName(member, context);
  const aliased = [member.name, ...aliasedNames(member.name)].map((name) => siblingsIn(context.owner).hints.get(name));
  const wraps = member.wraps ?? (byName ? undefined : aliased.find(Boolean));
  const hint = wraps === undefined ? undefined : wrappedName(wraps);
  if (!hint) return [byName ?? guess(member, context)];
  const byHint = claimByHint(member, hint, context);
  const namesField = !hint.called && byHint.classKey === undefined;
  if (!(namesField ? hasKind(hint.name, 'field', context.cpp) : isKnown(byHint, context))) {
    // Some hints are cut short.
    return [byName ?? (hint.called ? byHint : accessorClaim(member, hint, context))];
  }
  // `toLong` is both `toLongLong` and `toLong`, and a stream's `flush` is both the manipulator and the function.
  const respelled =
    byHint.classKey === 'Qt' || respellings(member.name).some((other) => other.renamed && other.name === hint.name);
  const servesBoth = respelled && byName?.name === member.name && byName.classKey === undefined;
  return servesBoth ? [byHint, { ...byName, handle: true }] : [byHint];
}

/** An operator with both operands at hand may be filed under either one's class. */
function arithmeticClaim({ params = [], qualifiers }: ApiMember, claim: Claim, context: NamingContext): Claim {
  const written = qualifiers?.includes('static') ? params : [{ type: context.owner.name }, ...params];
  const [left, right] = written.map((parameter) =>
    operandOf(parameter, javaClassKey({ name: parameter.type ?? '', module: '' }), context),
  );
  return left && right ? { ...claim, ...binaryOperatorClaim(claim.name, left, right, context) } : claim;
}

function shaped(member: ApiMember, claim: Claim, context: NamingContext): Claim {
  if (JAVA_PROTOCOL.has(member.name) && isOperatorName(claim.name)) return { ...claim, handle: true };
  if (member.name === 'writeTo' || member.name === 'readFrom')
    return { ...claim, reflected: isOperatorName(claim.name) };
  if (/^operator[-+*/]$/.test(claim.name)) return arithmeticClaim(member, claim, context);
  const setsElement = member.name.startsWith('set') && /^operator(?:\[\]|\(\))$/.test(claim.name);
  const manipulates = claim.classKey !== undefined && TEXT_STREAM.test(context.classKey);
  return setsElement || manipulates || hasKind(claim.name, 'field', context.cpp) ? { ...claim, handle: true } : claim;
}

/** One field serves every overload of a signal, but Qt Jambi 4 has one for each: `activated`, `activatedIndex`. */
function signalClaim({ name }: ApiMember, context: NamingContext): Claim {
  const stems = [...signalStems(name), ...jambi4Names(name).map((claim) => claim.name)];
  const stem = isKnown({ name }, context) ? undefined : stems.find((each) => hasKind(each, 'signal', context.cpp));
  return stem ? { name: stem, handle: true, renamed: true } : { name, handle: true };
}

/** A field, an enum or one of its values. Their hints are taken last, since these are the ones that get cut short. */
function constantClaim({ name, kind, wraps }: ApiMember, context: NamingContext): Claim {
  const hinted = wraps === undefined || kind === 'typedef' ? undefined : wrappedName(wraps)?.name;
  const guesses = [{ name }, ...(hinted ? [{ name: hinted, renamed: true }] : []), ...respellings(name)];
  return firstKnown(guesses, context) ?? { name, ...(kind === 'typedef' && { bindingOnly: true }) };
}

function memberClaims(member: ApiMember, context: NamingContext): Claim[] {
  const { name, kind, params = [] } = member;
  if (PLUMBING.test(name) || PLUMBING_PARAMETER.test(params[0]?.type ?? '')) return [];
  if (name === 'staticMetaObject' && context.classKey !== 'QObject') return [];
  if (kind === 'constructor') return [{ name: constructorName(context) }];
  if (kind === 'signal') return [signalClaim(member, context)];
  if (kind !== 'method') return [constantClaim(member, context)];
  if (name === 'hashCode') return [{ name: 'qHash', handle: true, bindingOnly: true }];
  if (name === 'clone' && !isKnown({ name }, context)) {
    return [{ name: constructorName(context), params: [{ type: context.owner.name }] }];
  }
  return methodClaims(member, context)
    .map((claim) => shaped(member, claim, context))
    .flatMap((claim) => (isOperatorName(claim.name) ? withDerived(claim, DERIVED.get(name) ?? [], context) : claim));
}

export function javaClaims(member: ApiMember, context: NamingContext): Claim[] {
  const claims = memberClaims(member, context);
  if (!isJambi4Own(context.owner)) return claims;
  return claims.map((claim) => (isKnown(claim, context) ? claim : { ...claim, bindingOnly: true }));
}
