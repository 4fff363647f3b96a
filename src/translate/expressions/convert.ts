import { lastName } from '../../util/names.ts';
import type { Translation } from '../translation.ts';
import {
  BOOL,
  bare,
  elementOf,
  FLOAT,
  INT,
  isContainer,
  isEnum,
  isNumber,
  isSameEnum,
  plainType,
  STRING,
  type Type,
} from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { atom, BINDS, plainPlace, type Value } from '../value.ts';
import { useOf } from './holes.ts';
import { type Conversions, nativeCall } from './natives.ts';

// What C++ does to a value by itself, and other languages must be told to do.

export function numberValue(text: string, type: Type): Value {
  const use = { kind: 'literal', type: type.kind === 'float' ? 'float' : 'int', text } as const;
  const isNatural = !text.startsWith('-');
  return { ...atom(text, type, { use, isNatural }), ...(isNatural ? {} : { binds: BINDS.prefix }) };
}

export function stringValue(t: Translation, text: string): Value {
  const use = { kind: 'literal', type: 'string', text: JSON.stringify(text) } as const;
  const characters = { text, bytes: [...new TextEncoder().encode(text)] };
  const own = t.dialect.string?.(text);
  return own ? atom(own, STRING, { characters }) : atom(t.write(use)?.text ?? '', STRING, { characters, use });
}

export function nullValue(t: Translation): Value {
  return { ...t.idiom('null', plainType('null')), use: { kind: 'literal', type: 'null', text: 'nullptr' } };
}

export function native(
  t: Translation,
  group: string,
  name: string,
  receiver?: Value,
  args: Value[] = [],
): Value | undefined {
  return nativeCall(t, CONVERSIONS, [group], name, receiver, args);
}

/** Whether the target's values of an enum are ints already. */
function isIntegral(t: Translation, type: Type): boolean {
  if (!t.dialect.isDynamic) return false;
  return type.ownEnum !== undefined || t.setting.binding.cppColumn !== 'qt6' || /Int/.test(t.api.enumBase(type) ?? '');
}

export function asInt(t: Translation, value: Value): Value {
  const { type, text } = value;
  if (type.kind === 'bool') return t.idiom('boolToInt', INT, value);
  if (type.kind === 'char') return native(t, 'char', 'unicode', value) ?? refuse('a character is used as a number');
  if (type.kind === 'float')
    return value.use ? numberValue(String(Math.trunc(Number(text))), INT) : t.idiom('truncate', INT, value);
  if (!isEnum(type) || value.nativeType === 'int') return value;
  if (!isIntegral(t, type)) return t.idiom('enumToInt', INT, value);
  return type.kind === 'flags' && !type.ownEnum ? t.idiom('truncate', INT, value) : { ...value, type: INT };
}

export function asFloat(t: Translation, given: Value): Value {
  if (given.type.kind === 'float' || given.type.kind === 'unknown') return given;
  const value = asInt(t, given);
  if (value.use && /^-?\d+$/.test(value.text)) return numberValue(`${value.text}.0`, FLOAT);
  return t.dialect.idioms.widen ? t.idiom('widen', FLOAT, value) : { ...value, use: undefined, type: FLOAT };
}

/** A value where C++ asks for its truth. */
export function asCondition(t: Translation, value: Value): Value {
  const { type } = value;
  const { numberIsTrue, flagsAreSet } = t.dialect.idioms;
  if (type.isPointer || type.key === 'char *') return t.idiom('isSet', BOOL, value);
  if (type.kind === 'flags' && flagsAreSet) return value;
  if (isEnum(type) && !isIntegral(t, type) && value.nativeType !== 'int') return t.idiom('enumIsSet', BOOL, value);
  return (isNumber(type) || isEnum(type)) && !numberIsTrue ? t.idiom('isNonZero', BOOL, value) : value;
}

export function asBool(t: Translation, value: Value): Value {
  if (value.use && isNumber(value.type)) return t.idiom(Number(value.text) === 0 ? 'false' : 'true', BOOL);
  const condition = asCondition(t, value);
  return condition.type.kind === 'bool' || condition.type.kind === 'unknown'
    ? condition
    : t.idiom('isNonZero', BOOL, condition);
}

