import type { ClassEntry, Column, Difference, MemberRow } from '../../../schema/model.ts';
import { type Content, html, webUrl } from '../../../util/html.ts';
import { shownVersion } from '../columns.ts';
import type { Site } from '../site.ts';
import { type WholeName, wholeNames } from './enum-values.ts';
import { renderMember } from './member-rows.ts';
import { informativeColumns, sectionsOf } from './member-sections.ts';
import { type Recurring, recurringIn } from './recurring.ts';

/** The members of one page, side by side. */
export interface Table {
  site: Site;
  entry: ClassEntry;
  rows: MemberRow[];
  columns: Column[];
  recurring: Recurring[];
  /** The differences that `recurring` holds, which the rows do not repeat. */
  saidOnce: Set<Difference>;
  wholeName: WholeName;
}

export function tableOf(site: Site, entry: ClassEntry, rows: MemberRow[]): Table {
  const columns =
    rows.length > 0
      ? informativeColumns(site.columns, rows)
      : site.columns.filter(({ id }) => entry.columns[id]?.status === 'present');
  const recurring = recurringIn(site, rows);
  const saidOnce = new Set(recurring.flat().map(({ difference }) => difference));
  return { site, entry, rows, columns, recurring, saidOnce, wholeName: wholeNames(site) };
}

function columnHead({ site, entry }: Table, column: Column): Content {
  const cell = entry.columns[column.id];
  const url = webUrl(cell?.url);
  const version = cell?.release ?? shownVersion(column);
  const docs = url && html` <a class="docs" href="${url}" aria-label="${column.label} docs">docs</a>`;
  return html`<th scope="col" class="c${site.position(column.id)}">${column.label} <small>${version}</small>${docs}</th>`;
}

export function renderTable(table: Table): Content {
  const { site, entry, columns, rows } = table;
  const sections = sectionsOf(rows).map(({ title, rows }) => [
    html`<tbody class="section"><tr><th colspan="${columns.length + 1}" scope="colgroup"><span>${title}</span></th></tr></tbody>`,
    rows.map((row) => renderMember(table, row)),
  ]);
  const head = html`<thead><tr><th scope="col">Member</th>${columns.map((column) => columnHead(table, column))}</tr></thead>`;
  const data = html`data-key="${entry.key}" data-available="${site.mask(columns.map(({ id }) => id))}"`;
  return [
    html`<table class="members" aria-label="Members of ${entry.key}" ${data}>${head}${sections}</table>`,
    rows.length === 0 && html`<p class="muted">No source lists any member of its own.</p>`,
    html`<p class="when-empty">With these columns and filters, no member of its own is left.</p>`,
  ];
}
