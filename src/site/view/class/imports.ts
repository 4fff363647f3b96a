import { BINDINGS } from '../../../bindings/index.ts';
import { tryWrite } from '../../../code/index.ts';
import { moduleGap } from '../../../model/modules.ts';
import { availability } from '../../../model/releases/wording.ts';
import type { ClassCell, Column } from '../../../schema/model.ts';
import { groupBy, unique } from '../../../util/collections.ts';
import { type Content, Html, html, render, withCode } from '../../../util/html.ts';
import { insteadOf, renderInstead } from '../advice.ts';
import { copyButton, pasteable } from '../code.ts';
import { packageFor } from '../columns.ts';
import type { Table } from './table.ts';

function remarks(texts: readonly (string | false | undefined)[]): Content {
  const said = texts.filter(Boolean);
  return said.length > 0 && html` <small>${said.join(', ')}</small>`;
}

function advice({ site, entry }: Table, rule: string, column: Column): Content {
  const instead = insteadOf(site, { key: entry.key, rule }, column);
  return instead && [' ', renderInstead(instead)];
}

function howToImport(table: Table, cell: ClassCell, column: Column): Content {
  const { site, entry, rows, columns } = table;
  // A binding's own module or command belongs to no module of Qt, and its cell says how it is reached.
  if (!cell.module && cell.reason) return [html`<code>${cell.names.join(', ')}</code> `, withCode(cell.reason)];
  // Free functions are filed under their newest module, which this column may not have.
  const holders = entry.kind === 'module' ? unique(rows.flatMap((row) => row.columns[column.id]?.module ?? [])) : [];
  const module =
    holders.length > 0 && !holders.includes(entry.key) ? (holders[0] ?? '') : (cell.module ?? entry.module);
  const code = entry.kind === 'module' ? undefined : tryWrite({ kind: 'name', key: entry.key }, site.target(column));
  const line = code && pasteable({ imports: code.imports, text: '' }, column);
  const [own, core] = [packageFor(site, column, module), packageFor(site, column, 'QtCore')];
  return [
    html`<code>${line || BINDINGS[column.binding].packageOf(module)}</code>`,
    line && copyButton(line),
    remarks([
      line && column.language === 'cpp' && module,
      own !== core && own && !line?.includes(`${own}::`) && `install ${own}`,
      availability(cell),
      cell.release && `read from ${cell.release}`,
      cell.deprecated && 'deprecated',
      !columns.includes(column) && `members unknown: ${rows[0]?.columns[column.id]?.reason ?? 'no source says'}`,
    ]),
    cell.deprecated && advice(table, 'deprecated', column),
  ];
}

function lineFor(table: Table, column: Column): Content {
  const { entry } = table;
  const cell = entry.columns[column.id];
  if (cell?.status === 'present') return howToImport(table, cell, column);
  const gap = moduleGap(column, entry.module);
  if (cell?.status !== 'absent') {
    const reason = gap ? `${entry.module} was not read` : (cell?.reason ?? 'no source says');
    return html`? Unknown${remarks([reason])}`;
  }
  const why = remarks([gap && `it has no ${entry.module}`, availability(cell)]);
  return html`<span class="absent">✕ Absent</span>${why}${advice(table, 'absent', column)}`;
}

/** For each column, how to import the class, or else what to use. Columns that say the same share a line. */
export function importList(table: Table): Content {
  const { site } = table;
  const lines = [...groupBy(site.columns, (column) => render(lineFor(table, column)))].map(([markup, columns]) => {
    const mask = site.mask(columns.map(({ id }) => id));
    const labels = columns.map(({ label }) => label).join(', ');
    return html`<div data-in="${mask}"><dt><i>${labels}</i></dt><dd>${new Html(markup)}</dd></div>`;
  });
  return html`<dl class="imports">${lines}</dl>`;
}
