import { Draft } from '../fix/draft.ts';
import type { Fix } from '../fix/fix.ts';
import { adviceOn } from '../fix/replacement.ts';
import { positionalOf, takesByKeyword } from '../infer/overloads.ts';
import { callError, calledName, keywordSignals, type Signature, written } from '../subjects/calls.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

/** A keyword that is no parameter sets a property, so what replaces the setter replaces it. */
function propertyAdvice(review: Review, { member }: Signature, name: string): string | undefined {
  const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  const owner = review.source.lineage(member.entry).find(({ members }) => members.some((row) => row.name === setter));
  return owner && adviceOn(review, `${owner.key}::${setter}`)?.text;
}

/** Takes the keywords off the arguments up to one, if each of them is then in its own place. */
function byPosition(draft: Draft, review: Review, signature: Signature, last: number): Fix | undefined {
  const [before] = signature.candidates;
  const positional = before ? positionalOf(before.form) : [];
  for (let index = 0; index <= last; index++) {
    const { keyword, start } = written(signature, index);
    if (before?.params[index] !== positional[index]) return undefined;
    const prefix = keyword && /^\w+\s*=\s*/.exec(review.textOf(written(signature, index)))?.[0];
    if (prefix) draft.rename(start, prefix, '');
  }
  return draft.done();
}

export const keyword: Rule = {
  id: 'keyword',
  reports: ['keyword-name', 'parameter-missing'],
  reason: 'A keyword argument has another name, or none.',
  signature(signature, review, use) {
    const { mismatch } = signature;
    if (mismatch?.kind !== 'keyword') return undefined;
    const { port, label } = review;
    const { argument, own, twin } = mismatch;
    const { keyword: word = '', start: at } = written(signature, argument);
    if (keywordSignals(port, signature).some(([index]) => index === argument)) return undefined;
    const name = calledName(signature);
    const draft = new Draft(review, use);
    if (
      !twin &&
      word === 'margin' &&
      !own &&
      review.source.lineage(signature.member.entry).some(({ key }) => key === 'QLayout')
    ) {
      const argument = written(signature, mismatch.argument);
      const side = argument.value.kind === 'literal' ? review.textOf(argument.value) : undefined;
      const sides = Array(4)
        .fill(side ?? 'margin')
        .join(', ');
      if (side) draft.replace(argument, `contentsMargins=${draft.name('QtCore', 'QMargins')}(${sides})`);
      const message = `${name} does not take margin in ${label}.`;
      const advice = `Write \`contentsMargins=QMargins(${sides})\``;
      return callError(port, signature, { rule: 'parameter-missing', at, message, advice, fix: draft.done() });
    }
    if (!twin) {
      const advice = own ? 'Leave it out' : propertyAdvice(review, signature, word);
      return callError(port, signature, {
        rule: 'parameter-missing',
        at,
        message: `${name} does not take ${word} in ${label}.`,
        advice,
      });
    }
    if (twin.name && takesByKeyword(twin)) {
      const message = `The keyword ${word} of ${name} is ${twin.name} in ${label}.`;
      const fix = draft.rename(at, word, twin.name).done();
      return callError(port, signature, { rule: 'keyword-name', at, message, advice: `Write ${twin.name}=`, fix });
    }
    const message = `${name} takes no keyword ${word} in ${label}.`;
    const fix = byPosition(draft, review, signature, argument);
    return callError(port, signature, { rule: 'keyword-name', at, message, advice: 'Pass it by position', fix });
  },
};
