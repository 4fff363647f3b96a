import { countUpTo } from './python/scopes.ts';

export interface Lines {
  lineCount: number;
  /** Both count from 1. */
  placeOf(offset: number): { line: number; column: number };
}

export function linesOf(text: string): Lines {
  const starts = [0];
  for (const end = /\r\n?|\n/g; end.test(text); ) starts.push(end.lastIndex);
  return {
    lineCount: starts.length - Number(starts.at(-1) === text.length && text !== ''),
    placeOf(offset) {
      const line = countUpTo(starts, offset, (start) => start);
      return { line, column: offset - (starts[line - 1] ?? 0) + 1 };
    },
  };
}
