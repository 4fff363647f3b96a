import type { Script } from '../python/script.ts';
import type { Range } from '../python/syntax.ts';
import { contains, type Edit } from './edits.ts';
import { breakAfter, indentAt, lineEnd, lineStart, newlineNear } from './lines.ts';

/** Whether the statement that starts at an offset is being deleted too. */
type Goes = (start: number) => boolean;

/** Whether no other statement, and no `if x:`, shares its lines. */
export function standsAlone(text: string, { start, end }: Range): boolean {
  return (
    text.slice(lineStart(text, start), start).trim() === '' && /^\s*(?:#|$)/.test(text.slice(end, lineEnd(text, end)))
  );
}

/** Whether the statement is the first of its block, and no statement that stays is known to follow it. */
function leavesBlockEmpty(text: string, { start, end }: Range, goes: Goes): boolean {
  const indent = indentAt(text, start);
  const previous =
    text
      .slice(0, lineStart(text, start))
      .match(/^[ \t]*[^\s#].*/gm)
      ?.at(-1) ?? '';
  if (!/:\s*(?:#.*)?$/.test(previous)) return false;
  const nextLine = /^([ \t]*)[^\s#]/gm;
  nextLine.lastIndex = lineEnd(text, end);
  let next = nextLine.exec(text);
  while (next?.[1] === indent && goes(next.index + indent.length)) next = nextLine.exec(text);
  return next?.[1] !== indent;
}

/** Takes a statement out, but not its comments. */
export function deletion({ text, comments }: Script, statement: Range, goes: Goes): Edit[] {
  const { start } = statement;
  if (!standsAlone(text, statement)) return [{ start, end: statement.end, text: 'pass' }];
  const end = lineEnd(text, statement.end);
  const indent = indentAt(text, start);
  const kept = comments
    .filter((comment) => contains({ start, end }, comment))
    .map((each) => text.slice(each.start, each.end));
  if (indent !== '' && leavesBlockEmpty(text, statement, goes)) kept.push('pass');
  if (kept.length > 0) return [{ start, end, text: kept.join(newlineNear(text, start) + indent) }];
  return [{ start: lineStart(text, start), end: end + breakAfter(text, end).length, text: '' }];
}
