import type { Difference, MemberCell, MemberRow } from '../../schema/model.ts';
import { type Content, html } from '../../util/html.ts';
import type { OverloadLine } from './overload-lines.ts';
import type { Site } from './site.ts';

/** What qualifies a present cell: where the member comes from, and why it is thought to be there. */
export function provenance(site: Site, row: MemberRow, { inheritedFrom, owner, reason }: MemberCell): Content {
  const base = inheritedFrom ? site.entry(inheritedFrom) : undefined;
  const place = base && (site.place(`${base.key}::${row.name}`) ?? { entry: base });
  return [
    inheritedFrom &&
      html`<small>from ${place ? html`<a href="${site.link(place)}">${inheritedFrom}</a>` : inheritedFrom}</small>`,
    owner && !inheritedFrom && html`<small>in ${owner}</small>`,
    reason && html`<small>${reason}</small>`,
  ];
}

/** That C++ has no `__bool__`, Python no destructor, or Qt 5 no Qt 3 support is not to catch the eye. */
function isLoss({ rule, pattern }: Difference): boolean {
  return (rule === 'absent' || rule === 'binding-only') && pattern !== 'qt3-support';
}

function lacks(row: MemberRow, columnId: string, test: (difference: Difference) => boolean): boolean {
  const groups = row.differences.filter(test).flatMap((difference) => difference.groups);
  return groups.some(({ value, columns }) => value !== 'present' && columns.includes(columnId));
}

/** A cell with no signature to show, across all of a member's overloads. */
export function wholeCell(site: Site, row: MemberRow, cell: MemberCell, position: number, span: Content): Content {
  const { status, names, reason, evidence } = cell;
  if (status === 'unknown') return html`<td class="c${position} quiet"${span}>? Unknown <small>${reason}</small></td>`;
  if (status === 'absent') {
    const tone = lacks(row, site.columns[position]?.id ?? '', isLoss) ? 'no' : 'quiet';
    return html`<td class="c${position} ${tone}"${span}>✕ Absent <small>${evidence}${reason && `: ${reason}`}</small></td>`;
  }
  const spelled = names.map((name) => html`<code><b>${name}</b></code>`);
  return html`<td class="c${position}"${span}>${names.length > 0 ? spelled : '✓ Present'}${provenance(site, row, cell)}</td>`;
}

/** A cell whose column has the member, but nothing that serves this overload. */
export function gapCell({ row, index }: OverloadLine, columnId: string, position: number): Content {
  const missing = lacks(row, columnId, ({ rule, overload }) => rule === 'overload-missing' && overload === index);
  return missing
    ? html`<td class="c${position} gap no">✕ No such overload</td>`
    : html`<td class="c${position} gap quiet">–</td>`;
}
