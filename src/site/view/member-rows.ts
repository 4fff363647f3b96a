import { cellOf } from '../../model/cells.ts';
import type { ClassEntry, Column, MemberRow, Origin } from '../../schema/model.ts';
import { anchorOf, fragmentOf } from '../../schema/urls.ts';
import { type Content, html } from '../../util/html.ts';
import { descriptions } from './descriptions.ts';
import { differenceNotes } from './difference-notes.ts';
import { gapCell, provenance, wholeCell } from './member-cells.ts';
import { type OverloadLine, overloadLines } from './overload-lines.ts';
import { signatures } from './signature-cell.ts';
import type { Site } from './site.ts';

const ORIGINS: Readonly<Record<Origin, string>> = {
  cpp: '',
  'binding-only': 'binding only',
  newer: 'newer than the C++ docs',
  undocumented: 'not in the C++ docs',
  unexplained: 'not in the C++ docs',
};

function rowspan(rows: number): Content {
  return rows > 1 && html` rowspan="${rows}"`;
}

function nameCell(site: Site, row: MemberRow, rows: number): Content {
  // That two texts differ changes no code.
  const differences = row.differences.filter(({ cause }) => cause !== 'docs');
  const groups = differences.length > 0 && html` data-groups="${site.groupMasks(differences)}"`;
  const origin = ORIGINS[row.origin];
  const link = html`<a href="${fragmentOf(row.name)}">${row.name}</a>`;
  const kind = row.kind === 'enum' || row.kind === 'flags' ? row.kind : '';
  const isProperty = site.columns.some(
    ({ id, language }) => language === 'cpp' && row.columns[id]?.forms.some(({ member }) => member.kind === 'property'),
  );
  const remark = [kind, isProperty && row.kind !== 'property' && 'property', origin].filter(Boolean).join(', ');
  return html`<th scope="rowgroup"${rowspan(rows)}${groups}>${link}${remark && html`<small>${remark}</small>`}</th>`;
}

/** A member's rows in the side-by-side table: one for each overload, then one for what differs. */
export function renderMember(site: Site, entry: ClassEntry, row: MemberRow, columns: readonly Column[]): Content {
  const lines = overloadLines(row, columns);
  const notes = [...differenceNotes(site, { entry, row }), ...descriptions(site, { entry, row })];
  const cellsOf = (line: OverloadLine): Content =>
    columns.map(({ id }) => {
      const [cell, position] = [cellOf(entry, row, id), site.position(id)];
      const first = lines.find((other) => other.forms.has(id));
      if (!first) return line === lines[0] && wholeCell(site, row, cell, position, rowspan(lines.length));
      if (!line.forms.has(id)) return gapCell(line, id, position);
      return html`<td class="c${position}">${signatures(site, line, id)}${line === first && provenance(site, row, cell)}</td>`;
    });
  const onlyIn = (ids: string[]): Content => ids.length < site.columns.length && html` data-of="${site.mask(ids)}"`;
  const rows = lines.map((line) => {
    const name = line === lines[0] && nameCell(site, row, lines.length + Number(notes.length > 0));
    return html`<tr${lines.length > 1 && onlyIn([...line.forms.keys()])}>${name}${cellsOf(line)}</tr>`;
  });
  const why = notes.length > 0 && html`<tr class="why"><td colspan="${columns.length}">${notes}</td></tr>`;
  const having = columns.map(({ id }) => id).filter((id) => row.columns[id]?.status === 'present');
  return html`<tbody id="${anchorOf(row.name)}"${onlyIn(having)}>${rows}${why}</tbody>\n`;
}
