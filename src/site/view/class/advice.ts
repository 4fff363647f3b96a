import { REPLACEMENTS } from '../../../code/replacements/table.ts';
import type { MemberRow } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Content, html } from '../../../util/html.ts';
import { adviceOn, type Instead, insteadOf, renderInstead } from '../advice.ts';
import { inColumns } from './difference-notes.ts';
import type { Table } from './table.ts';

/** The keys that have an entry of their own. Asking for every member of every absent class would take long. */
const REPLACED = new Set(REPLACEMENTS.flatMap(({ old }) => old));

/** `QString::isEmpty` in Python: a column without the class has no cell, and so no difference. */
function withoutClass({ site, entry }: Table, key: string): { id: string; instead: Instead }[] {
  if (!REPLACED.has(key)) return [];
  return site.columns.flatMap((column) => {
    if (entry.columns[column.id]?.status !== 'absent') return [];
    const instead = insteadOf(site, { key, rule: 'absent' }, column);
    return instead?.code ? { id: column.id, instead } : [];
  });
}

/** What to write in each column that lacks a member or deprecates it. Columns that write the same share a line. */
export function adviceNotes(table: Table, { key, differences }: MemberRow): Content[] {
  const { site } = table;
  const advised = differences.flatMap((difference) =>
    [...(adviceOn(site, key, difference) ?? [])].map(([id, instead]) => ({ id, instead })),
  );
  return [
    ...groupBy([...advised, ...withoutClass(table, key)], ({ instead }) => `${instead.text}\n${instead.code}`).values(),
  ].map((same) => {
    const ids = same.map(({ id }) => id);
    return html`<p class="difference instead" data-of="${site.mask(ids)}"><b>${inColumns(site, 'In', ids)}</b>${renderInstead(same[0].instead)}</p>`;
  });
}
