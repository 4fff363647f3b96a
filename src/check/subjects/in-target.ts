// Inference works in the source. These are the values whose type the port itself changes.
import { calleeOf } from '../infer/callees.ts';
import { isIntEnum, valueOfType } from '../infer/qt-values.ts';
import { agreed, builtin, isOwnClass, type Reached, type Value } from '../infer/value.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Expression } from '../python/syntax.ts';
import type { Port } from './port.ts';
import { typeName } from './type-names.ts';

const MODIFIERS = new Set(['Qt.Modifier', 'Qt.KeyboardModifier', 'Qt.KeyboardModifiers']);
const MOST_STEPS = 4;

/** The enum of a value that is an int in the source and none in the target. */
export function lostInt({ source, target }: Port, value: Value): Reached | undefined {
  if (value.kind !== 'enum-value') return undefined;
  return isIntEnum(source, value.member) && isIntEnum(target, value.member) === false ? value.member : undefined;
}

/** The modifiers and keys in `Qt.CTRL + Qt.SHIFT + Qt.Key_A`, or undefined if it has anything else. */
export function keyParts(port: Port, expression: Expression): Value[] | undefined {
  if (expression.kind === 'operation' && /^[+|]$/.test(expression.operator) && expression.parts.length === 2) {
    const [left, right] = expression.parts.map((part) => keyParts(port, part));
    return left && right && [...left, ...right];
  }
  const value = port.inference.of(expression);
  return MODIFIERS.has(typeName(value)) || typeName(value) === 'Qt.Key' ? [value] : undefined;
}

function keyCombination(port: Port, expression: Expression): Value | undefined {
  const keys = keyParts(port, expression)?.filter((part) => typeName(part) === 'Qt.Key');
  const of = keys?.length === 1 && port.source.qtMajor < 6 && port.target.classNamed('QKeyCombination');
  return of ? { kind: 'instance', of } : undefined;
}

/** `Qt.AlignLeft + Qt.AlignTop`, where both are ints still. Their sum is a plain int, which no enum parameter takes. */
function sumOfEnums(port: Port, expression: Expression): Value | undefined {
  if (expression.kind !== 'operation' || expression.operator !== '+' || expression.parts.length !== 2) return undefined;
  const areInts = expression.parts.every((part) => {
    const value = port.inference.of(part);
    return value.kind === 'enum-value' ? isIntEnum(port.target, value.member) : sumOfEnums(port, part);
  });
  return areInts && port.source.qtMajor < port.target.qtMajor ? builtin('int') : undefined;
}

function calledMember({ inference }: Port, expression: Expression): Reached | undefined {
  if (expression.kind === 'call') {
    const callee = inference.of(expression.callee);
    return callee.kind === 'method' ? callee.member : undefined;
  }
  const object = expression.kind === 'index' && inference.of(expression.object);
  return object && object.kind === 'instance' ? inference.attribute(object, '__getitem__')?.reached : undefined;
}

/** A function whose result is an int in one binding, and an enum or a class in the other. */
export function changedResult(port: Port, expression: Expression, steps = 0): [Reached, Value] | undefined {
  if (expression.kind === 'name' && steps < MOST_STEPS) {
    const [only, ...others] = valuesOfName(expression);
    return only && others.length === 0 ? changedResult(port, only, steps + 1) : undefined;
  }
  const member = calledMember(port, expression);
  if (!member) return undefined;
  const [before, after] = [port.source, port.target].map((api) => {
    const callee = calleeOf(api, member.holder, member.name);
    const forms = callee?.forms.filter((form) => form.member.params?.[0]?.type !== 'slice') ?? [];
    return agreed(forms.map((form) => valueOfType(api, form.member.result, callee?.owner ?? member.entry)));
  }) as [Value, Value];
  if (before.kind === 'enum-value' && typeName(after) === 'int') return [member, after];
  const isRicher = after.kind === 'enum-value' || (after.kind === 'instance' && !isOwnClass(after.of));
  return typeName(before) === 'int' && isRicher ? [member, after] : undefined;
}

/** Undefined where the value stays what it is in the source. */
export function valueInTarget(port: Port, expression: Expression): Value | undefined {
  return expression.kind === 'operation'
    ? (keyCombination(port, expression) ?? sumOfEnums(port, expression))
    : changedResult(port, expression)?.[1];
}
