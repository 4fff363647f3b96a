// The statements that run a body only sometimes, or again and again.
import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { define, opaque, openBranch } from './scopes.ts';
import type { StatementReader } from './statements.ts';
import { dottedName, type Expression, type Guard, point, type Range, type Region } from './syntax.ts';

function bodyOf(clause: SyntaxNode): SyntaxNode {
  return clause.children.find(({ type }) => type === 'block') ?? { ...clause, children: [] };
}

function rangeOf({ start, end }: SyntaxNode): Range {
  return { start, end };
}

/** A statement and its `elif`, `else`, `except` and `finally`. */
function clausesOf(statement: SyntaxNode): SyntaxNode[] {
  return [statement, ...statement.children.filter(({ type }) => type.endsWith('_clause'))];
}

/** `if isinstance(x, C):` tells the class of `x` in its branch. */
function narrow(test: Expression, branch: Region, from: number): void {
  if (test.kind === 'operation' && test.operator === 'and') for (const part of test.parts) narrow(part, branch, from);
  if (test.kind !== 'call' || dottedName(test.callee) !== 'isinstance') return;
  const [subject, annotation] = test.args.map(({ value }) => value);
  if (subject?.kind !== 'name' || !annotation) return;
  const value: Expression = { kind: 'annotated', ...point(from), annotation };
  define(subject.name, { from, region: branch, value, narrows: true });
}

/** `if` and `while`. */
export function readBranches(block: StatementReader, statement: SyntaxNode, region: Region): void {
  const guards: Guard[] = [];
  const isLoop = statement.type === 'while_statement';
  const around = isLoop ? openBranch(region, [], statement.end) : region;
  for (const clause of clausesOf(statement)) {
    const [condition, body] = [childIn(clause, 'condition'), bodyOf(clause)];
    block.enter(clause);
    const test = condition && block.add(block.reader.read(condition, around), openBranch(around, guards), 'truth');
    if (test && !isLoop) guards.push({ test, body: rangeOf(body) });
    const branch = openBranch(around, guards);
    if (test) narrow(test, branch, body.start);
    block.readBlock(body, branch);
  }
}

export function readLoop(block: StatementReader, statement: SyntaxNode, region: Region): void {
  const [body, otherwise] = [bodyOf(statement), childIn(statement, 'alternative')];
  const of = block.add(block.reader.readField(statement, 'right', region), region);
  const branch = openBranch(region, [], body.end);
  const target = block.reader.readField(statement, 'left', branch);
  block.store(target, { kind: 'element', ...point(of.at), of }, body.start, branch);
  block.readBlock(body, branch);
  if (otherwise) block.readBlock(bodyOf(otherwise), openBranch(region));
}

/** `a as b`, or `a` alone. */
export function splitAlias(node: SyntaxNode): [value: SyntaxNode, alias: SyntaxNode | undefined] {
  const [first] = node.children;
  if (first && node.type === 'as_pattern') return [first, childIn(node, 'alias')];
  const isBracketedAlias = node.type === 'parenthesized_expression' && first?.type === 'as_pattern';
  return isBracketedAlias ? splitAlias(first) : [node, undefined];
}

function caughtBy(clause: SyntaxNode): ReturnType<typeof splitAlias>[] {
  return clause.children.filter(({ field }) => field === 'value').map(splitAlias);
}

/** A handler is the fallback for what the `try` attempts, so the guard holds for both. */
export function readAttempt(block: StatementReader, statement: SyntaxNode, region: Region): void {
  const { reader } = block;
  const clauses = clausesOf(statement);
  const handlers = clauses.filter(({ type }) => type === 'except_clause');
  const guards = handlers.map((handler) => ({
    catches: caughtBy(handler).flatMap(([type]) => reader.textOf(type).match(/\w+/g) ?? []),
    attempt: rangeOf(bodyOf(statement)),
    handler: rangeOf(bodyOf(handler)),
  }));
  for (const clause of clauses) {
    const body = bodyOf(clause);
    const branch = openBranch(region, clause === statement || handlers.includes(clause) ? guards : []);
    block.enter(clause);
    for (const [type, alias = childIn(clause, 'alias')] of caughtBy(clause)) {
      block.add(reader.read(type, region), region);
      if (alias) block.store(reader.read(alias, branch), opaque(body.start), body.start, branch);
    }
    block.readBlock(body, branch);
  }
}

function readPattern(block: StatementReader, node: SyntaxNode, region: Region, isClass = false): void {
  const { type, children } = node;
  if (type === 'dotted_name' && (isClass || children.length > 1)) block.add(block.reader.read(node, region), region);
  else if (type === 'identifier') block.store(block.reader.read(node, region), opaque(node.start), node.end, region);
  else {
    // The first name in `key=pattern` is an attribute's.
    for (const child of children.slice(type === 'keyword_pattern' ? 1 : 0))
      readPattern(block, child, region, type === 'class_pattern');
  }
}

export function readCase(block: StatementReader, clause: SyntaxNode, region: Region): void {
  const branch = openBranch(region);
  for (const child of clause.children) {
    if (child.type === 'case_pattern') readPattern(block, child, branch);
    else block.read(child, branch);
  }
}
