import { html } from '../../client/dom.ts';
import type { Result, Results, Step } from '../outcome.ts';
import { drawing, type Layer } from './drawing.ts';
import { viewportFor } from './viewport.ts';

const COLOURS = 5;
const LETTERS = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ';
/** The one version that no real Qt was run for. */
const UNMEASURED = '4.8';

type Marker = Omit<Layer, 'shapes'>;

/** A row for each statement and a column for each version, with the drawings beneath. */
export function resultsTable({ versions, steps }: Results): HTMLElement {
  const drawn = steps.filter(({ results }) => results.some((result) => result?.shapes.length));
  const markers = new Map(drawn.map((step, index): [Step, Marker] => [step, markerAt(index)]));
  const labels = versions.map((version) => `Qt ${version}${version === UNMEASURED ? ' (inferred)' : ''}`);
  const heads = labels.map((label) => html('th', { scope: 'col' }, label));
  const table = html(
    'table',
    { style: `--versions: ${versions.length}` },
    html('caption', {}, 'Computed by the reference implementation'),
    html('thead', {}, html('tr', {}, html('th', { scope: 'col' }, 'Statement'), ...heads)),
    html('tbody', {}, ...steps.map((step) => stepRow(step, labels, markers.get(step))), drawingsRow(markers, labels)),
  );
  // With many versions it scrolls, and must then be within the keyboard's reach.
  return html('div', { tabindex: 0, role: 'group', 'aria-label': 'Results' }, table);
}

export function summaryOf({ steps }: Results): string {
  if (steps.length === 0) return 'Nothing to show. Write an expression or a declaration.';
  const count = steps.filter(differs).length;
  if (count > 0) return `${count === 1 ? '1 result differs' : `${count} results differ`} between versions.`;
  return steps.some(({ results }) => results[0]?.failed) ? 'It fails in every version.' : 'The same in every version.';
}

function differs({ results }: Step): boolean {
  return new Set(results.map((result) => result?.text)).size > 1;
}

function markerAt(index: number): Marker {
  return { letter: LETTERS[index] ?? String(index + 1), colour: `colour-${index % COLOURS}` };
}

function stepRow(step: Step, labels: readonly string[], marker: Marker | undefined): HTMLElement {
  const same = !differs(step);
  const letter = html('b', { class: `letter ${marker?.colour ?? ''}` }, marker?.letter);
  const note = !same && html('span', { class: 'tag' }, 'differs');
  return html(
    'tr',
    { class: same ? 'same' : 'differs' },
    html('th', { scope: 'row' }, html('div', {}, letter, html('code', {}, step.source), note)),
    ...spansOf(step.results).map(([first, end]) =>
      html(
        'td',
        { colspan: end - first, 'data-version': labels.slice(first, end).join(', ') },
        cell(step.results[first]),
      ),
    ),
  );
}

/** The columns of each cell. Errors are long, so neighbours that fail alike share one. */
function spansOf(results: Step['results']): [first: number, end: number][] {
  const repeats = (index: number): boolean =>
    !!results[index]?.failed && results[index].text === results[index - 1]?.text;
  const firsts = [...results.keys()].filter((index) => !repeats(index));
  return firsts.map((first, index) => [first, firsts[index + 1] ?? results.length]);
}

function cell(result: Result | undefined): HTMLElement {
  if (!result) return html('small', {}, 'not reached');
  const text = html('samp', { class: result.failed && 'failed' }, result.text);
  const swatches = (result.swatches ?? []).map(swatch);
  return html('div', {}, ...swatches, text, result.warning && html('small', {}, result.warning));
}

/** The text beside it says the same, so it has no label. The shifts make a number of whatever the worker sent. */
function swatch(argb: number): HTMLElement {
  const rgba = (((argb << 8) | (argb >>> 24)) >>> 0).toString(16).padStart(8, '0');
  return html('span', { class: 'swatch', style: `--swatch: #${rgba}` });
}

/** All drawings share one viewport, so that what differs between them shows. */
function drawingsRow(markers: ReadonlyMap<Step, Marker>, labels: readonly string[]): HTMLElement | undefined {
  const layersOf = (version: number): Layer[] =>
    [...markers].map(([{ results }, marker]) => ({ ...marker, shapes: results[version]?.shapes ?? [] }));
  const versions = labels.map((_, index) => layersOf(index));
  const viewport = viewportFor(versions.flat().flatMap(({ shapes }) => shapes));
  if (!viewport) return undefined;
  const same = new Set(versions.map((layers) => JSON.stringify(layers))).size === 1;
  const cells = versions.map((layers, index) =>
    html(
      'td',
      { 'data-version': labels[index] },
      drawing(layers, viewport, `The lettered results in ${labels[index]}`),
    ),
  );
  const legend = html(
    'small',
    {},
    'y points down. A dot marks where a shape starts, and dashes a negative size. A transform is the unit square and its image. For a result that is no shape, its operands are drawn.',
  );
  return html(
    'tr',
    { class: `drawings ${same ? 'same' : ''}` },
    html('th', { scope: 'row' }, 'Drawn', legend),
    ...cells,
  );
}
