import { type Catalog, spellingsOf, type Term } from './catalog.ts';
import { fold, splitSpelling } from './fold.ts';
import { GRADE, type Matcher, matchExactly } from './matching.ts';
import type { Query, Reading } from './query.ts';
import type { Ranking } from './ranking.ts';
import { TIE, termTies, useCost } from './tie-breaks.ts';

export interface Collection {
  catalog: Catalog;
  query: Query;
  matcher: Matcher;
  /** The columns that results are limited to, as a bit set; 0 for all. */
  within: number;
  ranking: Ranking;
}

/** How a class is reached from the query's qualifier. */
interface Reach {
  through: number;
  grade: number;
  steps: number;
}

/** With more classes than this, going through all names is quicker than gathering their members. */
const FEW_CLASSES = 300;

const ANYWHERE: Reach = { through: -1, grade: 0, steps: 0 };
const costOf = ({ grade, steps }: Reach): number => grade + steps * TIE.perStepUp;

function reachOf(scope: string, { catalog, matcher }: Collection): Map<number, Reach> {
  const reached = new Map<number, Reach>();
  matcher(catalog.classNames, scope, ({ position: through }, cost) => {
    for (const [position, steps] of catalog.lineage(through)) {
      // Nobody means anything by the case of a class.
      const reach = { through, grade: cost - GRADE.folded, steps };
      const known = reached.get(position);
      if (!known || costOf(reach) < costOf(known)) reached.set(position, reach);
    }
  });
  return reached;
}

/** Limited to a binding, the C++ name still finds what the binding has, and shows as the binding spells it. */
function termWithin(term: Term, within: number): Term | undefined {
  if (within === 0 || term.mask & within) return term;
  return term.spelling === term.concept[0] ? spellingsOf(term.concept).find(({ mask }) => mask & within) : undefined;
}

/** Offers the ranking everything that one reading of the query matches. */
export function collect({ scope, holder, name, strain }: Reading, collection: Collection): void {
  const { catalog, query, matcher, within, ranking } = collection;
  const { classes, columns } = catalog.index;
  const reached = scope ? reachOf(scope, collection) : undefined;
  if (reached?.size === 0) return;
  const hinted = catalog.maskOf(query.bindings);
  const reachAt = (term: Term, owner: number): Reach | undefined => {
    // With no class named, a constructor only repeats its class.
    if (!reached) return term.concept[1] === 'constructor' && term.spelling === term.concept[0] ? undefined : ANYWHERE;
    const reach = reached.get(catalog.scopeOf(term.concept, owner));
    return reach?.steps && term.concept[1] === 'constructor' ? undefined : reach;
  };
  // Listing a class's members, their lengths mean nothing.
  const looseGrade = (match: number): number => (name ? match : GRADE.prefix) + strain;
  const mayRank = (match: number, use: number): boolean =>
    ranking.admits(match === GRADE.folded ? strain : looseGrade(match) + useCost(use, false));

  const offer = (matched: Term, match: number): void => {
    const term = mayRank(match, matched.concept[4][0] ?? 0) ? termWithin(matched, within) : undefined;
    if (!term) return;
    const isExact = match === GRADE.folded;
    const identical = isExact && term === matched && splitSpelling(term.spelling).last === name;
    const grade = identical ? GRADE.identical + strain : looseGrade(match);
    const ties = termTies(term, { name, isQualified: scope !== '', isExact, hinted, columnCount: columns.length });
    term.concept[3].forEach((owner, position) => {
      const reach = reachAt(term, owner);
      if (!reach) return;
      const use = term.concept[4][position] ?? 0;
      const elsewhere = query.module !== '' && fold(catalog.moduleOf(owner)) !== query.module;
      // Classes are in order of use.
      const classCost = (TIE.unusedClass * Math.log1p(owner)) / Math.log1p(classes.length);
      const cost = grade + costOf(reach) + ties + (elsewhere ? TIE.otherModule : 0) + useCost(use, isExact) + classCost;
      ranking.offer({ term, owner, through: reach.through, grade: grade + reach.grade, cost, use });
    });
  };

  if (holder) {
    const held = catalog.termsHeldBy(holder).filter((term) => term.concept[3].some((owner) => reachAt(term, owner)));
    matcher(held, fold(name), offer);
  } else if (matcher === matchExactly) {
    matcher(catalog.names.get(fold(name))?.terms ?? [], fold(name), offer);
  } else if (reached && reached.size <= FEW_CLASSES) {
    matcher(catalog.termsIn(reached.keys()), fold(name), offer);
  } else {
    matcher(catalog.nameList, fold(name), ({ terms, use }, match) => {
      if (mayRank(match, use)) for (const term of terms) offer(term, match);
    });
  }
}
