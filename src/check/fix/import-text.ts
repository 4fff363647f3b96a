// Writes and places whole import statements.
import type { ImportStatement } from '../python/syntax.ts';
import type { Review } from '../subjects/review.ts';
import type { Edit } from './edits.ts';
import { indentAt, lineEnd, lineStart, newlineNear } from './lines.ts';
import { NameList } from './name-list.ts';
import { standsAlone } from './statements.ts';

/** PEP 8's line length. */
const USUAL_WIDTH = 79;

function widthOf(review: Review): number {
  const lines = review.script.imports.flatMap((statement) => review.textOf(statement).split(/[\r\n]/));
  return lines.reduce((most, line) => Math.max(most, line.length), USUAL_WIDTH);
}

export function nameListOf(review: Review, statement: ImportStatement): NameList {
  const { text } = review.script;
  const { names, start, end } = statement;
  const gaps = [...names, { start: end }].map((next, index) =>
    text.slice(names[index - 1]?.end ?? lineStart(text, start), next.start),
  );
  const written = names.map((entry) => review.textOf(entry));
  return new NameList(written, gaps, newlineNear(text, start), widthOf(review));
}

/** On one line if that fits, and else with a name a line. */
export function newStatement(review: Review, near: ImportStatement, from: string | undefined, names: string[]): string {
  const { text } = review.script;
  const head = from ? `from ${from} import ` : 'import ';
  const indent = indentAt(text, near.start);
  if (names.length === 1 || (indent + head + names.join(', ')).length <= widthOf(review))
    return head + names.join(', ');
  const newline = newlineNear(text, near.start) + indent;
  const step = indent.includes('\t') ? '\t' : '    ';
  return `${head}(${names.map((name) => `${newline}${step}${name},`).join('')}${newline})`;
}

/** Puts a statement after `near`, or before it if the modules are then in order and no comment is parted from it. */
export function insertion(review: Review, near: ImportStatement, from: string | undefined, statement: string): Edit {
  const { text } = review.script;
  const at = (offset: number, inserted: string): Edit => ({ start: offset, end: offset, text: inserted });
  if (!standsAlone(text, near)) return at(near.end, `; ${statement}`);
  const newline = newlineNear(text, near.start) + indentAt(text, near.start);
  const above = text.slice(lineStart(text, Math.max(0, lineStart(text, near.start) - 2)), near.start);
  const goesFirst = from && from < review.imports.moduleOf(near) && !/^\s*#/.test(above);
  return goesFirst ? at(near.start, statement + newline) : at(lineEnd(text, near.end), newline + statement);
}
