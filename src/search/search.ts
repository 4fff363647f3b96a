import { GLOBAL, memberKey } from '../schema/keys.ts';
import type { Catalog } from './catalog.ts';
import { collect } from './collect.ts';
import { GRADE, type Matcher, matchExactly, matchLiterally } from './matching.ts';
import { parseQuery, type Reading } from './query.ts';
import { type Candidate, Ranking } from './ranking.ts';
import { type ConceptKind, isClassKind } from './search-index.ts';
import { matchWithTypos } from './typos.ts';

export interface Hit {
  key: string;
  kind: ConceptKind;
  /** The key of the model's entry: the class itself, the member's class, or a free function's module. */
  classKey: string;
  /** Set for a member. */
  member?: { name: string; enum?: string | undefined } | undefined;
  module: string;
  /** The spelling that matched, and the columns that use it. */
  spelling: string;
  columns: string[];
  /** The class that the query named, where it inherits the member. */
  through?: string | undefined;
  match: 'exact' | 'partial' | 'near';
}

export interface SearchOptions {
  /** Only what this column has. */
  column?: string | undefined;
  limit?: number | undefined;
}

const DEFAULT_LIMIT = 20;

function slipsOf({ grade }: Candidate): number {
  return Math.floor((grade + GRADE.folded) / GRADE.typo);
}

function matchOf(candidate: Candidate): Hit['match'] {
  if (candidate.grade <= GRADE.folded) return 'exact';
  return slipsOf(candidate) === 0 ? 'partial' : 'near';
}

function hitOf(candidate: Candidate, catalog: Catalog, within: number): Hit {
  const { term, owner, through } = candidate;
  const [name, kind, enumName] = term.concept;
  const [classKey = '', module] = catalog.index.classes[owner] ?? [];
  const isClass = isClassKind(kind);
  const inherited = through >= 0 && through !== catalog.scopeOf(term.concept, owner);
  return {
    key: isClass ? name : memberKey(module === 0 ? GLOBAL : classKey, name),
    kind,
    classKey,
    member: isClass ? undefined : { name, enum: enumName || undefined },
    module: catalog.moduleOf(owner),
    spelling: term.spelling,
    columns: catalog.columnsIn(within ? term.mask & within : term.mask),
    through: inherited ? catalog.index.classes[through]?.[0] : undefined,
    match: matchOf(candidate),
  };
}

/** A qualifier may be a variable (`self.setText`), misspelled beyond repair, or a class that lacks the member. */
function loosened({ scope, holder, name }: Reading): Reading[] {
  if (!holder || !name) return [];
  const loose = { name, strain: GRADE.typo };
  return [{ ...loose, scope, holder: '' }, ...(scope ? [{ ...loose, scope: '', holder }] : [])];
}

/** Exact, prefix and substring matches on folded names, best first; then, if none starts so, names a typo away. */
export function search(catalog: Catalog, text: string, { column, limit = DEFAULT_LIMIT }: SearchOptions = {}): Hit[] {
  const query = parseQuery(text, catalog);
  const within = column ? catalog.maskOf([column]) : 0;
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
export function resolveName(catalog: Catalog, text: string): Hit[] {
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
  return ranking.best.filter(isRival).map((candidate) => hitOf(candidate, catalog, 0));
}
