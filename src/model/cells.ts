import type { ClassEntry, MemberCell, MemberRow } from '../schema/model.ts';

/** A row's cell in a column. Where the class is not present, the member shares its status. */
export function cellOf(entry: ClassEntry, row: MemberRow, columnId: string): MemberCell {
  const cell = row.columns[columnId];
  if (cell) return cell;
  const owner = entry.columns[columnId];
  const blank = { names: [], forms: [], evidence: owner?.evidence ?? 'documented' };
  if (owner?.status === 'absent') return { ...blank, status: 'absent', reason: `${entry.key} is absent` };
  return { ...blank, status: 'unknown', reason: owner?.reason ?? 'this column was not read' };
}
