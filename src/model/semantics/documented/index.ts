import type { ClassEntry, Column, Difference, MemberRow } from '../../../schema/model.ts';
import { behaviourDifferences } from './behaviour.ts';
import { defectDifferences } from './defect.ts';
import { contradiction } from './examples.ts';
import { ownMembers, servingsOf } from './forms.ts';
import { misplacedTexts } from './misplaced.ts';

/** Most rows have no tag, and no second overload whose text a binding could have taken. */
function hasFacts(row: MemberRow, columns: readonly Column[]): boolean {
  const isOverloaded = row.overloads.length > 1;
  return columns.some(({ id, language }) =>
    row.columns[id]?.forms.some(
      ({ member }) => member.tags || member.examples || (isOverloaded && member.digest && language !== 'cpp'),
    ),
  );
}

/** What the descriptions of a row disagree on, and where they are wrong. */
export function documentedDifferences(entry: ClassEntry, row: MemberRow, columns: readonly Column[]): Difference[] {
  if (!hasFacts(row, columns)) return [];
  const overloads = servingsOf(row, columns);
  const contradictions = columns.flatMap((column) =>
    ownMembers(row, column).flatMap(
      ({ examples }) => examples?.flatMap((example) => contradiction(example, column)) ?? [],
    ),
  );
  const present = columns.filter(({ id }) => row.columns[id]?.status === 'present');
  return [
    ...behaviourDifferences(overloads, entry),
    ...defectDifferences([...contradictions, ...misplacedTexts(row, overloads)], present),
  ];
}
