import { printable } from '../util/printable.ts';
import { type TextStyle, wrapText } from '../util/text-style.ts';
import type { LookupResult } from './result.ts';

type Colour = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

const CONTINUATION = '    ';

/** Keeps text on one line. `Page.toString` makes its spaces plain again. */
function unbroken(text: string): string {
  return text.replaceAll(' ', '\u00a0');
}

/** Wrapped, indented lines for a terminal. All text passes through here, and so is made printable. */
export class Page {
  readonly #lines: string[] = [];

  constructor(
    readonly style: TextStyle,
    readonly sources: LookupResult['sources'],
  ) {}

  labels(ids: readonly string[]): string {
    return ids.map((id) => unbroken(this.sources.find((each) => each.id === id)?.label ?? id)).join(', ');
  }

  write(depth: number, text: string, colour?: Colour, hangingIndent = ''): void {
    const { colors, width } = this.style;
    const indent = '  '.repeat(depth);
    for (const line of wrapText(text, width - indent.length, hangingIndent)) {
      this.#lines.push(indent + (colour ? colors[colour](line) : line));
    }
  }

  /** A declaration or an expression. It breaks after commas where it can, and its continuation lines are set in. */
  code(depth: number, text: string): void {
    const room = this.style.width - 2 * depth - CONTINUATION.length - 1;
    for (const line of text.split('\n')) {
      const pieces = line.split(', ').map((piece) => (piece.length <= room ? unbroken(piece) : piece));
      this.write(depth, pieces.join(', '), undefined, CONTINUATION);
    }
  }

  /** Code to paste, which is never wrapped. */
  verbatim(depth: number, text: string): void {
    for (const line of text.split('\n')) this.#lines.push(line && '  '.repeat(depth) + printable(line));
  }

  heading(title: string, aside: string): void {
    const { colors, width } = this.style;
    this.gap();
    if (title.length + aside.length + 2 > width) {
      this.write(0, title, 'bold');
      this.write(0, aside, 'dim');
    } else {
      this.#lines.push(`${colors.bold(printable(title))}  ${colors.dim(printable(aside))}`);
    }
  }

  gap(): void {
    if (this.#lines.at(-1)) this.#lines.push('');
  }

  toString(): string {
    return `${this.#lines.join('\n').replaceAll('\u00a0', ' ').trimEnd()}\n`;
  }
}
