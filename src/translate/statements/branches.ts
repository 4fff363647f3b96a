import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { Branch } from '../dialects/dialect.ts';
import { asCondition } from '../expressions/convert.ts';
import { variableValue } from '../expressions/names.ts';
import { applied, condition } from '../expressions/operators.ts';
import { variableNamed } from '../frame.ts';
import { declaredBy } from '../source/declarators.ts';
import { contains, NOT_CPP, onlyChild, part, statementsOf } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { BOOL } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import type { Value } from '../value.ts';
import { declaration } from './declarations.ts';
import { effect } from './effects.ts';
import { commentsIn } from './remarks.ts';

/** What stands in the brackets of an `if`, a `while` or a `switch`, which may declare a variable. */
function clauseValue(t: Translation, clause: SyntaxNode, translate: (node: SyntaxNode) => Value): Value {
  if (t.source.isFaulty(clause)) refuse(NOT_CPP);
  const first = childIn(clause, 'initializer')?.children[0];
  if (first)
    t.pending.lines.push(...(first.type === 'declaration' ? declaration(t, first) : effect(t, onlyChild(first))));
  const node = part(clause, 'value');
  if (node.type !== 'declaration') return translate(node);
  t.pending.lines.push(...declaration(t, node));
  return variableValue(t, variableNamed(t.frame, declaredBy(t.source, node)[0]?.name ?? '') ?? refuse(NOT_CPP));
}

export function conditionClause(t: Translation, clause: SyntaxNode): Value {
  return asCondition(
    t,
    clauseValue(t, clause, (node) => condition(t, node)),
  );
}

function branchesOf(t: Translation, node: SyntaxNode, test: Value): Branch[] {
  const body = part(node, 'consequence');
  const first: Branch = [test, [...commentsIn(t, { start: node.start, end: body.start }), ...t.block(body)]];
  const other = childIn(node, 'alternative')?.children[0];
  if (!other) return [first];
  const comments = commentsIn(t, { start: body.end, end: other.start });
  if (other.type !== 'if_statement') return [first, [undefined, [...comments, ...t.block(other)]]];
  const [before, next] = t.apart(() => conditionClause(t, part(other, 'condition')));
  const rest = branchesOf(t, other, next);
  rest[0]?.[1].unshift(...comments);
  return before.length === 0 ? [first, ...rest] : [first, [undefined, [...before, ...t.dialect.branches(rest)]]];
}

export function ifStatement(t: Translation, node: SyntaxNode): string[] {
  return t.scoped(() => t.dialect.branches(branchesOf(t, node, conditionClause(t, part(node, 'condition')))));
}

const LOOP = /^(?:for|while|do|for_range)_(?:statement|loop)$|^lambda_expression$/;
const LEAVES = /^(?:break|continue|return)_statement$/;

/** What runs for a label: its own statements and those that it falls through to, without the closing `break`. */
function statementsFrom(cases: readonly SyntaxNode[]): SyntaxNode[] {
  const all: SyntaxNode[] = [];
  for (const each of cases) {
    all.push(...each.children.filter(({ field }) => field !== 'value').flatMap(statementsOf));
    const end = all.findIndex(({ type }) => LEAVES.test(type));
    if (end >= 0) return all.slice(0, all[end]?.type === 'break_statement' ? end : end + 1);
  }
  return all;
}

/** A chain of tests, which every version of each language has. */
export function switchStatement(t: Translation, node: SyntaxNode): string[] {
  const cases = part(node, 'body').children.filter((each) => each.end - each.start > 1);
  if (cases.some(({ type }) => type !== 'case_statement')) refuse('it has statements outside its cases');
  const given = clauseValue(t, part(node, 'condition'), (each) => t.expression(each));
  const subject = /\(/.test(given.text) ? t.remember(given, 'choice') : given;
  const bodies = cases.map((_, index) => statementsFrom(cases.slice(index)));
  const has = (type: string, skipped: RegExp): boolean =>
    bodies.flat().some((each) => !skipped.test(each.type) && contains(each, type, (inner) => skipped.test(inner.type)));
  // A `break` inside a case needs a loop to leave, which a `continue` would then take for its own.
  const needsLoop = has('break_statement', new RegExp(`${LOOP.source}|switch`));
  if (needsLoop && has('continue_statement', LOOP)) refuse('a case both breaks and continues');
  const [branches, fallback]: [Branch[], Branch[]] = [[], []];
  let tests: (Value | undefined)[] = [];
  t.frame.enclosing.push({ kind: 'switch' });
  try {
    for (const [index, each] of cases.entries()) {
      const label = childIn(each, 'value');
      tests.push(label && applied(t, '==', subject, t.expression(label)));
      if (each.children.length === Number(Boolean(label)) && index < cases.length - 1) continue;
      const span = { start: cases[index - 1]?.end ?? node.start, end: each.end };
      const body = t.scoped(() => t.setting.walkers.statements(t, bodies[index] ?? [], span));
      const known = tests.filter((test) => test !== undefined);
      if (known.length < tests.length) fallback.push([undefined, body]);
      else branches.push([known.reduce((all, test) => t.idiom('or', BOOL, all, test)), body]);
      tests = [];
    }
  } finally {
    t.frame.enclosing.pop();
  }
  const otherwise = fallback.slice(0, 1).filter(([, body]) => body.length > 0);
  const lines = branches.length > 0 ? t.dialect.branches([...branches, ...otherwise]) : (otherwise[0]?.[1] ?? []);
  return needsLoop ? t.dialect.loop(undefined, [...lines, `break${t.dialect.end}`]) : lines;
}
