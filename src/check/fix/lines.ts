// Python takes LF, CRLF and CR for line ends, and a fix keeps whichever a file has.

export function lineStart(text: string, offset: number): number {
  let start = offset;
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--;
  return start;
}

export function lineEnd(text: string, offset: number): number {
  let end = offset;
  while (end < text.length && text[end] !== '\n' && text[end] !== '\r') end++;
  return end;
}

/** What ends the line at `offset`, or nothing if it is the last and has no end. */
export function breakAfter(text: string, offset: number): string {
  const end = lineEnd(text, offset);
  return text.startsWith('\r\n', end) ? '\r\n' : text.charAt(end);
}

/** The line end for a line that is added near `offset`. */
export function newlineNear(text: string, offset: number): string {
  return breakAfter(text, offset) || breakAfter(text, 0) || '\n';
}

export function indentAt(text: string, offset: number): string {
  return /^[ \t\f]*/.exec(text.slice(lineStart(text, offset), offset))?.[0] ?? '';
}
