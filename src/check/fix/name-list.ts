import { byText } from '../../util/order.ts';

const BREAK = /[\r\n]/;
const hasComment = (gap: string): boolean => gap.includes('#');
const withoutComma = (gap: string): string => gap.replace(/^[ \t]*,?[ \t]*/, '');

const caseBlind = (a: string, b: string): number => byText(a.toLowerCase(), b.toLowerCase());
/** isort puts constants first, then classes, then the rest. */
const isortGroup = (name: string): number => (/^[A-Z\d_]{2,}$/.test(name) ? 0 : /^[A-Z]/.test(name) ? 1 : 2);
const ORDERS = [byText, (a: string, b: string) => isortGroup(a) - isortGroup(b) || caseBlind(a, b), caseBlind];

/** The names of an import statement, which can be changed while its layout and comments stay. */
export class NameList {
  private readonly order: ((a: string, b: string) => number) | undefined;
  private readonly separator: string;

  /** `gaps` has the text before each name, from the start of the line, and then the rest of the statement. */
  constructor(
    private readonly names: string[],
    private readonly gaps: string[],
    private readonly newline: string,
    private readonly width: number,
  ) {
    this.order = ORDERS.find((order) => names.every((name, at) => order(names[at - 1] ?? name, name) <= 0));
    const before = gaps.slice(names.length > 1 ? 1 : 0, -1);
    const inline = before.find((gap) => /^, ?$/.test(gap)) ?? ', ';
    const isOnePerLine = before.every((gap) => BREAK.test(gap));
    this.separator = isOnePerLine ? this.brokenSeparator(before.at(-1) ?? '') : inline;
  }

  /** In a sorted list each new name takes its place. In another it takes the place of one that goes. */
  change(removed: readonly number[], added: readonly string[]): void {
    const gone = removed.map((index) => this.names[index] as string);
    const keepsOrder = this.order && this.names.length > removed.length && this.names.length > 2;
    const swaps = keepsOrder ? 0 : Math.min(removed.length, added.length);
    for (const [at, index] of removed.slice(0, swaps).entries()) this.names[index] = added[at] as string;
    for (const name of gone.slice(swaps)) this.remove(this.names.indexOf(name));
    for (const name of added.slice(swaps)) this.insert(name);
  }

  toString(): string {
    return this.gaps.map((gap, index) => gap + (this.names[index] ?? '')).join('');
  }

  private brokenSeparator(model: string): string {
    const continuation = /[ \t]*\\(?=[\r\n])/.exec(model.replace(/#.*/g, ''))?.[0] ?? '';
    return `,${continuation}${this.newline}${/[ \t]*$/.exec(model)?.[0]}`;
  }

  private remove(index: number): void {
    const [before = '', after = ''] = this.gaps.slice(index, index + 2);
    const [isFirst, isLast] = [index === 0, index === this.names.length - 1];
    const rest = withoutComma(after);
    let gap: string;
    if (!hasComment(before) && !hasComment(after)) {
      gap = isLast || (!isFirst && !BREAK.test(before)) ? after : before;
    } else if (!isFirst && !BREAK.test(before)) gap = after;
    else if (/^[\r\n]/.test(rest)) gap = before.replace(/(?:\r\n?|\n)[ \t]*$/, '') + rest;
    else gap = before + rest;
    this.names.splice(index, 1);
    this.gaps.splice(index, 2, gap);
  }

  private insert(name: string): void {
    const { names, gaps, order, separator } = this;
    const next = order ? names.findIndex((other) => order(name, other) < 0) : -1;
    const index = next < 0 ? names.length : next;
    const tail = gaps.at(-1) ?? '';
    if (next >= 0) gaps.splice(index + 1, 0, separator);
    else if (BREAK.test(separator) && /^,?[ \t]*#/.test(tail)) {
      // The last name keeps its comment.
      const [, comma, comment, closing] = /^(,?)(.*)([\s\S]*)$/.exec(tail) ?? [];
      gaps.splice(index, 1, `,${comment}${separator.slice(1)}`, `${comma}${closing}`);
    } else gaps.splice(index, 0, separator);
    names.splice(index, 0, name);
    this.wrapLineOf(index);
  }

  /** Breaks a line that a new name made too long, as the statement's other lines are broken. */
  private wrapLineOf(index: number): void {
    const { names, gaps } = this;
    const model = gaps.slice(0, -1).findLast((gap) => BREAK.test(gap));
    const indent = ' '.repeat(gaps[0]?.length ?? 0);
    const broken = model ? this.brokenSeparator(model) : gaps[0]?.includes('(') && `,${this.newline}${indent}`;
    if (!broken) return;
    let [first, last] = [index, index];
    while (first > 0 && !BREAK.test(gaps[first] ?? '')) first--;
    while (last < names.length - 1 && !BREAK.test(gaps[last + 1] ?? '')) last++;
    let column = gaps[first]?.split(BREAK).at(-1)?.length ?? 0;
    for (let at = first; at <= last; at++) {
      column += (names[at]?.length ?? 0) + (at > first ? (gaps[at]?.length ?? 0) : 0);
      if (column < this.width || at === first) continue;
      gaps[at] = broken;
      return;
    }
  }
}
