import type { Difference } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { kindOf, type Semantic, semanticRank, withClearestFirst } from '../behaviours.ts';

/** One difference in a class's table, with the members of which it is word for word true. */
export interface SemanticSection {
  difference: Difference;
  places: Semantic[];
  /** What one sweep found on other members of the class. */
  siblings: SemanticSection[];
}

const FOLD_FROM = 3;

/** Written cases, then sweeps, then the traps that all columns share. */
function rankOf({ difference }: Semantic): number {
  const generality = difference.groups.length < 2 ? 2 : Number(difference.pattern !== undefined);
  return 3 * semanticRank(difference) + generality;
}

export function semanticSections(semantics: readonly Semantic[]): SemanticSection[] {
  const sorted = semantics.toSorted((a, b) => rankOf(a) - rankOf(b));
  const identical = groupBy(sorted, ({ difference }) => JSON.stringify({ ...difference, subject: '', overload: 0 }));
  const sections = [...identical.values()].map(
    (places): SemanticSection => ({ difference: places[0].difference, places, siblings: [] }),
  );
  const kinds = groupBy(sections, (section) => (section.difference.pattern ? kindOf(section.difference) : section));
  return [...kinds.values()].flatMap((alike) => {
    if (alike.length < FOLD_FROM) return alike;
    const [clearest, ...siblings] = withClearestFirst(alike);
    return { ...clearest, siblings };
  });
}
