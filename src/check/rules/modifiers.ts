import { Draft } from '../fix/draft.ts';
import { type Expression, finalName } from '../python/syntax.ts';
import { keyParts, lostInt } from '../subjects/in-target.ts';
import { isAssigning, isEquality, notAnInt, operandsOf } from '../subjects/operands.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** The values of Qt::Modifier, which is for shortcuts, and those of the same number that events give. */
const IN_EVENTS = new Map([
  ['SHIFT', 'ShiftModifier'],
  ['CTRL', 'ControlModifier'],
  ['ALT', 'AltModifier'],
  ['META', 'MetaModifier'],
]);

/** Respells each modifier in an expression. False if it has a part that is not one by name. */
function respell(draft: Draft, expression: Expression, names: string[]): boolean {
  if (expression.kind === 'operation') {
    if (expression.operator === '+') draft.rename(expression.at, '+', '|');
    return expression.parts.every((part) => respell(draft, part, names));
  }
  if (expression.kind !== 'attribute' || !IN_EVENTS.has(expression.name)) return false;
  const { object, name, at, end } = expression;
  const start = object.kind === 'attribute' && object.name === 'Modifier' ? object.at : at;
  names.push(`Qt.KeyboardModifier.${IN_EVENTS.get(name)}`);
  draft.replace({ start, end }, `KeyboardModifier.${IN_EVENTS.get(name)}`);
  return true;
}

function asInEvents(review: Review, use: Use, expression: Expression): Pick<Problem, 'advice' | 'fix' | 'supersedes'> {
  const draft = new Draft(review, use);
  const names: string[] = [];
  if (!respell(draft, expression, names)) return { advice: 'Use the values of Qt.KeyboardModifier on both sides' };
  return { advice: `Write ${names.join(' | ')}`, fix: draft.done(), supersedes: expression };
}

/** Only Qt's events and its application have such a method, whatever else is known of the receiver. */
function asksModifiers(expression: Expression): boolean {
  return expression.kind === 'call' && /^(?:m|(?:k|queryK)eyboardM)odifiers$/.test(finalName(expression.callee) ?? '');
}

export const modifiers: Rule = {
  id: 'modifiers',
  reports: ['behaviour'],
  reason: 'Modifiers and keys are added with `+`, or `Qt.SHIFT` is held against what an event gives.',
  operation(operation, review, use) {
    const { port, traits } = review;
    const { operator, at } = operation;
    const operands = operandsOf(port, operation);
    if (!operands?.some(({ value }) => value.kind === 'enum-value') && operator !== '&' && !isEquality(operator))
      return undefined;
    const sides = operands?.map(({ expression }) => keyParts(port, expression)) ?? [];
    const member = sides.flat().flatMap((part) => (part && lostInt(port, part)) ?? [])[0];
    if (!operands || !member) return undefined;
    const types = sides.map((parts) =>
      parts?.map(typeName).reduce((one, other) => (other === 'Qt.Modifier' ? one : other)),
    );
    const code = `${types[0] ?? '?'} ${operator} ${types[1] ?? '?'}`;

    const side = types.indexOf('Qt.Modifier');
    const [shortcut, other] = side === 0 ? operands : [operands[1], operands[0]];
    const isTest = operator.startsWith('&') || isEquality(operator);
    const isMixed =
      side >= 0 && (types[1 - side]?.startsWith('Qt.KeyboardModifier') || asksModifiers(other.expression));
    if (isMixed && (isTest || (/^[|+^]/.test(operator) && !traits.target.mixesModifiers))) {
      return notAnInt(port, member, code, { at, ...asInEvents(review, use, shortcut.expression) });
    }
    if (side >= 0 && operator === '&' && other.value.kind === 'unknown') {
      const { advice, fix } = asInEvents(review, use, shortcut.expression);
      const message = `In ${review.label} this raises TypeError unless the other side is a Qt.Modifier too, and an event's modifiers are not.`;
      const problem = notAnInt(port, member, code, { at, advice, fix: fix && { ...fix, safety: 'unsafe' } });
      return { ...problem, severity: 'warning', message };
    }
    if (!operator.startsWith('+') || traits.target.mixesModifiers || types.includes(undefined)) return undefined;
    const fix = new Draft(review, use).rename(at, '+', '|').done(isAssigning(operator) ? 'unsafe' : 'safe');
    return notAnInt(port, member, code, { at, advice: 'Write |', fix });
  },
};
