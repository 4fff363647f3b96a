import { diffArrays } from 'diff';
import { foldedWords, meaningfulParagraphs } from '../../../util/prose.ts';

/** A run of words, each with the space after it. */
export interface ProsePart {
  text: string;
  change: 'same' | 'added' | 'removed';
}

interface Word {
  text: string;
  key: string;
}

/** Two texts that need more edits than this are unrelated, and the search for the fewest is quadratic. */
const MAX_EDITS = 400;

/** Punctuation that stands alone stays with the word before it: generators space it differently. */
function wordsOf(doc: string): Word[] {
  const words: Word[] = [];
  for (const text of [...meaningfulParagraphs(doc)].join(' ').split(' ')) {
    const key = foldedWords(text).join(' ');
    const last = words.at(-1);
    if (key === '' && last) last.text += `${text} `;
    else if (key !== '') words.push({ text: `${text} `, key });
  }
  return words;
}

/** Whether two descriptions say the same, but for the spelling of names, snippets and see-also lists. */
export function sameProse(one: string, other: string): boolean {
  const [a, b] = [one, other].map((doc) => foldedWords([...meaningfulParagraphs(doc)].join(' ')).join(' '));
  return a === b;
}

function partOf(words: readonly Word[], change: ProsePart['change']): ProsePart {
  return { text: words.map(({ text }) => text).join(''), change };
}

/** The word-level changes from one description to another, without noise. Unchanged words are spelled as in `to`. */
export function proseDiff(from: string, to: string): ProsePart[] {
  const [before, after] = [wordsOf(from), wordsOf(to)];
  const changes = diffArrays(before, after, { comparator: (a, b) => a.key === b.key, maxEditLength: MAX_EDITS });
  if (!changes) return [partOf(before, 'removed'), partOf(after, 'added')].filter(({ text }) => text !== '');
  return changes.map(({ value, added, removed }) => partOf(value, added ? 'added' : removed ? 'removed' : 'same'));
}
