import { memberKey } from '../../schema/keys.ts';
import type { Found } from '../own.ts';
import type { Translation } from '../translation.ts';
import { bare, isEnum, pointee, STRING, type Type, UNKNOWN, VOID } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, type Value } from '../value.ts';
import { boundMember, callables } from './callables.ts';
import { fromVariant } from './casts.ts';
import { ownArguments, plainCall } from './construct.ts';
import { CONVERSIONS } from './convert.ts';
import { argCall } from './formatting.ts';
import { foundValue, thisValue, typesSuggestedBy } from './names.ts';
import { hasNative, nativeCall } from './natives.ts';
import { functionName } from './own-names.ts';
import { argumentsFor, qtCall } from './qt-calls.ts';
import { withResults } from './results.ts';

export interface Invocation {
  name: string;
  args: Value[];
  /** Its template arguments, as written. */
  template?: string | undefined;
  /** It stands after `emit`. */
  isEmitted?: boolean | undefined;
}

function emitted(t: Translation, object: Value, name: string, args: readonly Value[]): Value {
  return plainCall(t, t.fill('$1.emit', boundMember(t, object, { name })), args, VOID);
}

/** Calls a member that was found. Without an object it is static, or of `this`. */
export function callFound(t: Translation, found: Found, { name, args }: Invocation, object?: Value): Value {
  if (found.kind === 'qt') {
    const { member, through } = found;
    const overload = t.fitter.choose(t.api.overloads(member), args) ?? t.api.overloads(member)[0];
    const isStatic =
      member.entry.kind !== 'class' ||
      overload?.member.qualifiers?.some((each) => each === 'static' || each === 'free');
    if (member.row.kind === 'signal')
      return emitted(t, object ?? thisValue(t), name, argumentsFor(t, member, args).values);
    const key = isStatic && through && !object ? memberKey(through, member.row.name) : member.row.key;
    return qtCall(t, { member, key, receiver: isStatic ? undefined : (object ?? thisValue(t)), args });
  }
  if (found.kind !== 'functions') return plainCall(t, foundValue(t, found, name, object), args, UNKNOWN);
  const [signature, values] = ownArguments(t, found.functions, args);
  if (!signature) refuse(`${name} is not known`);
  const { own, outs, parameters, result } = signature;
  if (own.role === 'signal') return emitted(t, object ?? thisValue(t), name, values);
  const spelled = functionName(t, own);
  const isOfObject = own.owner.outer && !own.declared.isStatic;
  const callee = isOfObject
    ? t.fill(`$1.${spelled}`, object ?? thisValue(t))
    : atom(t.pathTo(own.owner, spelled), UNKNOWN);
  const call = plainCall(t, callee, values, bare(result));
  if (outs.length > 0 && !t.dialect.isDynamic) refuse(`${t.dialect.name} has no out-parameters`);
  return outs.length > 0
    ? withResults(
        t,
        call,
        outs.map((index) => ({ type: pointee(parameters[index] ?? UNKNOWN), place: values[index]?.place })),
      )
    : call;
}

function groupsOf(t: Translation, type: Type): string[] {
  return type.kind === 'class'
    ? t.lookup.lineage(type).flatMap(({ key, ownClass }) => (ownClass ? [] : t.api.lineage(key)))
    : [type.key, type.kind];
}

function hasMethod(t: Translation, type: Type, name: string): boolean {
  return t.dialect.natives[type.kind]
    ? hasNative(t, type.kind, name) || (name === 'arg' && type.kind === 'string')
    : t.lookup.member(type, name)?.kind === 'qt';
}

/** Only Qt's strings and variants have these, so they tell a receiver's type. */
const TELLING: [names: RegExp, type: string][] = [
  [/^(?:arg|toLower|toUpper|trimmed|simplified|split|toUtf8|toLatin1|toStdString|localeAwareCompare)$/, 'QString'],
  [/^(?:toBool|toStringList|canConvert)$/, 'QVariant'],
  [/^join$/, 'QStringList'],
];

