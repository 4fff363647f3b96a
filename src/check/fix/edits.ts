import type { Range } from '../python/syntax.ts';

export interface Edit extends Range {
  text: string;
  /** Orders insertions at one offset, lowest first: what closes an inner expression, then what opens an outer one. */
  rank?: number;
}

/** The edits in the order of the text, with those that touch joined into one. They must not overlap. */
export function joinEdits(edits: readonly Edit[]): Edit[] {
  const sorted = edits.toSorted((a, b) => a.start - b.start || a.end - b.end || (a.rank ?? 0) - (b.rank ?? 0));
  const joined: Edit[] = [];
  for (const { start, end, text } of sorted) {
    const last = joined.at(-1);
    if (last?.end === start) Object.assign(last, { end, text: last.text + text });
    else joined.push({ start, end, text });
  }
  return joined;
}

/** Takes what `joinEdits` gives. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  const pieces = edits.map((edit, index) => text.slice(edits[index - 1]?.end ?? 0, edit.start) + edit.text);
  return pieces.join('') + text.slice(edits.at(-1)?.end ?? 0);
}

const isWordAt = (text: string, index: number): boolean => /[\p{L}\p{N}_]/u.test(text.charAt(index));

/** The edit that makes a range read `wanted`, without the whole words and marks that stay at either end. */
export function narrowEdit(source: string, range: Range, wanted: string): Edit[] {
  const old = source.slice(range.start, range.end);
  if (old === wanted) return [];
  const most = Math.min(old.length, wanted.length);
  let head = 0;
  while (head < most && old[head] === wanted[head]) head++;
  while (isWordAt(old, head - 1) && (isWordAt(old, head) || isWordAt(wanted, head))) head--;
  let tail = 0;
  while (tail < most - head && old.at(-1 - tail) === wanted.at(-1 - tail)) tail++;
  const splitsWord = (text: string): boolean =>
    isWordAt(text, text.length - tail) && isWordAt(text, text.length - tail - 1);
  while (tail > 0 && (splitsWord(old) || splitsWord(wanted))) tail--;
  // A place is a line and a column, so an edit cannot begin or end inside a CRLF.
  if (old[head - 1] === '\r' && old[head] === '\n') head--;
  if (old[old.length - tail - 1] === '\r' && old[old.length - tail] === '\n') tail--;
  return [{ start: range.start + head, end: range.end - tail, text: wanted.slice(head, wanted.length - tail) }];
}

export function overlaps(one: Range, other: Range): boolean {
  return one.start < other.end && other.start < one.end;
}

export function contains(outer: Range, inner: Range): boolean {
  return outer.start <= inner.start && inner.end <= outer.end;
}
