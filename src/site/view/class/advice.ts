import type { MemberRow } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Content, html } from '../../../util/html.ts';
import { adviceOn, renderInstead } from '../advice.ts';
import { inColumns } from './difference-notes.ts';
import type { Table } from './table.ts';

/** What to write in each column that lacks a member or deprecates it. Columns that write the same share a line. */
export function adviceNotes({ site }: Table, { key, differences }: MemberRow): Content[] {
  const advised = differences.flatMap((difference) =>
    [...(adviceOn(site, key, difference) ?? [])].map(([id, instead]) => ({ id, instead })),
  );
  return [...groupBy(advised, ({ instead }) => `${instead.text}\n${instead.code}`).values()].map((same) => {
    const ids = same.map(({ id }) => id);
    return html`<p class="difference instead" data-of="${site.mask(ids)}"><b>${inColumns(site, 'In', ids)}</b>${renderInstead(same[0].instead)}</p>`;
  });
}
