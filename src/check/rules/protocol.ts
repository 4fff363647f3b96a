import type { ClassEntry } from '../../schema/model.ts';
import { Draft, hole, isLoose } from '../fix/draft.ts';
import { isIntEnum } from '../infer/qt-values.ts';
import { isOwnClass } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import { behavioursByPattern, behavioursOf, reported } from '../subjects/changes.ts';
import { lostInt } from '../subjects/in-target.ts';
import { mayBeNone } from '../subjects/operands.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import { isAndOr, type Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** `len(spy)`, where the target has only `spy.count()`. */
function lostLength(review: Review, use: Use, entry: ClassEntry, operand: Expression): Problem | undefined {
  const { source, target, port, label } = review;
  const holder = { entry, isInstance: true };
  const own = source.find(holder, '__len__');
  if (!own || !port.keeps(entry) || !target.knowsMembers(entry) || target.find(holder, '__len__')) return undefined;
  const name = ['size', 'count', 'length'].find((each) => target.find(holder, each));
  const draft = new Draft(review, use);
  if (name && !isLoose(operand)) draft.rewrite(use.expression, `${hole(0)}.${name}()`, [operand]);
  const message = `${entry.key} has no len() in ${label}.`;
  const advice = name && `Write ….${name}()`;
  return port.error(
    { entry },
    { rule: 'behaviour', subject: 'len()', at: operand.at, raises: 'TypeError', message, advice, fix: draft.done() },
  );
}

/** A member of a plain Python enum is true even if its number is zero. */
function enumTruth(review: Review, use: Use, operand: Expression): Problem[] {
  const { port, target, inference, label } = review;
  const value = inference.of(operand);
  // A named value is tested only in `flag and Qt.A or Qt.B`, which relies on its being true.
  if (value.kind !== 'enum-value' || value.reached?.row?.kind === 'enum-value') return [];
  const { member } = value;
  const base = member.row?.columns[target.column.id]?.forms[0]?.member.implements ?? '';
  const isPlain = lostInt(port, value) && isIntEnum(target, member) === false && /\bEnum$/.test(base);
  // In `a = state or b` the value itself goes on.
  const isKept = use.outer !== undefined && isAndOr(use.outer.expression) && use.outer.role !== 'truth';
  const fix =
    isPlain && use.role === 'truth'
      ? new Draft(review, use).wrap(operand, '….value').done(isKept || mayBeNone(operand) ? 'unsafe' : 'safe')
      : undefined;
  const changes = behavioursOf(port, member).filter(({ difference }) => difference.pattern === 'enum-truth');
  if (changes.length > 0 || !isPlain) return reported(changes, operand.at).map((each) => ({ ...each, fix }));
  const message = `Every value of ${member.row?.key} is true in ${label}, even one whose number is zero.`;
  const problem = {
    rule: 'behaviour',
    subject: 'truth',
    at: operand.at,
    message,
    advice: 'Compare it with a value of the enum',
    fix,
  };
  return [{ ...port.error(member, problem), severity: 'warning', evidence: 'inferred' }];
}

export const protocol: Rule = {
  id: 'protocol',
  reports: ['behaviour'],
  reason: 'Python does something else with a value in `if`, `in`, `len`, `hash`, `copy` or `pickle`.',
  protocol({ protocol: kind, operand }, review, use) {
    const value = review.inference.of(operand);
    if (value.kind !== 'instance' || isOwnClass(value.of))
      return kind === 'truthiness' ? enumTruth(review, use, operand) : undefined;
    const lost = kind === 'length' && lostLength(review, use, value.of, operand);
    return lost || reported(behavioursByPattern(review.port, value.of, kind), operand.at);
  },
};
