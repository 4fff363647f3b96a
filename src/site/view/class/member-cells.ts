import { cellOf } from '../../../model/cells.ts';
import { availability } from '../../../model/releases/wording.ts';
import type { Column, Difference, Form, MemberCell, MemberRow } from '../../../schema/model.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Content, Html, html, render, withCode } from '../../../util/html.ts';
import { rankOf } from '../columns.ts';
import { callShape, withoutNullability, withoutPlaceholders, withoutSelf } from './call-shape.ts';
import { isLoss } from './grades.ts';
import type { OverloadLine } from './overload-lines.ts';
import { marksOn, remarksOn, signatures } from './signature-cell.ts';
import type { Table } from './table.ts';

/** What a column shows on one line. Neighbours with one `likeness` become one cell. */
interface Cell {
  column: Column;
  likeness: string;
  tone?: string;
  rows?: number;
  /** Declarations that are yet to be written, in front of `markup`. */
  forms?: Form[];
  markup: string;
}

/** In which releases and on which platforms, where that is not as for its class. */
function dates({ entry }: Table, cell: MemberCell, { id }: Column): Content {
  const words = availability(cell);
  return words && words !== availability(entry.columns[id] ?? {}) && html`<small class="dated">${words}</small>`;
}

/** What qualifies a present cell: where the member comes from, and why it is thought to be there. */
function provenance(table: Table, row: MemberRow, cell: MemberCell, column: Column): Content {
  const { site } = table;
  const { inheritedFrom, owner, reason } = cell;
  const base = inheritedFrom ? site.head(inheritedFrom) : undefined;
  const link = base && site.link({ entry: base, row: site.outline(base.key).get(row.name) });
  return [
    inheritedFrom && html`<small>from ${link ? html`<a href="${link}">${inheritedFrom}</a>` : inheritedFrom}</small>`,
    owner && !inheritedFrom && row.kind !== 'enum-value' && html`<small>in ${owner}</small>`,
    reason && html`<small>${withCode(reason)}</small>`,
    dates(table, cell, column),
  ];
}

function lacks(row: MemberRow, columnId: string, test: (difference: Difference) => boolean): boolean {
  return row.differences.some(
    (difference) =>
      test(difference) &&
      difference.groups.some(({ value, columns }) => value !== 'present' && columns.includes(columnId)),
  );
}

function plainCell(column: Column, tone: string, content: Content, rows = 1): Cell {
  const markup = render(content);
  return { column, likeness: `${tone} ${rows} ${markup}`, tone, rows, markup };
}

/** A cell with no signature to show, across all of a member's overloads. */
function wholeCell(table: Table, row: MemberRow, cell: MemberCell, column: Column, rows: number): Cell {
  const { status, names, reason, evidence } = cell;
  if (status === 'unknown') return plainCell(column, 'quiet', html`? Unknown <small>${reason}</small>`, rows);
  if (status === 'absent') {
    const tone = lacks(row, column.id, isLoss) ? 'no' : 'quiet';
    return plainCell(
      column,
      tone,
      html`✕ Absent <small>${evidence}${reason && `: ${reason}`}</small>${dates(table, cell, column)}`,
      rows,
    );
  }
  const spelled = names.map((name, index) => html`${index > 0 && ', '}<b>${name}</b>`);
  return plainCell(column, '', [names.length > 0 ? spelled : '✓ Present', provenance(table, row, cell, column)], rows);
}

function cellOn(table: Table, lines: readonly OverloadLine[], line: OverloadLine, column: Column): Cell | undefined {
  const { site, entry, wholeName } = table;
  const { row } = line;
  const { id } = column;
  const cell = cellOf(entry, row, id);
  const first = lines.find((other) => other.forms.has(id));
  if (!first) return line === lines[0] ? wholeCell(table, row, cell, column, lines.length) : undefined;
  const own = line.forms.get(id);
  if (!own) {
    const missing = lacks(row, id, ({ rule, overload }) => rule === 'overload-missing' && overload === line.index);
    return missing ? plainCell(column, 'gap no', '✕ No such overload') : plainCell(column, 'gap quiet', '–');
  }
  const markup = line === first ? render(provenance(table, row, cell, column)) : '';
  const marks = marksOn(site, line, id);
  if (marks) return plainCell(column, '', [signatures(own, marks), new Html(markup)]);
  const className = entry.columns[id]?.names[0] ?? entry.key;
  const forms = own.map((form) =>
    row.kind === 'enum-value' ? wholeName(row, form, column) : withoutSelf(form, className),
  );
  const likeness = forms.map((form) => callShape(form) + render(remarksOn(form))).join() + markup;
  return { column, likeness, forms, markup };
}

const nullables = ({ forms }: Cell): number =>
  forms?.reduce((sum, { signature }) => sum + signature.split(/Optional\[| \| None/).length, 0) ?? 0;

/** The most used column speaks for those that agree with it, and claims no None that one of them does not. */
function contentOf(alike: [Cell, ...Cell[]]): string {
  const speaker = alike.reduce((best, cell) => (rankOf(cell.column) < rankOf(best.column) ? cell : best));
  if (!speaker.forms) return speaker.markup;
  const agreed = alike.length === 1 || alike.every((cell) => nullables(cell) >= nullables(speaker));
  const forms = speaker.forms.map((form) => {
    const signature = withoutPlaceholders(agreed ? form.signature : withoutNullability(form.signature));
    return { ...form, signature };
  });
  return render(signatures(forms)) + speaker.markup;
}

/** The cells of one line of a member. A cell has a class for each column that it covers. */
export function cellsOf(table: Table, lines: readonly OverloadLine[], line: OverloadLine): Html {
  const cells = table.columns.map((column) => cellOn(table, lines, line, column));
  const alike = groupBy(
    cells.filter((cell) => cell !== undefined),
    ({ likeness }) => likeness,
  );
  const contents = new Map([...alike].map(([likeness, same]) => [likeness, contentOf(same)]));
  let markup = '';
  let covered: string[] = [];
  for (const [index, cell] of cells.entries()) {
    if (!cell) continue;
    covered.push(`c${table.site.position(cell.column.id)}`);
    if (cells[index + 1]?.likeness === cell.likeness) continue;
    const spans =
      (covered.length > 1 ? ` colspan="${covered.length}"` : '') +
      ((cell.rows ?? 1) > 1 ? ` rowspan="${cell.rows}"` : '');
    markup += `<td class="${[...covered, ...(cell.tone ? [cell.tone] : [])].join(' ')}"${spans}>${contents.get(cell.likeness)}</td>`;
    covered = [];
  }
  return new Html(markup);
}
