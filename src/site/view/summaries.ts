import summaries from '../../../content/summaries.json' with { type: 'json' };

const SUMMARIES = new Map(Object.entries(summaries));

/** What a class or a module is for, in one sentence of our own. Backticks mark code. */
export function summaryOf(key: string): string | undefined {
  return SUMMARIES.get(key);
}
