import { BINDINGS } from '../bindings/index.ts';
import type { Column, Difference } from '../schema/model.ts';
import { unique } from '../util/collections.ts';
import { isNewer } from '../util/order.ts';
import type { Change, End } from './rules/rule.ts';

type Cause = Difference['cause'];

export function valueIn({ groups }: Difference, columnId: string): string | undefined {
  return groups.find((group) => group.columns.includes(columnId))?.value;
}

function followsQt(difference: Difference, { id, binding, language }: Column): boolean {
  return language === 'cpp' || valueIn(difference, BINDINGS[binding].cppColumn) === valueIn(difference, id);
}

/** Whether a column lacks a member or an overload that its Qt did not have yet. */
function predates({ row, difference }: Change, { column, value }: End): boolean {
  if (!row || (value !== 'absent' && value !== 'missing')) return false;
  const { cppColumn } = BINDINGS[column.binding];
  const indexes = row.overloads[difference.overload ?? -1]?.[cppColumn];
  const forms =
    row.columns[cppColumn]?.forms.filter((_, index) => indexes?.includes(index) ?? value === 'absent') ?? [];
  return forms.length > 0 && forms.every(({ member }) => isNewer(member.since ?? '', column.qtVersion));
}

/** Between two columns the Qt version can be the cause of what, over all columns, it does not explain. */
export function causeBetween(change: Change): Cause {
  const { difference, from, to } = change;
  const isQts = (end: End): boolean => followsQt(difference, end.column) || predates(change, end);
  return difference.cause === 'binding' && isQts(from) && isQts(to) ? 'qt-version' : difference.cause;
}

/** The causes of a difference among some columns. Qt 6 removed `QString::midRef`, and PyQt4 never had it: both. */
export function causesAmong(difference: Difference, columns: readonly Column[]): Cause[] {
  if (difference.cause !== 'binding' || difference.groups.length < 2) return [difference.cause];
  const concerned = columns.filter(({ id }) => valueIn(difference, id) !== undefined);
  const followers = concerned.filter((column) => followsQt(difference, column));
  const qtDiffers = unique(followers.map(({ id }) => valueIn(difference, id))).length > 1;
  if (!qtDiffers) return ['binding'];
  return followers.length === concerned.length ? ['qt-version'] : ['qt-version', 'binding'];
}
