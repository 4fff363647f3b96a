import { html } from '../../client/dom.ts';
import type { Recorded } from '../example.ts';

/** Real bindings do not run in a browser, so these never follow an edit, and say so. */
export function recordedPanel(recorded: readonly Recorded[], edited: boolean): HTMLElement {
  const entries = recorded.flatMap(({ expression, result, bindings }) => [
    html('dt', {}, expression && html('code', {}, `${expression} → `), html('samp', {}, result)),
    html('dd', {}, bindings.join(', ')),
  ]);
  return html(
    'div',
    { class: 'recorded' },
    html('p', {}, html('strong', {}, 'Recorded on real bindings'), edited && ' for the example before your edit'),
    html('dl', {}, ...entries),
  );
}
