import { typeIn } from '../fix/convert.ts';
import { Draft } from '../fix/draft.ts';
import { valuesOfName } from '../python/scopes.ts';
import type { Expression } from '../python/syntax.ts';
import { lostInt } from '../subjects/in-target.ts';
import { isEquality, notAnInt, operandsOf } from '../subjects/operands.ts';
import type { Review } from '../subjects/review.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

/** The value that a view passes to `setData`. */
function isItemData({ inference }: Review, expression: Expression): boolean {
  const [parameter, ...others] = expression.kind === 'name' ? valuesOfName(expression) : [];
  return (
    parameter?.kind === 'parameter' && others.length === 0 && inference.overridden(parameter.of)?.name === 'setData'
  );
}

export const itemCheckState: Rule = {
  id: 'item-check-state',
  reports: ['behaviour'],
  reason: 'A view passes an int to `setData`, which equals no `Qt.CheckState`.',
  operation(operation, review, use) {
    const { operator, at } = operation;
    const operands = isEquality(operator) ? operandsOf(review.port, operation) : undefined;
    const state = operands?.find(({ value }) => typeName(value) === 'Qt.CheckState');
    const member = state && lostInt(review.port, state.value);
    const data =
      member && operands?.find(({ value, expression }) => value.kind === 'unknown' && isItemData(review, expression));
    if (!data) return undefined;
    const draft = new Draft(review, use);
    const fix = draft.wrap(data.expression, `${typeIn(review, draft, state.value)}(…)`).done();
    const advice = 'Write Qt.CheckState(…), which takes the int and the enum alike';
    return notAnInt(review.port, member, `int ${operator} Qt.CheckState`, { at, advice, fix });
  },
};
