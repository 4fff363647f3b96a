import { Draft } from '../fix/draft.ts';
import { operatorWord } from '../infer/callees.ts';
import { isAssigning, isEquality, isOrdering, type Operand, operandOf, operandsOf } from '../subjects/operands.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** By class, how to get the int that the source gave. */
const AS_INT = new Map([['QKeyCombination', '….toCombined()']]);

function problem(
  review: Review,
  use: Use,
  { expression, value, changed }: Operand,
  at: number,
  operator: string,
): Problem | undefined {
  const template = AS_INT.get(typeName(value));
  if (!changed || !template) return undefined;
  const outcome = isEquality(operator) ? 'equals no int' : 'is no number';
  const error = review.port.error(changed, {
    rule: 'result-type',
    subject: 'int',
    at,
    message: `${changed.row?.key} gives a ${typeName(value)} in ${review.label}, which ${outcome}.`,
    advice: `Write ${template}`,
    fix: isAssigning(operator) ? undefined : new Draft(review, use).wrap(expression, template).done(),
  });
  return isEquality(operator) ? { ...error, severity: 'warning' } : { ...error, raises: 'TypeError' };
}

export const resultAsInt: Rule = {
  id: 'result-as-int',
  reports: ['result-type'],
  reason: 'A result that was an int is an object, and the code computes with it.',
  operation(operation, review, use) {
    const { operator, at } = operation;
    const operands = operandsOf(review.port, operation);
    if (!operands || !(operatorWord(operator) || isOrdering(operator) || isEquality(operator))) return undefined;
    const isWithInt = (other: Operand | undefined): boolean =>
      !isEquality(operator) || typeName(other?.value ?? operands[0].value) === 'int';
    return operands.flatMap(
      (operand, index) => (isWithInt(operands[1 - index]) && problem(review, use, operand, at, operator)) || [],
    );
  },
  call({ callee, args: [first], at }, review, use) {
    const isInt = callee.kind === 'name' && callee.name === 'int' && first;
    return isInt ? problem(review, use, operandOf(review.port, first.value), at, '') : undefined;
  },
};
