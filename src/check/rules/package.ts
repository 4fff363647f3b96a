import { Draft } from '../fix/draft.ts';
import type { Value } from '../infer/value.ts';
import { valuesOfName } from '../python/scopes.ts';
import { packageOf } from '../subjects/imports.ts';
import { importError } from '../subjects/modules.ts';
import type { Review } from '../subjects/review.ts';
import type { Use } from '../subjects/uses.ts';
import type { Found, Rule } from './rule.ts';

function renamed(review: Review, use: Use, value: Value | undefined, name: string, at: number): Found {
  const wanted = review.target.packageName;
  if (value?.kind !== 'package' || value.api.packageName !== name || name === wanted) return undefined;
  return importError({
    rule: 'renamed',
    key: name,
    at,
    message: `The package ${name} becomes ${wanted}.`,
    advice: `Write ${wanted}`,
    fix: new Draft(review, use).rename(at, name, wanted).done(),
  });
}

export const packageName: Rule = {
  id: 'package',
  reports: ['renamed'],
  reason: 'The target has a package of another name.',
  import(entry, review, use) {
    const [first] = entry.steps;
    return first && renamed(review, use, review.inference.modules.stepsOf(entry)[0], first.name, first.at);
  },
  name(expression, review, use) {
    const { name, at } = expression;
    if (name !== review.source.packageName) return undefined;
    const entry = valuesOfName(expression).find((each) => each.kind === 'import' && packageOf(each) === name);
    return entry?.kind === 'import' && !entry.alias
      ? renamed(review, use, review.inference.of(entry), name, at)
      : undefined;
  },
};
