import { lookup, namesOf } from '../../src/lookup/index.ts';
import { find, isHit } from '../../src/search/find.ts';
import { readQuestion } from '../../src/search/question.ts';
import { recordFigure } from '../../tools/figures/record.ts';

export interface Query {
  query: string;
  key: string;
}

function firstOnSite(query: string) {
  const [first] = find(namesOf().whole, readQuestion(query), { limit: 12 });
  return first && (isHit(first) ? first.key : first.path.replace(/\/$/, ''));
}

function firstInLookup(query: string) {
  const { matches, suggestions } = lookup(query, { limit: 1 });
  return (matches[0] ?? suggestions[0])?.key;
}

/** The queries that do not have the right answer first, on the site or in `lookup`. Records the figure. */
export function missedOf(title: string, queries: Query[]): string[] {
  const results = queries.map((each) => ({ ...each, site: firstOnSite(each.query), cli: firstInLookup(each.query) }));
  const right = (door: 'site' | 'cli') => results.filter((each) => each[door] === each.key).length;
  recordFigure({
    Queries: title,
    Of: queries.length,
    'First on the site': right('site'),
    'First in lookup': right('cli'),
  });
  const missed = results.filter(({ key, site, cli }) => site !== key || cli !== key);
  const lines = missed.map(({ query, key, site, cli }) => `${query.slice(-90)}: ${site}, ${cli}; not ${key}`);
  console.log(lines.join('\n'));
  return lines;
}
