import type { MemberRow, Origin } from '../../../schema/model.ts';
import { anchorOf, fragmentOf } from '../../../schema/urls.ts';
import { type Content, html, webUrl } from '../../../util/html.ts';
import { byUse } from '../columns.ts';
import { programsUsing } from '../usage.ts';
import { adviceNotes } from './advice.ts';
import { descriptions } from './descriptions.ts';
import { differenceNotes } from './difference-notes.ts';
import { gradeAttributes, gradesOf } from './grades.ts';
import { cellsOf } from './member-cells.ts';
import { overloadLines } from './overload-lines.ts';
import type { Table } from './table.ts';

const ORIGINS: Readonly<Record<Origin, string>> = {
  cpp: '',
  'binding-only': 'binding only',
  newer: 'newer than the C++ docs',
  undocumented: 'not in the C++ docs',
  unexplained: 'not in the C++ docs',
};

/** The newest C++ docs that have it, which bindings mostly copy. An opened row links to each column's own. */
function docsLink({ columns }: Table, row: MemberRow): Content {
  const documented = columns.filter(({ id }) => row.columns[id]?.forms[0]?.url);
  const column = documented.findLast(({ language }) => language === 'cpp') ?? byUse(documented)[0];
  const url = column && webUrl(row.columns[column.id]?.forms[0]?.url);
  return url && html`<a class="docs" href="${url}" title="In the docs of ${column.label}">docs</a>`;
}

function nameCell(table: Table, row: MemberRow, rows: number): Content {
  const { site, columns, saidOnce } = table;
  const graded = row.differences.flatMap((difference) =>
    gradesOf(site, difference).map((each) =>
      saidOnce.has(difference) ? { ...each, grade: 'pattern' as const } : each,
    ),
  );
  const link = html`<a href="${fragmentOf(row.name)}">${row.name}</a>`;
  const kind = row.kind === 'enum' || row.kind === 'flags' ? row.kind : '';
  const isProperty = columns.some(
    ({ id, language }) => language === 'cpp' && row.columns[id]?.forms.some(({ member }) => member.kind === 'property'),
  );
  const remark = [kind, isProperty && row.kind !== 'property' && 'property', ORIGINS[row.origin]].filter(Boolean);
  const attributes = [rows > 1 && html` rowspan="${rows}"`, gradeAttributes(site, graded)];
  return html`<th scope="rowgroup"${attributes}>${link}${docsLink(table, row)}${remark.length > 0 && html`<small>${remark.join(', ')}</small>`}</th>`;
}

/** A member's rows in the side-by-side table: one for each overload, then one for what differs. */
export function renderMember(table: Table, row: MemberRow): Content {
  const { site, entry, columns } = table;
  const lines = overloadLines(row, columns);
  const place = { entry, row };
  const notes = [
    ...adviceNotes(table, row),
    ...differenceNotes(site, place, table.saidOnce),
    ...descriptions(site, place),
  ];
  const onlyIn = (ids: string[]): Content => ids.length < columns.length && html` data-of="${site.mask(ids)}"`;
  const rows = lines.map((line) => {
    const name = line === lines[0] && nameCell(table, row, lines.length + Number(notes.length > 0));
    return html`<tr${lines.length > 1 && onlyIn([...line.forms.keys()])}>${name}${cellsOf(table, lines, line)}</tr>`;
  });
  const why = notes.length > 0 && html`<tr class="why"><td colspan="${columns.length}">${notes}</td></tr>`;
  const having = columns.map(({ id }) => id).filter((id) => row.columns[id]?.status === 'present');
  const uses = row.differences.length > 0 && programsUsing(row.key);
  return html`<tbody id="${anchorOf(row.name)}"${onlyIn(having)}${!!uses && html` data-uses="${uses}"`}>${rows}${why}</tbody>\n`;
}
