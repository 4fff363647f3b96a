import { RULES } from '../../../model/rules/index.ts';
import type { Difference } from '../../../schema/model.ts';
import { fragmentOf } from '../../../schema/urls.ts';
import { type Content, html, withCode } from '../../../util/html.ts';
import { isSemantic, semanticsOf, titleOf } from '../behaviours.ts';
import type { Place, Site } from '../site.ts';
import { failingIn } from './grades.ts';
import { parameterOf } from './marks.ts';

/** The cells of the table say all there is to say about these. */
const SHOWN_IN_CELLS = new Set(['absent', 'binding-only', 'overload-missing', 'deprecated', 'enum-scoping']);

/** A value such as `not taken` or `required`, as opposed to a name or a type. */
const PHRASE = /^(?:[a-z]+ [a-z(].*|required|optional|lacking|given)$/;

export function ruleTitle(id: string): string {
  return RULES.find((rule) => rule.id === id)?.title ?? id;
}

/** Names columns after some words. The browser leaves out those that the reader has not chosen, or else all of it. */
export function inColumns(site: Site, words: Content, ids: readonly string[]): Content {
  if (ids.length === 0) return false;
  const labels = site.columns.flatMap(({ id, label }) => (ids.includes(id) ? label : []));
  return html`<span data-in="${site.mask(ids)}">${words} <i>${labels.join(', ')}</i></span> `;
}

/** Each value with its columns. */
export function groupValues(site: Site, { groups }: Difference): Content {
  return groups.map(({ value, columns }) =>
    inColumns(site, [PHRASE.test(value) ? html`<em>${value}</em>` : html`<code>${value}</code>`, ' in'], columns),
  );
}

function signatureNote(site: Site, { row }: Place, difference: Difference): Content {
  const parameter = difference.rule === 'keyword-name' ? undefined : parameterOf(difference);
  const subject = row?.overloads.length === 1 ? parameter : difference.subject;
  const basis = `${difference.evidence}${difference.cause === 'qt-version' ? ', due to the Qt version' : ''}`;
  const title = html`<b>${ruleTitle(difference.rule)}${subject && html` <code>${subject}</code>`}</b>`;
  return html`<p class="difference" data-groups="${site.groupMasks([difference])}">${title} ${groupValues(site, difference)}<small>${basis}</small></p>`;
}

/** The lines under a member's signatures. */
export function differenceNotes(site: Site, place: Place, saidOnce: ReadonlySet<Difference>): Content[] {
  const { differences } = place.row ?? place.entry;
  const others = differences.filter(
    (difference) => !SHOWN_IN_CELLS.has(difference.rule) && !isSemantic(difference) && !saidOnce.has(difference),
  );
  const links = semanticsOf(place).flatMap(({ difference, anchor }) => {
    if (saidOnce.has(difference)) return [];
    const link = html`<a href="${fragmentOf(anchor)}">${withCode(titleOf(difference))}</a>`;
    const failing = inColumns(site, 'fails in', failingIn(difference));
    return html`<p class="difference"${concernAttribute(site, [difference])}><b>${ruleTitle(difference.rule)}</b> ${link} ${failing}</p>`;
  });
  return [...others.map((difference) => signatureNote(site, place, difference)), ...links];
}

/** A trap or a defect with a single group concerns whoever has chosen one of its columns. */
export function concernAttribute(site: Site, differences: readonly Difference[]): Content {
  const split = differences.filter(({ groups, cause }) => groups.length > 1 && cause !== 'docs');
  return split.length > 0
    ? html` data-groups="${site.groupMasks(split)}"`
    : html` data-of="${site.mask(differences.flatMap(({ columns }) => columns))}"`;
}
