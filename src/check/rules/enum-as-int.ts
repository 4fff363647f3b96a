import { Draft, hole, isLoose } from '../fix/draft.ts';
import type { Api } from '../infer/api.ts';
import { operatorWord } from '../infer/callees.ts';
import { isIntEnum } from '../infer/qt-values.ts';
import type { Reached } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import { keyParts, lostInt } from '../subjects/in-target.ts';
import {
  isAssigning,
  isEquality,
  isOrdering,
  mayBeNone,
  notAnInt,
  type Operand,
  operandOf,
  operandsOf,
} from '../subjects/operands.ts';
import type { Port } from '../subjects/port.ts';
import { enumName, typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

function isFlagType({ column }: Api, member: Reached): boolean {
  const row = member.entry.members.find(({ name }) => name === enumName(member));
  return /Flag/.test(row?.columns[column.id]?.forms[0]?.member.implements ?? '');
}

/** The enum of an operand that worked as an int, and will not. */
function lostBy(port: Port, { value, changed }: Operand): Reached | undefined {
  if (!changed || value.kind !== 'enum-value') return lostInt(port, value);
  return isIntEnum(port.target, value.member) === false ? value.member : undefined;
}

/** Flags that are no ints combine only with their own kind, so one known operand tells the class of the whole. */
function lostIn(port: Port, expression: Expression): Reached | undefined {
  const own = lostBy(port, operandOf(port, expression));
  const parts = expression.kind === 'operation' && /^[&|^]$/.test(expression.operator) ? expression.parts : [];
  if (own || !parts.some((part) => port.inference.of(part).kind === 'unknown')) return own;
  return parts.map((part) => lostIn(port, part)).find(Boolean);
}

function isNumeric({ value }: Operand): boolean {
  return value.kind === 'enum-value' || typeName(value) === 'int';
}

function enumOf({ value }: Operand): string | undefined {
  return value.kind === 'enum-value' ? enumName(value.member) : undefined;
}

export const enumAsInt: Rule = {
  id: 'enum-as-int',
  reports: ['behaviour'],
  reason: 'An enum value is used as a number, and is none in the target.',
  call(call, review, use) {
    const [only, ...rest] = call.args;
    if (call.callee.kind !== 'name' || call.callee.name !== 'int' || !only || rest.length > 0) return undefined;
    const member = lostIn(review.port, only.value);
    if (!member) return undefined;
    const needsParentheses = isLoose(only.value) || /[\r\n]/.test(review.textOf(call));

    const fix = new Draft(review, use).rewrite(call, `${hole(0)}.value`, [needsParentheses ? call.list : only]).done();
    return {
      ...notAnInt(review.port, member, 'int()', { at: call.at, advice: 'Take its .value', fix }),
      end: call.end,
    };
  },
  operation(operation, review, use) {
    const { port, target } = review;
    const { operator, at } = operation;
    const operands = operandsOf(port, operation);
    const member = operands && (lostBy(port, operands[0]) ?? lostBy(port, operands[1]));
    if (!member || !operands.every(isNumeric)) return undefined;
    const [left, right] = operands;
    const isSameEnum = enumOf(left) === enumOf(right);
    const hasInt = operands.some((each) => !enumOf(each));
    if (isEquality(operator) ? !hasInt : !operatorWord(operator) && !isOrdering(operator)) return undefined;
    // Modifiers and keys have a rule of their own.
    if (!isOrdering(operator) && operands.every(({ expression }) => keyParts(port, expression))) return undefined;

    const code = `${typeName(left.value)} ${operator} ${typeName(right.value)}`;
    const draft = new Draft(review, use);
    if (isSameEnum && isFlagType(target, member) && /^[|&^+]/.test(operator)) {
      if (!operator.startsWith('+')) return undefined;
      return notAnInt(port, member, code, { at, advice: 'Write |', fix: draft.rename(at, '+', '|').done() });
    }
    const enums = operands.filter((each) => lostBy(port, each));
    if (!isAssigning(operator) || !enums.includes(left))
      for (const { expression } of enums) draft.wrap(expression, '….value');
    const isRisky = isEquality(operator) && enums.some(({ expression }) => mayBeNone(expression));
    const advice = `Take the .value of the ${typeName({ kind: 'enum-value', member })}`;
    return notAnInt(port, member, code, { at, advice, fix: draft.done(isRisky ? 'unsafe' : 'safe') });
  },
};
