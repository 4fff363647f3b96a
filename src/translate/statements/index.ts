import type { Span, SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { commented } from '../dialects/dialect.ts';
import { suite } from '../dialects/python.ts';
import { converted, stored } from '../expressions/convert.ts';
import { declaredBy } from '../source/declarators.ts';
import { NOT_CPP } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { bare } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { ifStatement, switchStatement } from './branches.ts';
import { declaration } from './declarations.ts';
import { effect } from './effects.ts';
import { returning } from './functions.ts';
import { doLoop, forLoop, rangeLoop, whileLoop } from './loops.ts';
import { commentsIn, guarded } from './remarks.ts';

/** What these do when they go out of scope, Python must be told to do. */
const CLOSERS = new Map(
  Object.entries({
    QPainter: 'end',
    QStylePainter: 'end',
    QMutexLocker: 'unlock',
    QReadLocker: 'unlock',
    QWriteLocker: 'unlock',
    QSignalBlocker: 'unblock',
  }),
);

function returnStatement(t: Translation, node: SyntaxNode): string[] {
  const { frame } = t;
  const [operand] = node.children;
  if (frame.kind === 'file') refuse('it returns, and is in no function');
  if (!operand) return [returning(t, undefined)];
  const value = t.expression(operand);
  if (frame.kind === 'lambda' && frame.result.kind === 'unknown') frame.result = bare(value.type);
  // A local variable is not copied: nothing else has it.
  const isLocal = frame.blocks.slice(1).some((block) => block.has(t.source.text(operand)));
  return [
    returning(
      t,
      value.isSpent && value.type.kind === 'void' ? undefined : (isLocal ? converted : stored)(t, value, frame.result),
    ),
  ];
}

function jump(t: Translation, node: SyntaxNode): string[] {
  const word = node.type === 'break_statement' ? 'break' : 'continue';
  const target = t.frame.enclosing.findLast(({ kind }) => word === 'break' || kind === 'loop');
  if (!target) refuse(`its ${word} is in no loop`);
  return [...(word === 'continue' ? (target.beforeContinue?.() ?? []) : []), word + t.dialect.end];
}

function expressionStatement(t: Translation, node: SyntaxNode): string[] {
  const [inner] = node.children;
  if (inner) return effect(t, inner);
  if (!t.source.prepared.ellipses.has(node.start)) return [];
  return t.dialect.isDynamic ? ['...'] : commented(t.dialect, '...');
}

const TRANSLATORS: Readonly<Record<string, (t: Translation, node: SyntaxNode) => string[]>> = {
  expression_statement: expressionStatement,
  declaration,
  compound_statement: (t, node) => t.dialect.block(t.block(node)),
  if_statement: ifStatement,
  switch_statement: switchStatement,
  while_statement: whileLoop,
  do_statement: doLoop,
  for_statement: forLoop,
  for_range_loop: rangeLoop,
  return_statement: returnStatement,
  break_statement: jump,
  continue_statement: jump,
  using_declaration: () => [],
  attributed_statement: (t, node) => node.children.slice(1).flatMap((each) => statement(t, each)),
};

function statement(t: Translation, node: SyntaxNode): string[] {
  return guarded(t, node, () => {
    if (t.source.isFaulty(node)) refuse(NOT_CPP);
    const translate = Object.hasOwn(TRANSLATORS, node.type) ? TRANSLATORS[node.type] : undefined;
    return translate
      ? translate(t, node)
      : refuse(/_statement$/.test(node.type) ? `a ${node.type.replaceAll('_', ' ')} has no counterpart` : NOT_CPP);
  });
}

/** For a painter or a lock that lives to the end of its block: puts the rest of the block under it. */
function scopeGuard(
  t: Translation,
  node: SyntaxNode,
  lines: string[],
  rest: readonly SyntaxNode[],
): ((body: string[]) => string[]) | undefined {
  const [declared, second] =
    node.type === 'declaration' && t.frame.blocks.length > 1 && t.dialect.string ? declaredBy(t.source, node) : [];
  const type = declared && !second ? t.lookup.typeOf(declared, t.frame.scope) : undefined;
  const closer = type && !type.isPointer && !type.isReference ? CLOSERS.get(type.key) : undefined;
  const [, name, made] = /^(?:\w+ )?(\w+) = (.+\(.+\));?$/.exec(lines.at(-1) ?? '') ?? [];
  if (!type || !closer || !name || rest.some((each) => t.source.text(each).includes(`${declared?.name}.${closer}(`)))
    return undefined;
  if (!t.dialect.isDynamic)
    return (body) => [
      ...lines,
      'try {',
      ...t.dialect.block(body).slice(1, -1),
      '} finally {',
      `    ${name}.${closer}();`,
      '}',
    ];
  const isManager = t.api
    .entryOf(type.key)
    ?.members.some((row) => row.name === '__enter__' && row.columns[t.api.targetId]?.status === 'present');
  // Not every `__enter__` returns its object.
  if (isManager)
    return (body) =>
      type.key === 'QPainter'
        ? [...lines.slice(0, -1), ...suite(`with ${made} as ${name}`, body)]
        : [...lines, ...suite(`with ${name}`, body)];
  return (body) => [...lines, ...suite('try', body), ...suite('finally', [`${name}.${closer}()`])];
}

/** One statement with its comments, from `from` on. A comment after it on its line stays there. */
export function commentedStatement(t: Translation, node: SyntaxNode, from: number, isFirst: boolean): string[] {
  const { original } = t.source;
  const gap = !isFirst && /\n[ \t]*\n/.test(original.slice(from, node.start)) ? [''] : [];
  const before = commentsIn(t, { start: from, end: node.start });
  const lines = statement(t, node);
  const inside = commentsIn(t, node);
  const lineEnd = original.indexOf('\n', node.end);
  const isAlone = t.source
    .text({ start: node.end, end: lineEnd < 0 ? original.length : lineEnd })
    .trimStart()
    .startsWith('/');
  const [trailing, ...more] = isAlone
    ? commentsIn(t, { start: node.end, end: lineEnd < 0 ? original.length : lineEnd })
    : [];
  const staysOnLine = trailing && lines.length === 1 && node.type !== 'declaration';
  const own = staysOnLine ? [`${lines[0]}  ${trailing}`] : lines;
  return [...gap, ...before, ...inside, ...(trailing && !staysOnLine ? [trailing] : []), ...more, ...own];
}

export function statements(t: Translation, nodes: readonly SyntaxNode[], span?: Span): string[] {
  const lines: string[] = [];
  let from = span?.start ?? nodes[0]?.start ?? 0;
  for (const [index, node] of nodes.entries()) {
    const own = commentedStatement(t, node, from, index === 0);
    const rest = (): SyntaxNode[] => nodes.slice(index + 1);
    const guard = node.type === 'declaration' ? scopeGuard(t, node, own, rest()) : undefined;
    if (guard) return [...lines, ...guard(statements(t, rest(), { start: node.end, end: span?.end ?? node.end }))];
    lines.push(...own);
    from = node.end;
  }
  return [...lines, ...(span ? commentsIn(t, { start: from, end: span.end }) : [])];
}