/** A receiver that is never declared is taken for the class that its name suggests, and the output says so. */
function withAssumedType(t: Translation, object: Value, name: string, isArrow: boolean): Value {
  const telling = TELLING.filter(([names]) => !isArrow && names.test(name)).map(([, type]) => t.api.parse(type, ''));
  const suggested = object.undeclared
    ? typesSuggestedBy(t, object.undeclared).filter(({ kind }) => !isArrow || kind === 'class')
    : [];
  const type = [...suggested, ...telling].find((each) => hasMethod(t, each, name));
  if (type && !t.assumed.has(`${object.text} ${type.key}`))
    t.note(`${object.undeclared ?? object.text} is taken for a ${type.key}.`);
  t.assumed.add(`${object.text} ${type?.key}`);
  return type ? { ...object, type } : object;
}

function unknownMethod(t: Translation, object: Value, { name, args, isEmitted }: Invocation, isArrow: boolean): Value {
  if (!t.dialect.string)
    refuse(`the class of ${object.text} is not known, and ${t.dialect.name} spells each overload differently`);
  if (isEmitted) return emitted(t, object, name, args);
  const mayBeNative =
    !isArrow && !object.type.ownClass && ['string', 'list', 'map', 'variant'].some((kind) => hasNative(t, kind, name));
  if (mayBeNative)
    t.note(
      `The class of ${object.text} is not known. If it is a string, a container or a variant, ${name} is spelled otherwise.`,
    );
  const spelled =
    name === 'exec' ? (t.api.member('QDialog', name)?.row.columns[t.api.targetId]?.names[0] ?? name) : name;
  return plainCall(t, t.fill(`$1.${t.identifier(spelled)}`, object), callables(t, args, []), UNKNOWN);
}

/** `object.name(args)` or `object->name(args)`. */
export function callMethod(t: Translation, given: Value, invocation: Invocation, isArrow: boolean): Value {
  const { name, args, template } = invocation;
  if (given.type.isPointer && !isArrow) {
    // Those of a smart pointer.
    if (name === 'get' || name === 'data') return given;
    if (name === 'isNull') return t.idiom('isNull', t.api.parse('bool', ''), given);
    if (name === 'reset' && given.place) t.hoist(given.place.store(args[0] ?? t.idiom('null', UNKNOWN)));
    if (name === 'reset' && given.place) return { ...given, isSpent: true };
  }
  const object = given.type.kind === 'unknown' ? withAssumedType(t, given, name, isArrow) : given;
  const { type } = object;
  if (type.kind === 'variant' && name === 'value' && template) return fromVariant(t, object, template);
  if (type.kind === 'string' && name === 'arg' && t.dialect.string)
    return argCall(t, { ...object, type: STRING }, args);
  const typeArgument = template && type.kind === 'class' ? t.lookup.type(template, t.frame.scope) : undefined;
  const isSearch = typeArgument && /^findChild(?:ren)?$/.test(name) && t.dialect.isDynamic;
  if (typeArgument && !t.dialect.isDynamic) refuse(`${t.dialect.name} takes no template arguments there`);
  if (isSearch) {
    const result = name === 'findChild' ? typeArgument : { ...UNKNOWN, kind: 'list' as const, args: [typeArgument] };
    return plainCall(
      t,
      t.fill(`$1.${name}`, object),
      [atom(t.typeName(pointee(typeArgument)), UNKNOWN), ...args],
      result,
    );
  }
  const found = type.kind === 'unknown' || isEnum(type) ? undefined : t.lookup.member(type, name);
  const own =
    found && found.kind !== 'qt' ? undefined : nativeCall(t, CONVERSIONS, groupsOf(t, type), name, object, args);
  if (own) return own;
  if (t.dialect.natives[type.kind])
    refuse(`${t.dialect.name} has no counterpart of ${type.key || type.kind}::${name} with these arguments`);
  if (found) return callFound(t, found, invocation, object);
  const isQts = type.kind !== 'unknown' && !type.ownClass;
  if (isQts && !(type.isPointer && t.dialect.isDynamic)) refuse(`${type.key}::${name} is not known`);
  if (isQts) t.note(`${type.key} has no ${name} in the docs.`);
  return unknownMethod(t, object, invocation, isArrow);
}
