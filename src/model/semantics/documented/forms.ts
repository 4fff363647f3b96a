import type { Column, MemberRow } from '../../../schema/model.ts';
import type { ApiMember } from '../../../schema/snapshot.ts';

/** What one column declares for one overload of a row. */
export interface Serving {
  column: Column;
  members: ApiMember[];
}

/** An inherited member's text belongs to its base class's row. */
export function ownMembers(row: MemberRow, column: Column): ApiMember[] {
  const cell = row.columns[column.id];
  return cell?.status === 'present' && !cell.inheritedFrom ? cell.forms.map((form) => form.member) : [];
}

/** For each overload of the row, the columns that have it. */
export function servingsOf(row: MemberRow, columns: readonly Column[]): Serving[][] {
  const all = columns.map((column) => ({ column, members: ownMembers(row, column) }));
  return row.overloads.map((overload) =>
    all
      .map(({ column, members }) => ({
        column,
        members: (overload[column.id] ?? []).flatMap((at) => members[at] ?? []),
      }))
      .filter(({ members }) => members.length > 0),
  );
}

export function majorOf(column: Column): string {
  return column.qtVersion.split('.')[0] ?? '';
}

export function labelsOf(columns: readonly Column[]): string {
  const labels = columns.map(({ label }) => label);
  return labels.length > 1 ? `${labels.slice(0, -1).join(', ')} and ${labels.at(-1)}` : labels.join('');
}

/** A member with its parameter types, which tells one overload from another in a message. */
export function callOf(member: ApiMember): string {
  const params = member.params?.map((param) => param.type ?? param.name ?? '...');
  return params ? `${member.name}(${params.join(', ')})` : member.name;
}
