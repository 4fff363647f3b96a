import picocolors from 'picocolors';
import { printable } from './printable.ts';

/** How text for a terminal is laid out. */
export interface TextStyle {
  colors: ReturnType<typeof picocolors.createColors>;
  width: number;
  /** Lists every finding, where a report would fold many into a count. */
  listsAll?: boolean | undefined;
}

export const PLAIN: TextStyle = { colors: picocolors.createColors(false), width: 80 };

/** Makes text printable and breaks it at spaces. A longer word stays whole, so that it can be copied. */
export function wrapText(text: string, width: number, hangingIndent = ''): string[] {
  const [first = '', ...words] = printable(text).split(' ');
  const lines: string[] = [];
  let line = first;
  for (const word of words) {
    const fits = line.length + 1 + word.length <= width;
    if (!fits) lines.push(line);
    line = fits ? `${line} ${word}` : hangingIndent + word;
  }
  return [...lines, line];
}
