import { unique } from '../../util/collections.ts';
import { Draft } from '../fix/draft.ts';
import { replacementAt } from '../fix/replacement.ts';
import { isOwnClass, type Value } from '../infer/value.ts';
import { finalName } from '../python/syntax.ts';
import { type Fate, fateOf } from '../subjects/mentions.ts';
import type { Rule } from './rule.ts';

/** One word, such as `width`, may be anyone's. `setTabStopWidth` and `exec_` are in Qt's manner. */
const DISTINCTIVE = /[a-z][A-Z]|[a-z]_$/;

/** Qt declares some results by a base class, so one that lacks the member is of a class that we do not know. */
function isUntold(receiver: Value): boolean {
  return (
    receiver.kind === 'unknown' ||
    receiver.kind === 'unread' ||
    (receiver.kind === 'instance' && !isOwnClass(receiver.of))
  );
}

function newName(fate: Fate): string | undefined {
  return fate.kind === 'renamed' || fate.kind === 'scoped' ? fate.name : undefined;
}

export const unknownReceiver: Rule = {
  id: 'unknown-receiver',
  reports: ['absent', 'renamed', 'enum-scoping'],
  reason: "The receiver's class cannot be told, but the name is Qt's alone, and gone from every class that had it.",
  attribute(expression, review, use) {
    const { inference, port, label } = review;
    const { name, at, object } = expression;
    if (!DISTINCTIVE.test(name) || use.role === 'assigned') return undefined;
    const { kind } = inference.of(expression);
    const isOfUnknownBase = kind === 'unknown' && inference.of(object).kind === 'instance' && name.endsWith('_');
    if ((kind !== 'unknown' && kind !== 'unread') || !(isUntold(inference.of(object)) || isOfUnknownBase))
      return undefined;
    const holders = inference.holdersOf(name).filter(({ entry }) => port.keeps(entry));
    const fates = holders.map((holder) => fateOf(port, holder));
    const [[reached], [fate]] = [holders, fates];
    if (!reached || !fate || fates.some((each) => each.kind === 'kept')) return undefined;

    // `cursor.MoveMode.KeepAnchor` has its enum already.
    if (fates.some((each) => newName(each) === `${finalName(object)}.${name}`)) return undefined;

    const owners =
      holders.length > 2 ? 'every Qt class that had it' : holders.map(({ entry }) => entry.key).join(' and ');
    const doubt = 'The class of the object here cannot be told.';
    const common = {
      key: (holders.length === 1 && reached.row?.key) || name,
      at,
      severity: 'warning',
      evidence: 'inferred',
      raises: 'AttributeError',
    } as const;
    const [wanted, ...others] = unique(fates.map(newName));
    if (wanted && others.length === 0) {
      // Only Python's bindings of Qt put an underscore after `exec` and `print`.
      const fix = new Draft(review, use).rename(at, name, wanted).done(name === `${wanted}_` ? 'safe' : 'unsafe');
      const rule = fate.kind === 'scoped' ? 'enum-scoping' : 'renamed';
      return {
        ...common,
        rule,
        message: `${name} of ${owners} is ${wanted} in ${label}. ${doubt}`,
        advice: `Write ${wanted}`,
        fix,
      };
    }
    if (fates.some((each) => each.kind === 'scoped')) {
      const message = `${label} has ${name} only in an enum. ${doubt}`;
      return {
        ...common,
        rule: 'enum-scoping',
        message,
        advice: `Write ${unique(fates.flatMap((each) => newName(each) ?? [])).join(' or ')}`,
      };
    }
    const remedies = holders.map((holder) => replacementAt(review, { use, expression, reached: holder, at, fate }));
    const { advice, fix } = unique(remedies.map((each) => each.advice)).length === 1 ? (remedies[0] ?? {}) : {};
    const message = `${name} is gone from ${owners} in ${label}. ${doubt}`;
    return { ...common, rule: 'absent', message, advice, fix: fix && { ...fix, safety: 'unsafe' } };
  },
};
