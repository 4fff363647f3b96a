import { type Lines, linesOf } from '../lines.ts';
import { ExpressionReader } from './expressions.ts';
import { noteFills } from './fills.ts';
import { parsePython } from './grammar.ts';
import { openScope } from './scopes.ts';
import { StatementReader } from './statements.ts';
import type { ImportStatement, Range, Scope, Site } from './syntax.ts';

/** One Python file, parsed. */
export interface Script extends Lines {
  text: string;
  scope: Scope;
  sites: Site[];
  imports: ImportStatement[];
  comments: Range[];
  /** The line of the first syntax error, if there is one. */
  brokenAt: number | undefined;
  isIgnored(line: number, rule: string): boolean;
}

const IGNORE_COMMENT = /#\s*qt-rosetta:\s*ignore(-file)?(?![\w-])(?:\s*\[([^\]]*)\])?/;
const WHOLE_FILE = 0;

/** By line, the rules that are ignored there; `*` for all. */
function ignoredIn(text: string, comments: readonly Range[], { placeOf }: Lines): Map<number, string[]> {
  const ignored = new Map<number, string[]>();
  for (const { start, end } of text.includes('qt-rosetta') ? comments : []) {
    const comment = IGNORE_COMMENT.exec(text.slice(start, end));
    if (!comment) continue;
    const { line, column } = placeOf(start);
    const standsAlone = text.slice(start - column + 1, start).trim() === '';
    const target = comment[1] ? WHOLE_FILE : line + Number(standsAlone);
    ignored.set(target, [...(ignored.get(target) ?? []), ...(comment[2]?.match(/[\w-]+/g) ?? ['*'])]);
  }
  return ignored;
}

export function parseScript(file: string, text: string): Script {
  const tree = parsePython(text);
  const lines = linesOf(text);
  // The grammar's comment takes the CR of its line's end.
  const comments = tree.comments.map(({ start, end }) => ({ start, end: text[end - 1] === '\r' ? end - 1 : end }));
  const ignored = ignoredIn(text, comments, lines);
  const fault = tree.faults[0]?.node;

  const top = openScope(file);
  const statements = new StatementReader(new ExpressionReader(text));
  statements.readBlock(tree.root, top);
  top.scope.index.isWhole = true;
  noteFills(top.scope.index);
  return {
    ...lines,
    text,
    scope: top.scope,
    sites: statements.sites,
    imports: statements.imports,
    comments,
    brokenAt: fault && lines.placeOf(Math.min(fault.start, text.length - 1)).line,
    isIgnored: (line, rule) =>
      [line, WHOLE_FILE].some((at) => ignored.get(at)?.some((id) => id === '*' || id === rule)),
  };
}
