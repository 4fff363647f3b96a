import type { Reached, Value } from '../infer/value.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Expression, Operation } from '../python/syntax.ts';
import { changedResult } from './in-target.ts';
import type { Port, Problem } from './port.ts';

export interface Operand {
  expression: Expression;
  /** As the source has it, and as the target will. */
  before: Value;
  value: Value;
  /** The function whose result it is, where the port changes the type of that. */
  changed?: Reached | undefined;
}

export function operandOf(port: Port, expression: Expression): Operand {
  const before = port.inference.asArgument(port.inference.of(expression));
  const mayChange =
    before.kind === 'enum-value' || before.kind === 'unknown' || (before.kind === 'builtin' && before.type === 'int');
  const [changed, value = before] = (mayChange && changedResult(port, expression)) || [];
  return { expression, before, value, changed };
}

const known = new WeakMap<Port, [Operation, [Operand, Operand] | undefined]>();

/** Undefined for a unary operation. Several rules ask in turn, so the last answer is kept. */
export function operandsOf(port: Port, operation: Operation): [Operand, Operand] | undefined {
  const [last, answer] = known.get(port) ?? [];
  if (last === operation) return answer;
  const [left, right] = operation.parts;
  const operands: typeof answer = left && right && [operandOf(port, left), operandOf(port, right)];
  known.set(port, [operation, operands]);
  return operands;
}

/** Inference passes over `None`, which a variable may hold until it is set, and which has no `.value`. */
export function mayBeNone(expression: Expression): boolean {
  if (expression.kind === 'attribute') return !/^[A-Z]/.test(expression.name);
  if (expression.kind !== 'name') return false;
  return valuesOfName(expression).some((value) => value.kind !== 'parameter' && value.kind !== 'call');
}

export const isEquality = (operator: string): boolean => operator === '==' || operator === '!=';
export const isOrdering = (operator: string): boolean => /^[<>]=?$/.test(operator);
/** `+=` and its kin, whose left side cannot be put in a call. */
export const isAssigning = (operator: string): boolean =>
  operator.endsWith('=') && !isEquality(operator) && !isOrdering(operator);

/** For code that treats an enum as the int that it was. Equality does not raise, but never holds. */
export function notAnInt(
  port: Port,
  member: Reached,
  code: string,
  problem: Pick<Problem, 'at' | 'advice' | 'fix' | 'supersedes'>,
): Problem {
  const [, operator = ''] = code.split(' ');
  const outcome = isEquality(operator) ? `is always ${operator === '!=' ? 'True' : 'False'}` : 'raises TypeError';
  const message = `${member.row?.key} is not an int in ${port.target.column.label}, so ${code} ${outcome}.`;
  const error = port.error(member, { rule: 'behaviour', subject: code, message, cause: 'binding', ...problem });
  return isEquality(operator) ? { ...error, severity: 'warning' } : { ...error, raises: 'TypeError' };
}
