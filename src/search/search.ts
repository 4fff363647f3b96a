import type { Catalog } from './catalog.ts';
import { collect } from './collect.ts';
import { type Hit, hitOf, slipsOf } from './hit.ts';
import { GRADE, type Matcher, matchExactly, matchLiterally } from './matching.ts';
import { parseQuery, type Reading } from './query.ts';
import { type Candidate, Ranking } from './ranking.ts';
import { isClassKind } from './search-index.ts';
import { matchWithTypos } from './typos.ts';

export interface SearchOptions {
  /** Only what these columns have. */
  columns?: readonly string[] | undefined;
  limit?: number | undefined;
}

const DEFAULT_LIMIT = 20;

/** A qualifier may be a variable (`self.setText`), misspelled beyond repair, or a class that lacks the member. */
function loosened({ scope, holder, name }: Reading): Reading[] {
  if (!holder || !name) return [];
  const loose = { name, strain: GRADE.typo };
  return [{ ...loose, scope, holder: '' }, ...(scope ? [{ ...loose, scope: '', holder }] : [])];
}

/** Exact, prefix and substring matches on folded names, best first; then, if none starts so, names a typo away. */
export function search(
  catalog: Catalog,
  text: string,
  { columns = [], limit = DEFAULT_LIMIT }: SearchOptions = {},
): Hit[] {
  const query = parseQuery(text, catalog);
  const within = catalog.maskOf(columns);
  const ranking = new Ranking(limit);
  const run = (matcher: Matcher, readings: readonly Reading[]): void => {
    for (const reading of readings) collect(reading, { catalog, query, matcher, within, ranking });
  };
  run(matchLiterally, query.readings);
  const [first] = ranking.best;
  if (!first || (first.grade >= GRADE.substring - GRADE.folded && ranking.best.length < limit)) {
    run(matchWithTypos, query.readings);
  }
  const fewestSlips = (): number => Math.min(...ranking.best.slice(0, 1).map(slipsOf));
  if (fewestSlips() > 1) run(matchLiterally, query.readings.flatMap(loosened));
  const mostSlips = Math.max(1, fewestSlips());
  return ranking.best.filter((each) => slipsOf(each) <= mostSlips).map((each) => hitOf(each, catalog, within));
}

/** What the text names: the matches of the best exact grade, and of those that a class has, only the nearest. */
export function candidatesNamed(catalog: Catalog, text: string): Candidate[] {
  const query = parseQuery(text, catalog);
  const ranking = new Ranking(Number.POSITIVE_INFINITY);
  for (const reading of query.readings) {
    if (reading.strain === 0) collect(reading, { catalog, query, matcher: matchExactly, within: 0, ranking });
  }
  const [first] = ranking.best;
  const isRival = ({ term, grade, owner, through }: Candidate): boolean =>
    grade === first?.grade &&
    isClassKind(term.concept[1]) === isClassKind(first.term.concept[1]) &&
    (through < 0 || through !== first.through || owner === first.owner);
  return ranking.best.filter(isRival);
}

export function resolveName(catalog: Catalog, text: string): Hit[] {
  return candidatesNamed(catalog, text).map((candidate) => hitOf(candidate, catalog));
}
