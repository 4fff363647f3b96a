import { lastName } from '../../util/names.ts';
import type { SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { OwnFunction } from '../source/outline.ts';
import type { Translation } from '../translation.ts';
import { bare, elementOf, INT, isContainer, isEnum, isNumber, type Type, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { BINDS, type Fragment, type Value } from '../value.ts';
import { boundMember } from './callables.ts';
import { asEnum, converted, copied, emptyValue, fromItems, native, stored } from './convert.ts';
import { thisValue } from './names.ts';
import { functionName, type OwnSignature, signatureOf } from './own-names.ts';
import { qtCall } from './qt-calls.ts';

export function argumentValues(t: Translation, list: SyntaxNode | undefined): Value[] {
  return list?.children.map((each) => t.expression(each)) ?? [];
}

/** A call of something that is not Qt's. */
export function plainCall(t: Translation, callee: Fragment, args: readonly Value[], type: Type): Value {
  const list = args.map((arg) => (arg.items ? converted(t, arg, UNKNOWN) : arg).text).join(', ');
  return { ...t.fill('$1($2)', callee, { text: list, binds: BINDS.atom }), type, hasEffects: true };
}

/** The overload of one of the code's own functions that takes these arguments, and the arguments as it takes them. */
export function ownArguments(
  t: Translation,
  overloads: readonly OwnFunction[],
  args: readonly Value[],
): [OwnSignature | undefined, Value[]] {
  const signatures = overloads.map((own) => signatureOf(t, own));
  const signature = t.fitter.choose(signatures, args) ?? signatures[0];
  const values = args.map((arg, index) => {
    const wanted = signature?.parameters[index] ?? UNKNOWN;
    if (signature?.outs.includes(index)) return arg.addressOf ?? arg;
    // `SLOT(…)` is handed on as the callable that it names.
    if (arg.member && !arg.member.owner) return boundMember(t, thisValue(t), arg.member);
    const value = converted(t, arg, wanted);
    // Rust lends a box.
    const isLent =
      !t.dialect.string && (wanted.kind === 'class' || wanted.kind === 'string') && !value.nativeType?.startsWith('&');
    return isLent ? t.made('&$1', value.type, value) : value;
  });
  return [signature, values];
}

function constructOwn(t: Translation, type: Type, args: readonly Value[]): Value {
  const scope = type.ownClass;
  const [first] = args;
  if (first && args.length === 1 && first.type.ownClass === scope && scope && !first.type.isPointer)
    return copied(t, first);
  const constructors = scope?.functions.get(scope.name);
  const fields = [...(scope?.fields.values() ?? [])].filter(({ isStatic }) => !isStatic);
  const [signature, values] = constructors
    ? ownArguments(t, constructors, args)
    : [
        undefined,
        args.map((arg, index) =>
          scope && fields[index] && scope.bases.length === 0
            ? stored(t, arg, t.lookup.typeOf(fields[index], scope))
            : arg,
        ),
      ];
  const factory = signature && signature.own !== constructors?.[0] ? `.${functionName(t, signature.own)}` : '';
  return plainCall(t, { text: t.typeName(type) + factory, binds: BINDS.atom }, values, type);
}

function constructContainer(t: Translation, type: Type, args: readonly Value[]): Value | undefined {
  const [first, second] = args;
  if (first && !second && first.type.kind === type.kind) return { ...copied(t, first), type };
  if (type.kind !== 'list' || !first) return undefined;
  if (!isNumber(first.type)) return second ? undefined : fromItems(t, [first], type);
  const element = second ? stored(t, second, elementOf(type)) : emptyValue(t, elementOf(type));
  return native(t, 'list', 'filled', undefined, [first, element]);
}

/** `Type(args)`, be it a constructor, a conversion or a cast. */
export function construct(t: Translation, given: Type, args: readonly Value[]): Value {
  const type = bare(given);
  const [first] = args;
  if (type.ownClass || type.kind === 'unknown') return constructOwn(t, type, args);
  if (!first && type.kind !== 'class') return emptyValue(t, type);
  if (first?.items && args.length === 1 && type.kind !== 'class') return fromItems(t, first.items, type);
  if (first && isEnum(type)) return asEnum(t, first, type);
  if (first && type.kind === 'float' && first.type.kind !== 'float' && !first.use)
    return t.idiom(
      'toFloat',
      type,
      converted(t, first, first.type.kind === 'unknown' ? UNKNOWN : { ...type, kind: 'int' }),
    );
  if (first && type.kind === 'int' && first.type.kind === 'unknown') return t.idiom('truncate', type, first);
  if (first && (isNumber(type) || type.kind === 'bool'))
    return { ...converted(t, first, type), type, place: undefined };
  if (first && args.length === 1 && (type.kind === 'string' || type.kind === 'char') && first.characters)
    return { ...first, type };
  if (first && args.length === 1 && type.kind === 'class' && first.type.key === type.key && !first.type.isPointer)
    return copied(t, first);
  if (first && type.key === 'QFlag') return converted(t, first, INT);
  if (type.kind === 'pair') return fromItems(t, [...args], type);
  const isOwn = t.dialect.natives[type.kind] !== undefined;
  const own =
    (isOwn && isContainer(type) && constructContainer(t, type, args)) ||
    native(t, type.kind === 'class' ? type.key : type.kind, 'new', undefined, [...args]);
  if (own) return { ...own, type, place: undefined };
  if (isOwn) refuse(`${t.dialect.name} has no counterpart of this constructor of ${type.key}`);
  const member = t.api.member(type.key, lastName(type.key));
  // Qt's docs leave out the constructors that the compiler makes.
  const isImplicit = !member || member.entry.key !== type.key;
  const value = isImplicit
    ? plainCall(t, { text: t.typeName(type), binds: BINDS.atom }, args, type)
    : qtCall(t, { member, key: type.key, args });
  return { ...value, type };
}