export function asEnum(t: Translation, value: Value, type: Type): Value {
  const wanted = bare(type);
  if (isSameEnum(value.type, type)) return { ...value, type: wanted };
  const number = asInt(t, value);
  if (type.ownEnum) return type.kind === 'flags' ? number : t.made(`${t.typeName(type)}($1)`, wanted, number);
  const idiom = type.kind === 'flags' ? 'intToFlags' : 'intToEnum';
  if (t.dialect.idioms[idiom]) return t.idiom(idiom, wanted, number, atom(t.typeName(type), type));
  // Where flags have a type of their own, the enum cannot hold a combination.
  const holder = t.api.entryOf(type.key.slice(0, Math.max(0, type.key.lastIndexOf('::'))));
  const flags = holder?.members.find(
    ({ kind, enum: name, columns }) =>
      kind === 'flags' && name === lastName(type.key) && columns[t.api.targetId]?.status === 'present',
  );
  const key = (type.kind === 'flags' && flags?.key) || type.key;
  const written =
    t.write({ kind: 'call', key, args: [useOf(number)] }) ??
    refuse(`${t.setting.binding.label} cannot make a ${type.key} from a number`);
  return { ...written, type: wanted, hasEffects: value.hasEffects };
}

/** Calls a constructor with arguments that need no conversion. */
function built(t: Translation, type: Type, args: Value[]): Value {
  const hasEffects = args.some((arg) => arg.hasEffects);
  const list = args.map((_, index) => `$${index + 1}`).join(', ');
  if (type.ownClass || type.kind === 'unknown') return t.made(`${t.typeName(type)}(${list})`, bare(type), ...args);
  t.keys.add(type.key);
  const written = t.write({ kind: 'call', key: type.key, args: args.map(useOf) });
  return written
    ? { ...written, type: bare(type), hasEffects }
    : refuse(`${t.setting.binding.label} has no such constructor of ${type.key}`);
}

export function listValue(t: Translation, type: Type, elements: Value[]): Value {
  const list = t.made(elements.map((_, index) => `$${index + 1}`).join(', '), type, ...elements);
  return { ...t.idiom('list', bare(type), { ...list, binds: BINDS.atom }), elements };
}

/** What a variable of the type holds when C++ gives it nothing. */
export function emptyValue(t: Translation, type: Type): Value {
  if (type.isPointer || type.kind === 'callable' || type.key === '') return { ...nullValue(t), type };
  if (isNumber(type)) return numberValue(type.kind === 'float' ? '0.0' : '0', bare(type));
  if (type.kind === 'bool') return t.idiom('false', BOOL);
  if (type.kind === 'string') return stringValue(t, '');
  if (type.ownEnum) return numberValue('0', INT);
  if (isEnum(type)) return type.kind === 'flags' ? asEnum(t, numberValue('0', INT), type) : { ...nullValue(t), type };
  if (type.kind === 'list' && t.dialect.idioms.list) return listValue(t, type, []);
  if (type.kind === 'pair')
    return fromItems(
      t,
      type.args.map((each) => emptyValue(t, each)),
      type,
    );
  const own = native(t, type.key, 'new') ?? native(t, type.kind, 'new');
  return own ? { ...own, type: bare(type) } : built(t, type, []);
}

/** `{a, b}` as a value of a type. */
export function fromItems(t: Translation, items: Value[], type: Type): Value {
  const [first] = items;
  if (!first) return emptyValue(t, type);
  const inner = (item: Value, wanted: Type | undefined): Value => (wanted ? stored(t, item, wanted) : item);
  if (type.kind === 'list' || type.kind === 'unknown' || type.kind === 'variant') {
    const element = type.args[0] ?? bare(first.type);
    const isCopy = items.length === 1 && first.type.kind === 'list' && !first.items && element.kind !== 'list';
    return isCopy
      ? copied(t, first)
      : listValue(
          t,
          { ...type, kind: 'list', args: [element] },
          items.map((item) => inner(item, element)),
        );
  }
  if (type.kind === 'class') return t.setting.walkers.construct(t, bare(type), items);
  if (type.kind !== 'set' && type.kind !== 'map' && type.kind !== 'pair') return converted(t, first, type);
  if (!t.dialect.isDynamic) refuse(`${t.dialect.name} has no literal for a ${type.key}`);
  const pairOf = (pair: Value[]): Value[] =>
    pair.length === 2 ? pair.map((item, index) => inner(item, type.args[index])) : refuse('a pair needs two values');
  if (type.kind === 'pair') return t.made('($1, $2)', bare(type), ...pairOf(items));
  const entries = items.map((item) =>
    type.kind === 'set' ? inner(item, type.args[0]) : t.made('$1: $2', type, ...pairOf(item.items ?? [])),
  );
  return atom(`{${entries.map(({ text }) => text).join(', ')}}`, bare(type));
}

