import { RULES } from '../../model/rules/index.ts';
import type { Difference } from '../../schema/model.ts';
import { fragmentOf } from '../../schema/urls.ts';
import { type Content, html, withCode } from '../../util/html.ts';
import { semanticsOf, titleOf } from './behaviours.ts';
import { parameterOf } from './marks.ts';
import type { Place, Site } from './site.ts';

/** The cells of the table say all there is to say about these. */
const SHOWN_IN_CELLS = new Set(['absent', 'binding-only', 'overload-missing', 'deprecated', 'enum-scoping']);

/** A value such as `not taken` or `required`, as opposed to a name or a type. */
const PHRASE = /^(?:[a-z]+ [a-z(].*|required|optional|lacking|given)$/;

export function ruleTitle(id: string): string {
  return RULES.find((rule) => rule.id === id)?.title ?? id;
}

/** Each value with its columns. Those that the reader has not chosen are hidden, as their cells are. */
export function groupValues(site: Site, { groups }: Difference): Content {
  return groups.map(({ value, columns }) => {
    const labels = columns.map((id) => html`<i data-of="${site.mask([id])}"> ${site.label(id)}</i>`);
    return html`<span data-of="${site.mask(columns)}">${PHRASE.test(value) ? html`<em>${value}</em>` : html`<code>${value}</code>`} in${labels}</span> `;
  });
}

function signatureNote(site: Site, { row }: Place, difference: Difference): Content {
  const parameter = difference.rule === 'keyword-name' ? undefined : parameterOf(difference);
  const subject = row?.overloads.length === 1 ? parameter : difference.subject;
  const basis = `${difference.evidence}${difference.cause === 'qt-version' ? ', due to the Qt version' : ''}`;
  const title = html`<b>${ruleTitle(difference.rule)}${subject && html` <code>${subject}</code>`}</b>`;
  return html`<p class="difference" data-groups="${site.groupMasks([difference])}">${title} ${groupValues(site, difference)}<small>${basis}</small></p>`;
}

/** The lines under a member's signatures. */
export function differenceNotes(site: Site, place: Place): Content[] {
  const semantics = semanticsOf(place);
  const { differences } = place.row ?? place.entry;
  const others = differences.filter(
    (difference) => !SHOWN_IN_CELLS.has(difference.rule) && !semantics.some((each) => each.difference === difference),
  );
  const links = semantics.map(({ difference, anchor }) => {
    const link = html`<a href="${fragmentOf(anchor)}">${withCode(titleOf(difference))}</a>`;
    return html`<p class="difference"${concernAttribute(site, difference)}><b>${ruleTitle(difference.rule)}</b> ${link}</p>`;
  });
  const advice = differences.flatMap((difference) =>
    difference.advice
      ? html`<p class="difference"${concernAttribute(site, difference)}><b>With Qt 6</b> <em>${withCode(difference.advice)}</em></p>`
      : [],
  );
  return [...advice, ...others.map((difference) => signatureNote(site, place, difference)), ...links];
}

/** A trap or a defect with a single group concerns whoever has chosen one of its columns. */
function concernAttribute(site: Site, difference: Difference): Content {
  return difference.groups.length > 1
    ? html` data-groups="${site.groupMasks([difference])}"`
    : html` data-of="${site.mask(difference.columns)}"`;
}
