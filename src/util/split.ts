export interface Syntax {
  /** Whether `<` and `>` are brackets. `->`, `=>`, `<<`, `<=` and a `>` that closes nothing never are. */
  angles?: boolean;
  /** The characters that open a string. Rust passes `"` alone, because of lifetimes. */
  quotes?: string;
}

const CLOSER_OF: Readonly<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

function endOfString(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== text[start]) index += text[index] === '\\' ? 2 : 1;
  return index;
}

function opensAngle(text: string, index: number): boolean {
  return text[index - 1] !== '<' && text[index + 1] !== '<' && text[index + 1] !== '=';
}

/**
 * Calls `visit` at each index that is outside brackets and strings, the outermost brackets themselves included,
 * until it returns true. Gives that index, or -1. One pass.
 */
function scan(text: string, from: number, syntax: Syntax, visit: (index: number) => boolean): number {
  const { angles = true, quotes = `"'` } = syntax;
  const expected: string[] = [];
  for (let index = from; index < text.length; index++) {
    const char = text.charAt(index);
    if (char === ')' || char === ']' || char === '}') {
      // A `<` that is still open here was a comparison.
      while (expected.at(-1) === '>') expected.pop();
      expected.pop();
    } else if (char === '>' && expected.at(-1) === '>' && text[index - 1] !== '-' && text[index - 1] !== '=') {
      expected.pop();
    }
    if (expected.length === 0 && visit(index)) return index;
    if (char === '(' || char === '[' || char === '{') expected.push(CLOSER_OF[char] ?? '');
    else if (char === '<' && angles && opensAngle(text, index)) expected.push('>');
    else if (quotes.includes(char)) index = endOfString(text, index);
  }
  return -1;
}

/** The first index at or after `from` at which `needle` starts outside brackets and strings, or -1. */
export function indexOfTopLevel(text: string, needle: string, syntax: Syntax = {}, from = 0): number {
  return scan(text, from, syntax, (index) => text.startsWith(needle, index));
}

/** The index of the bracket that closes the one at `open`, or -1. */
export function closingBracket(text: string, open: number, syntax: Syntax = {}): number {
  const end = scan(text, open, syntax, (index) => index > open);
  return text[end] === (CLOSER_OF[text.charAt(open)] ?? '>') ? end : -1;
}

/** The trimmed, non-empty parts between separators that are outside brackets and strings. */
export function splitTopLevel(text: string, separator = ',', syntax: Syntax = {}): string[] {
  const parts: string[] = [];
  let start = 0;
  scan(text, 0, syntax, (index) => {
    if (index >= start && text.startsWith(separator, index)) {
      parts.push(text.slice(start, index));
      start = index + separator.length;
    }
    return false;
  });
  parts.push(text.slice(start));
  return parts.map((part) => part.trim()).filter((part) => part !== '');
}
