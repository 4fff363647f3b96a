import type { Binding, NeutralType } from '../../bindings/binding.ts';
import { BINDINGS } from '../../bindings/index.ts';
import type { Parameter } from '../../schema/snapshot.ts';
import { lastName } from '../../util/names.ts';
import { closingBracket, splitTopLevel } from '../../util/split.ts';
import type { Placed, Side } from '../align/side.ts';
import type { TypeSystem } from './types.ts';

export interface Slot {
  param: Parameter;
  type: NeutralType;
}

/** A signature in neutral terms, without its receiver. */
export interface Shape {
  slots: Slot[];
  variadic: boolean;
  /** The receiver is the right operand. */
  reflected: boolean;
}

interface ShapeContext {
  types: TypeSystem;
  classKey: string;
}

function build(params: readonly Parameter[], binding: Binding, { types, classKey }: ShapeContext): Shape {
  const slots = params
    .filter(({ passing }) => passing !== 'variadic' && passing !== 'keywords')
    .map((param) => ({ param, type: types.resolve(binding, param.type, classKey) }));
  return { slots, variadic: params.some(({ passing }) => passing === 'variadic'), reflected: false };
}

/** A free function names its receiver among its parameters. */
function withoutReceiver(shape: Shape, classKey: string): Shape {
  const own = lastName(classKey);
  const position = shape.slots.findIndex(({ param }) => param.type?.match(/\w+/g)?.includes(own));
  const receiver = Math.max(position, 0);
  return { ...shape, slots: shape.slots.toSpliced(receiver, 1), reflected: receiver === 1 };
}

/** Undefined for a member that has no signature to compare. */
export function shapeOf({ member, claim }: Placed, side: Side, context: ShapeContext): Shape | undefined {
  const params = claim.params ?? member.params;
  if (!params || claim.handle) return undefined;
  const shape = build(params, side.binding, context);
  const free = side.isCpp && claim.classKey === undefined && context.classKey && member.qualifiers?.includes('free');
  return free ? withoutReceiver(shape, context.classKey) : { ...shape, reflected: claim.reflected ?? false };
}

/** The shape of the C++ declaration that the source says a member wraps. */
export function hintedShape({ member, claim }: Placed, context: ShapeContext): Shape | undefined {
  const { wraps } = member;
  if (!wraps || member.kind === 'property') return undefined;
  const at = wraps.indexOf(`${claim.name}(`);
  const open = at < 0 ? -1 : at + claim.name.length;
  const close = open < 0 ? -1 : closingBracket(wraps, open);
  if (close < 0) return undefined;
  const params = splitTopLevel(wraps.slice(open + 1, close)).map((text) => {
    const [type, ...rest] = splitTopLevel(text, '=');
    return { type, default: rest[0] };
  });
  const shape = build(params, BINDINGS.qt6, context);
  const free = claim.name.startsWith('operator') && !wraps.slice(0, at).endsWith('::');
  return free ? withoutReceiver(shape, context.classKey) : shape;
}
