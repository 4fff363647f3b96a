import { replacementAt } from '../fix/replacement.ts';
import { respell, spelled } from '../fix/respell.ts';
import { changesForCall, firstWarning } from '../subjects/changes.ts';
import type { Mention } from '../subjects/mentions.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

function outdatedName(mention: Mention, review: Review): Problem | undefined {
  const { reached, at } = mention;
  const { outdatedNames } = review.traits.target;
  const name = Object.hasOwn(outdatedNames, reached.name) && outdatedNames[reached.name];
  if (!name || !review.target.find(reached.holder, name)) return undefined;
  const message = `${reached.name} is deprecated in ${review.label}.`;
  const advice = `Write ${spelled(mention, name)}`;
  const problem = { rule: 'deprecated', subject: reached.name, at, message, advice, ...respell(review, mention, name) };
  return { ...review.port.error(reached, problem), severity: 'warning' };
}

export const deprecated: Rule = {
  id: 'deprecated',
  reports: ['deprecated'],
  reason: 'The target still has it, but says not to use it.',
  mention(mention, review) {
    const { reached, at, through, fate } = mention;
    if (through || fate.kind === 'absent') return undefined;
    const finding = review.port
      .changesOf(reached)
      .find(({ difference }) => difference.rule === 'deprecated' && difference.overload === undefined)?.finding;
    if (!finding) return outdatedName(mention, review);
    const { advice = finding.advice, fix } = replacementAt(review, mention);
    // It still works, so a change of behaviour is not worth the risk.
    return { ...finding, at, advice, fix: fix?.safety === 'safe' ? fix : undefined };
  },
  signature: (signature, { port }) => firstWarning(changesForCall(port, signature, ['deprecated']), signature),
};