export function asBytes(t: Translation, value: Value): Value {
  const literal = value.characters && t.dialect.bytes?.(value.characters);
  const type = plainType('class', 'QByteArray');
  return literal ? atom(literal, type) : { ...(native(t, 'string', 'toBytes', value) ?? value), type };
}

/** A value as C++ converts it to a type. */
export function converted(t: Translation, value: Value, type: Type): Value {
  const given = value.type;
  if (value.items) return fromItems(t, value.items, type);
  if (type.isPointer) return value.use?.kind === 'literal' && value.text === '0' ? nullValue(t) : value;
  if (type.kind === 'bool') return asBool(t, value);
  if (given.kind === 'unknown' || given.kind === 'null' || given.isPointer || value.member) return value;
  if (type.kind === 'int')
    return given.kind === 'int' && /^(?:long|i64)$/.test(value.nativeType ?? '') && type.key === 'int'
      ? t.idiom('truncate', INT, value)
      : asInt(t, value);
  if (type.kind === 'float') return asFloat(t, value);
  if (type.kind === 'char' && given.kind === 'int') return native(t, 'char', 'new', undefined, [value]) ?? value;
  if (isEnum(type))
    return isNumber(given) || (isEnum(given) && !isSameEnum(given, type)) ? asEnum(t, value, type) : value;
  if (type.kind === 'string' && given.key === 'QByteArray')
    return native(t, 'string', 'new', undefined, [value]) ?? built(t, type, [value]);
  if (type.kind === 'variant' && given.kind !== 'variant' && !t.dialect.natives.variant) return built(t, type, [value]);
  if (type.kind === 'variant' && isEnum(given)) return asInt(t, value);
  if (type.kind !== 'class' || t.fitter.isA(given, type) || !t.fitter.converts(given, bare(type))) return value;
  return t.setting.walkers.construct(t, bare(type), [value]);
}

function hasCopyConstructor(t: Translation, { key }: Type): boolean {
  const member = t.api.member(key, lastName(key));
  return member !== undefined && !t.api.lineage(key).includes('QObject');
}

/** C++ copies a value when it stores it, where the other languages would share the object. */
export function copied(t: Translation, value: Value): Value {
  const { type } = value;
  if ((!value.place && !value.nativeType?.startsWith('Ref<')) || type.isPointer) return value;
  if (type.ownClass) return t.idiom('copyOwn', bare(type), value);
  const element =
    isContainer(type) && t.dialect.string ? atom('_item', elementOf(type), { place: plainPlace('_item') }) : undefined;
  const copy = element && copied(t, element);
  if (copy && copy !== element && type.kind !== 'set') {
    if (!t.dialect.isDynamic) refuse(`${t.dialect.name} has no plain way to copy the elements too`);
    return t.made(
      type.kind === 'map' ? '{_key: $1 for _key, _item in $2.items()}' : '[$1 for _item in $2]',
      bare(type),
      copy,
      value,
    );
  }
  if (isContainer(type) && t.dialect.natives[type.kind]) return native(t, type.kind, 'copy', value) ?? value;
  const isQtValue =
    type.kind === 'class' ||
    (/^Q/.test(type.key) && !isEnum(type) && type.kind !== 'unknown' && !t.dialect.natives[type.kind]);
  // An index cannot be changed, so sharing it is copying it.
  if (!isQtValue || type.key === 'QModelIndex' || !hasCopyConstructor(t, type)) return value;
  const isBox = !t.dialect.string && !/^(?:Ref<|Ptr|&)/.test(value.nativeType ?? '');
  return t.idiom('copyQt', bare(type), isBox ? t.made('&$1', type, value) : value, atom(t.typeName(type), type));
}

/** A value as a variable, a field or a container of that type keeps it. */
export function stored(t: Translation, value: Value, type: Type): Value {
  // An enum of Qt 5's passes for an int, but is not one to keep.
  const isLoose =
    type.kind === 'int' &&
    value.type.kind === 'enum' &&
    !value.type.ownEnum &&
    t.dialect.isDynamic &&
    t.setting.binding.cppColumn !== 'qt6';
  const result = isLoose ? t.idiom('truncate', INT, value) : converted(t, value, type);
  return type.isPointer || type.isReference ? result : copied(t, result);
}

export const CONVERSIONS: Conversions = { stored, empty: emptyValue };
