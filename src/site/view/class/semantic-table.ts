import { inLanguage } from '../../../code/index.ts';
import type { Column, Difference } from '../../../schema/model.ts';
import { isFailure } from '../../../schema/results.ts';
import { fragmentOf } from '../../../schema/urls.ts';
import { groupBy } from '../../../util/collections.ts';
import { type Content, Html, html, render, withCode } from '../../../util/html.ts';
import { exampleOf } from '../../playground/example.ts';
import { causeText, type Outcome, outcomesOf, titleOf } from '../behaviours.ts';
import type { Site } from '../site.ts';
import { concernAttribute } from './difference-notes.ts';
import type { SemanticSection } from './semantic-sections.ts';

const INLINE_KEY = /(?<=<code>)Q\w+(?:::\w+)+/g;

/** `stated` is for what a source says, as opposed to what a program printed. */
export function renderResult(result: string, stated: boolean): Content {
  return stated ? result : html`<samp${isFailure(result) && html` class="failure"`}>${result}</samp>`;
}

/** The line of advice for each language that spells it otherwise. A reader sees that of their columns. */
function adviceLine(site: Site, advice: string, columns: readonly Column[]): Content {
  const versions = [...groupBy(columns, (column) => inLanguage(advice, site.target(column)))];
  if (versions.length < 2) return withCode(versions[0]?.[0] ?? advice);
  return versions.map(([text, same]) => {
    const labels = same.map(({ label }) => label).join(', ');
    return html`<span data-in="${site.mask(same.map(({ id }) => id))}"><i>${labels}</i>: ${withCode(text)}</span> `;
  });
}

/** What to write instead: a line, and its note where it has one. With a `column`, both are in its language. */
export function behaviourAdvice(site: Site, { behaviour, columns }: Difference, column?: Column): Content {
  const { advice: words, note: id } = behaviour ?? {};
  const readers = column ? [column] : site.columns.filter((each) => columns.includes(each.id));
  const advice = words && adviceLine(site, words, readers);
  const body = id && site.notes.get(id);
  const note = body && column ? body.replace(INLINE_KEY, (key) => render(inLanguage(key, site.target(column)))) : body;
  if (!note) return advice && html`<p class="advice">${advice}</p>`;
  return html`<details class="advice"><summary>${advice ?? 'What to write instead'}</summary><div class="prose">${new Html(note)}</div></details>`;
}

function outcomeRow(site: Site, { columns, expression, result, evidence }: Outcome, isFirst: boolean): Content {
  const labels = columns.map(({ column, version }) => {
    const label = version && evidence === 'measured' ? `${site.label(column)} (${version})` : site.label(column);
    return html`<span data-of="${site.mask([column])}">${label}</span>`;
  });
  const cells = html`<td class="expression">${expression}</td><td class="result">${renderResult(result, !expression)}</td><td class="evidence ${evidence}">${evidence}</td>`;
  return html`<tr class="outcome${isFirst && ' first'}" data-of="${site.mask(columns.map(({ column }) => column))}"><th scope="row">${labels}</th>${cells}</tr>`;
}

function runnable(site: Site, difference: Difference): Content {
  const example = exampleOf(difference, (column) => site.label(column));
  return (
    example &&
    html`<runnable-example class="needs-script" data-example="${JSON.stringify(example)}"><button type="button" class="quiet" aria-expanded="false">Run and edit, in JavaScript</button></runnable-example>`
  );
}

function renderSection(site: Site, { difference, places, siblings }: SemanticSection, nested: boolean): Content {
  const names = places.map(
    ({ entry, row, anchor }) =>
      html`<code id="${anchor}">${row ? html`<a href="${fragmentOf(row.name)}">${row.name}</a>` : entry.key}</code>`,
  );
  const title = titleOf(difference);
  const defect = difference.rule === 'doc-defect' && title !== difference.message && html`<p>${difference.message}</p>`;
  const heading = html`<tr><th scope="rowgroup" colspan="4">${names}<span>${withCode(title)}</span><small>${causeText(difference)}</small>${defect}</th></tr>`;
  const outcomes = outcomesOf(difference).map((group) =>
    group.map((outcome, index) => outcomeRow(site, outcome, index === 0)),
  );
  const more =
    siblings.length > 0 &&
    html`<details><summary>More like it in this class</summary>${semanticTable(site, siblings, true)}</details>`;
  const footer = [!nested && behaviourAdvice(site, difference), runnable(site, difference), more].filter(Boolean);
  const concern = concernAttribute(site, [difference, ...siblings.map((each) => each.difference)]);
  return html`<tbody${concern}>${heading}${outcomes}${footer.length > 0 && html`<tr><td colspan="4">${footer}</td></tr>`}</tbody>`;
}

/** A nested table stands under a section of the same kind, which has given the advice. */
export function semanticTable(site: Site, sections: readonly SemanticSection[], nested = false): Content {
  const head = ['In', 'Expression', 'Result', 'Evidence'].map((title) => html`<th scope="col">${title}</th>`);
  return html`<table class="semantic"><thead><tr>${head}</tr></thead>${sections.map((each) => renderSection(site, each, nested))}</table>`;
}
