import type { Difference, MemberRow } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { kindOf } from '../behaviours.ts';
import type { Site } from '../site.ts';
import { gradesOf } from './grades.ts';

/** A pattern that so many members of a page share that it is said once, above the table. */
export type Recurring = [Member, ...Member[]];

interface Member {
  row: MemberRow;
  difference: Difference;
}

const FROM_MEMBERS = 3;

export function recurringIn(site: Site, rows: readonly MemberRow[]): Recurring[] {
  const patterned = rows.flatMap((row) =>
    row.differences.flatMap((difference) =>
      difference.pattern && gradesOf(site, difference).length > 0 ? { row, difference } : [],
    ),
  );
  return [...groupBy(patterned, ({ difference }) => kindOf(difference)).values()].filter(
    (same) => new Set(same.map(({ row }) => row)).size >= FROM_MEMBERS || same[0].difference.rule === 'enum-scoping',
  );
}
