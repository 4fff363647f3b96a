import { typeIn } from '../fix/convert.ts';
import { Draft } from '../fix/draft.ts';
import type { Api } from '../infer/api.ts';
import { calleeOf, operatorWord } from '../infer/callees.ts';
import { chosen, tryOverloads } from '../infer/overloads.ts';
import { isOwnClass, type Value } from '../infer/value.ts';
import { isAssigning, operandsOf } from '../subjects/operands.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

/** Whether one operand's special method takes the other. Undefined where the stubs do not list its overloads. */
function takes(api: Api, receiver: Value, name: string, value: Value): boolean | undefined {
  if (receiver.kind !== 'instance' || isOwnClass(receiver.of)) return undefined;
  const callee = calleeOf(api, { entry: receiver.of, isInstance: true }, name);
  if (!callee) return false;
  return callee.forms.every(({ member }) => member.params)
    ? chosen(tryOverloads(callee, [{ at: 0, value }])).length > 0
    : undefined;
}

export const mixedOperands: Rule = {
  id: 'mixed-operands',
  reports: ['parameter-type'],
  reason: 'An operator no longer takes two classes together, as in `QPoint + QPointF`.',
  operation(operation, review, use) {
    const { port, inference, target, traits, label } = review;
    const { operator, at } = operation;
    const word = operatorWord(operator);
    const operands = word ? operandsOf(port, operation) : undefined;
    const [left, right] = operands?.map(({ before }) => before) ?? [];
    if (!operands || left?.kind !== 'instance' || right?.kind !== 'instance' || left.of === right.of) return undefined;
    const ways = (side: 'source' | 'target'): (boolean | undefined)[] => [
      takes(review[side], left, `__${word}__`, right),
      takes(review[side], right, `__r${word}__`, left),
      traits[side].convertsLeftOperand && takes(review[side], right, `__${word}__`, left),
      isAssigning(operator) && takes(review[side], left, `__i${word}__`, right),
    ];
    const member = inference.attribute(left, `__${word}__`)?.reached;
    const isListed = member && target.find(member.holder, member.name);
    if (!isListed || !ways('source').includes(true) || ways('target').some((way) => way !== false)) return undefined;

    const [plain, floating] = typeName(left) < typeName(right) ? operands : [operands[1], operands[0]];
    const isTwin = typeName(floating.value) === `${typeName(plain.value)}F`;
    const draft = new Draft(review, use);
    if (isTwin && !(isAssigning(operator) && plain === operands[0])) {
      draft.wrap(plain.expression, `${typeIn(review, draft, floating.value)}(…)`);
    }
    const subject = `${typeName(left)} ${operator} ${typeName(right)}`;
    return port.error(member, {
      rule: 'parameter-type',
      at,
      subject,
      raises: 'TypeError',
      message: `${subject} is not defined in ${label}.`,
      advice: isTwin
        ? `Pass the ${typeName(plain.value)} as ${typeName(floating.value)}(…)`
        : 'Convert one operand to the class of the other',
      fix: draft.done(),
    });
  },
};
