import { spellingsOf, type Term } from './catalog.ts';
import { fold, splitSpelling } from './fold.ts';
import { isClassKind, MOST_USE } from './search-index.ts';

/** What orders matches of one grade, the weightiest first. Together they stay below one step of `GRADE`. */
export const TIE = {
  /** In a partial match, shared out over the levels of use. */
  unusedPartial: 400,
  memberBesideClass: 300,
  /** In a partial match, shared out over the columns that lack the concept: Qt 3's leftovers come late. */
  rareConcept: 150,
  perStepUp: 30,
  otherBinding: 16,
  otherModule: 14,
  /** Shared out over the levels of use. */
  unused: 12,
  notAsTyped: 5,
  notItsName: 4,
  /** Shared out over the columns that lack the spelling. */
  rareSpelling: 0.3,
  /** Shared out over the classes, from the most used to the least. */
  unusedClass: 0.5,
} as const;

/** What it costs that programs use a name less than the most used ones. */
export function useCost(level: number, isExact: boolean): number {
  return (isExact ? TIE.unused : TIE.unusedPartial) * (1 - level / MOST_USE);
}

interface Asked {
  name: string;
  isQualified: boolean;
  isExact: boolean;
  /** The columns that the query's package points to, as a bit set. */
  hinted: number;
  columnCount: number;
}

function bitCount(mask: number): number {
  return mask === 0 ? 0 : 1 + bitCount(mask & (mask - 1));
}

/** The tie-breaks that do not depend on the class. */
export function termTies(term: Term, { name, isQualified, isExact, hinted, columnCount }: Asked): number {
  const { concept, spelling, mask } = term;
  const [ownName, kind] = concept;
  const rarity = (columns: number): number => 1 - bitCount(columns) / columnCount;
  const having = isExact ? undefined : spellingsOf(concept).reduce((all, each) => all | each.mask, 0);
  const isItsName = spelling === ownName || fold(splitSpelling(ownName).last) === fold(splitSpelling(spelling).last);
  return (
    (isQualified || isClassKind(kind) ? 0 : TIE.memberBesideClass) +
    (having === undefined ? 0 : TIE.rareConcept * rarity(having)) +
    (hinted === 0 || mask & hinted ? 0 : TIE.otherBinding) +
    (spelling.includes(name) ? 0 : TIE.notAsTyped) +
    (isItsName ? 0 : TIE.notItsName) +
    TIE.rareSpelling * rarity(mask)
  );
}
