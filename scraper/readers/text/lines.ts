import { UserError } from '../../../src/schema/errors.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { normaliseSpace } from '../html.ts';
import { hasInlineMarkup, withoutInlineMarkup, withoutResidue } from './markdown.ts';
import { unwrapped, wrapWidthOf } from './wrapping.ts';

/** A line of a saved page, without the marks of the program that saved it. */
export interface Line {
  text: string;
  /** Inside a fence. */
  isCode: boolean;
  /** It had a table's cell marks. */
  isRow: boolean;
  /** It had a permalink sign, as only headings do. */
  hasPermalink: boolean;
  /** A blank line or a bullet came before it. */
  startsBlock: boolean;
}

const FENCE = '```';
const RULE = /^[-=|:+*_>\u2500-\u257f ]*$/;
const BULLET = /^(?:(?:[-*+•◦▪□☆○●]|#{1,6}|>) +)+/;
const MAX_CONTINUATION_LINES = 400;
/** Qt's longest pages have some 10,000. */
const MAX_LINES = 200_000;

/** Some savers end a line with the dash of the next list item or inline code, and go on in the same line. */
function withItemsApart(text: string): string {
  const glued = text.match(/[¶.:]- [A-Za-z_]/g)?.length ?? 0;
  return glued < 3 ? text : text.replace(/^ ?- /gm, '').replace(/(?<!operator)- /g, '\n');
}

/** A bar is a cell mark unless it is an operator's name or joins flags in a default. */
function withoutCellMarks(text: string): string {
  return text.replace(/(?<!operator ?\|?)(?<![=(] ?(?:[\w:.]{1,80} ?\| ?){0,9}[\w:.]{1,80} ?(?=\| ?\w))\||[│┃]/g, ' ');
}

function addLine(lines: Line[], raw: string, startsBlock: boolean): void {
  const isRow = /^\||\|$|\t|│|^[^(]{1,200}(?<!operator ?\|?)\| /.test(raw);
  const text = normaliseSpace(isRow ? withoutCellMarks(raw) : raw).replace(/(?<=[\w)\]])#$/, '¶');
  const parts = text.replace(BULLET, '').split(/(?<=[¶§])|(?<=\S)(?=See also$)/);
  for (const [index, part] of parts.entries()) {
    const own = part.replace(/[¶§]$/, '').trim();
    const hasPermalink = /[¶§]$/.test(part);
    const last = lines.at(-1);
    if (own) {
      const starts = index > 0 || startsBlock || BULLET.test(text);
      lines.push({ text: own, isCode: false, isRow, hasPermalink, startsBlock: starts });
    } else if (last && hasPermalink) last.hasPermalink = true;
  }
}

export function linesOf(page: string): Line[] {
  if (page.split(/\n|[¶§]|- |```/, MAX_LINES + 1).length > MAX_LINES) {
    throw new UserError(`it has more than the limit of ${MAX_LINES} lines`);
  }
  const lines: Line[] = [];
  const isMarkedUp = hasInlineMarkup(page);
  const width = wrapWidthOf(page);
  const parts = withItemsApart(page).split(FENCE);
  // A fence that is never closed would hide the rest of the page.
  const hasFences = parts.length % 2 === 1;
  for (const [index, part] of parts.entries()) {
    if (hasFences && index % 2 === 1) {
      for (const raw of part.replace(/^[a-z+]{0,12}\n/, '').split('\n')) {
        const text = normaliseSpace(raw);
        if (text) lines.push({ text, isCode: true, isRow: false, hasPermalink: false, startsBlock: false });
      }
      continue;
    }
    let startsBlock = true;
    for (const raw of unwrapped(part.split('\n'), width)) {
      const text = withoutResidue(isMarkedUp ? withoutInlineMarkup(raw) : raw).trim();
      if (!RULE.test(text)) addLine(lines, text, startsBlock);
      startsBlock = RULE.test(text);
    }
  }
  return lines;
}

function depthOf(text: string): number {
  return (text.match(/[({]/g)?.length ?? 0) - (text.match(/[)}]/g)?.length ?? 0);
}

/** The line at `start` with those that its open brackets run on to, and the index after them. */
export function statementAt(lines: readonly Line[], start: number): { text: string; next: number } {
  const first = lines[start]?.text ?? '';
  let text = first;
  let depth = depthOf(first);
  let next = start + 1;
  for (; depth > 0 && next < Math.min(lines.length, start + MAX_CONTINUATION_LINES); next++) {
    const more = lines[next]?.text ?? '';
    // Lists of parameters and values hold neither sentences nor a second list that stays open.
    if (/[a-z]{2}[.;]$/.test(more) || depthOf(more) > 0) break;
    text += ` ${more}`;
    depth += depthOf(more);
  }
  return depth === 0 ? { text, next } : { text: first, next: start + 1 };
}

/** The first group of the first line that matches. */
export function firstMatch(lines: readonly Line[], pattern: RegExp): string | undefined {
  for (const { text } of lines) {
    const found = pattern.exec(text)?.[1];
    if (found) return found;
  }
  return undefined;
}

/** From `Inherits A, B (private), and C.` A base that is not public lends no API. */
export function basesIn(lines: readonly Line[]): string[] {
  const list = firstMatch(lines, /^Inherits(?: from)?:? ?([A-Z].{0,500}?)\.?$/) ?? '';
  return splitTopLevel(list.replace(/,? and /, ', ')).filter((base) => /^[\w:.]+(?:<.*>)?$/.test(base));
}
