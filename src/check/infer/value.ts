import type { Layer } from '../../bindings/python/layers.ts';
import type { ClassEntry } from '../../schema/model.ts';
import type { ClassDefinition, FunctionDefinition } from '../python/syntax.ts';
import type { Api, Holder, QtSymbol } from './api.ts';

/** A Qt symbol, and how the code got to it. */
export interface Reached extends QtSymbol {
  holder: Holder;
  name: string;
}

/** A class of Qt's or of the user's. */
export type Class = ClassEntry | ClassDefinition;

export type Builtin = 'int' | 'float' | 'bool' | 'string' | 'bytes' | 'map' | 'callable';

type Kinds =
  /** `among` lists the classes, or the objects, of which it is one. */
  | { kind: 'unknown'; among?: Value[] }
  /** `None`, or something of a binding that is neither ported from nor to. It contradicts no other value. */
  | { kind: 'none' }
  /** A builtin, or something imported from outside Qt and the user's code, by its last name. */
  | { kind: 'foreign'; name: string }
  | { kind: 'builtin'; type: Builtin; entries?: { keys: Value; values: Value }; definition?: FunctionDefinition }
  | { kind: 'list'; element: Value }
  | { kind: 'tuple'; items: Value[] }
  /** Through a layer, these stand for the source's. */
  | { kind: 'package'; api: Api; layer?: Layer | undefined }
  | { kind: 'module'; api: Api; name: string; layer?: Layer | undefined }
  /** Something of a Qt module whose members the model does not have. */
  | { kind: 'unread'; module: string }
  | { kind: 'class' | 'instance' | 'super'; of: Class }
  | { kind: 'method'; member: Reached }
  /** The user's own signals have no member. `types` are those that it is declared or indexed with. */
  | { kind: 'signal'; member?: Reached; types?: Value[] | undefined }
  /** An enum or flags type, and one of its values or a combination. */
  | { kind: 'enum' | 'enum-value'; member: Reached }
  | { kind: 'function'; definition: FunctionDefinition }
  | { kind: 'own-module'; path: string };

/** What an expression stands for. It has `reached` only where it names a Qt symbol itself, not through a variable. */
export type Value = Kinds & { reached?: Reached };

export const UNKNOWN: Value = { kind: 'unknown' };
export const NONE: Value = { kind: 'none' };

const BUILTINS: Partial<Record<Builtin, Value>> = {};

export function builtin(type: Builtin): Value {
  BUILTINS[type] ??= { kind: 'builtin', type };
  return BUILTINS[type];
}

export function isOwnClass(of: Class): of is ClassDefinition {
  return 'scope' in of;
}

function identityOf(value: Value): unknown {
  if ('of' in value) return value.of;
  if ('member' in value) return value.member?.row;
  if (value.kind === 'function') return value.definition;
  if (value.kind === 'builtin') return value.type;
  if (value.kind === 'own-module') return value.path;
  if (value.kind === 'unread') return value.module;
  return value.kind === 'module' ? value.name : undefined;
}

const MAX_AMONG = 16;

/** Several classes or objects are worth keeping, since they may agree on a member. */
function oneOf(values: readonly Value[]): Value {
  const options = values.flatMap((value) => (value.kind === 'unknown' && value.among) || value);
  const kind = options[0]?.kind;
  if ((kind !== 'instance' && kind !== 'class') || options.some((each) => each.kind !== kind)) return UNKNOWN;
  const among = [...new Map(options.map((each) => [identityOf(each), agreed([each])])).values()];
  return among.length > MAX_AMONG ? UNKNOWN : { kind: 'unknown', among };
}

/** The one member that all of these are. Unlike `agreed`, it still says which symbol of Qt's that is. */
export function agreedMember(values: readonly Value[]): Value {
  const [first] = values;
  const isOne =
    first?.reached &&
    values.every(({ reached }) => reached?.row === first.reached?.row && reached?.entry === first.reached?.entry);
  return isOne ? first : agreed(values);
}

/** The one value that all of these are, or else unknown. */
export function agreed(values: readonly Value[]): Value {
  const only = values.length === 1 && values[0];
  if (only && !only.reached) return only;
  const all = values.filter(({ kind }) => kind !== 'none');
  const [first, ...rest] = all;
  if (!first) return values.length > 0 ? NONE : UNKNOWN;
  const differs = (other: Value): boolean => other.kind !== first.kind || identityOf(other) !== identityOf(first);
  if (first.kind === 'unknown' || rest.some(differs)) return oneOf(all);
  if (rest.length > 0 && first.kind === 'builtin') return first.type === 'map' ? agreedMap(all) : builtin(first.type);
  if (rest.length > 0 && first.kind === 'signal') return { kind: 'signal', member: first.member };
  if (
    rest.length > 0 &&
    first.kind === 'tuple' &&
    rest.every((each) => each.kind === 'tuple' && each.items.length === first.items.length)
  ) {
    return {
      kind: 'tuple',
      items: first.items.map((_, position) => agreed(all.map((each) => elementOf(each, position)))),
    };
  }
  if (rest.length > 0 && (first.kind === 'list' || first.kind === 'tuple')) {
    return { kind: 'list', element: agreed([first, ...rest].map((each) => elementOf(each))) };
  }
  if (!first.reached) return first;
  const { reached: _, ...value } = first;
  return value;
}

function agreedMap(maps: readonly Value[]): Value {
  const partOf = (part: 'keys' | 'values'): Value =>
    agreed(maps.map((each) => (each.kind === 'builtin' && each.entries?.[part]) || UNKNOWN));
  return { kind: 'builtin', type: 'map', entries: { keys: partOf('keys'), values: partOf('values') } };
}

/** One item of a list or tuple: that at `position`, or else any. */
export function elementOf(value: Value, position?: number): Value {
  if (value.kind === 'list') return value.element;
  if (value.kind === 'builtin') return value.entries?.keys ?? UNKNOWN;
  if (value.kind !== 'tuple') return UNKNOWN;
  return agreed(position === undefined ? value.items : [value.items.at(position) ?? UNKNOWN]);
}

/** An instance of a class, or a value of an enum. */
export function instanceOf(type: Value): Value {
  if (type.kind === 'class') return { kind: 'instance', of: type.of };
  if (type.kind === 'unknown') return agreed(type.among?.map(instanceOf) ?? []);
  if (type.kind === 'enum') return { kind: 'enum-value', member: type.member };
  return type.kind === 'unread' || type.kind === 'none' ? agreed([type]) : UNKNOWN;
}
