// Loaded only when a result may have an answer: it brings the writer of code and the replacements.
import { type Answer, answerTo } from '../../../search/answer.ts';
import { withClasses } from '../../client/classes.ts';
import '../../client/copy.ts';
import { chosenColumns } from '../../client/preferences.ts';
import type { Found } from './protocol.ts';
import { element } from './result-item.ts';

function sentence(text: string): HTMLElement {
  return element(
    'p',
    '',
    ...text.split('`').map((part, position) => (position % 2 ? element('code', '', part) : part)),
  );
}

function partsOf({ label, why, signatures, code }: Answer): HTMLElement[] {
  const parts = why.map(sentence);
  if (signatures)
    parts.push(element('ul', '', ...signatures.map((each) => element('li', '', element('code', '', each)))));
  if (!code) return parts;
  const button = Object.assign(element('button', '', 'Copy'), { type: 'button' });
  button.dataset.copy = '';
  const listing = element('div', 'copyable', element('pre', '', element('code', '', code)), button);
  return [...parts, element('p', 'answer-label', `In ${label}, write`), listing];
}

/** What the answer to the first result shows; nothing if it has none. */
export async function answerParts(
  { question, hit, columns }: NonNullable<Found['toAnswer']>,
  column: string,
): Promise<HTMLElement[]> {
  const reader = { columns, only: column ? [column] : [], preferred: chosenColumns() };
  const answer = await withClasses((entryOf) => answerTo(question, hit, { ...reader, entryOf }));
  return answer ? partsOf(answer) : [];
}
