import type { SyntaxNode } from '@lezer/common';
import { append } from '../../util/collections.ts';
import { readDefinition } from './definitions.ts';
import { childrenOf, type ExpressionReader, isExpression, splitAt } from './expressions.ts';
import { readImports } from './imports.ts';
import { assign, define, opaque, openBranch, topScope, valuesOfName } from './scopes.ts';
import { dottedName, type Expression, type Guard, type Region, type Site } from './syntax.ts';

/** What stands before a body, and the body. */
type Clause = [head: SyntaxNode[], body: SyntaxNode];

function clausesOf(children: SyntaxNode[]): Clause[] {
  const clauses: Clause[] = [];
  let start = 0;
  for (const [index, child] of children.entries()) {
    if (child.name !== 'Body') continue;
    clauses.push([children.slice(start, index), child]);
    start = index + 1;
  }
  return clauses;
}

/** Walks a file's statements, binds its names, and lists the expressions that it evaluates. */
export class StatementReader {
  readonly sites: Site[] = [];

  constructor(readonly reader: ExpressionReader) {}

  readBlock(block: SyntaxNode, region: Region): void {
    for (const node of childrenOf(block)) this.read(node, region);
  }

  add(expression: Expression, region: Region, role: Site['role'] = 'value'): Expression {
    this.sites.push({ expression, region, role });
    return expression;
  }

  private read(node: SyntaxNode, region: Region): void {
    const children = childrenOf(node);
    const { name } = node;
    if (name === 'ImportStatement') for (const each of readImports(node, region, this.reader)) this.add(each, region);
    else if (name === 'AssignStatement') this.assignment(children, node.to, region);
    else if (name === 'UpdateStatement') this.update(children, region);
    else if (name === 'ExpressionStatement') this.add(this.reader.readList(children, region), region, 'discarded');
    else if (name === 'ReturnStatement') this.return(children, region);
    else if (name === 'IfStatement' || name === 'WhileStatement') this.branches(node, region);
    else if (name === 'ForStatement') this.loop(node, region);
    else if (name === 'TryStatement') this.attempt(clausesOf(children), region);
    else if (name === 'WithStatement') for (const clause of clausesOf(children)) this.context(clause, region);
    else if (name === 'ScopeStatement') this.declareOuter(children, region);
    else if (name === 'DecoratedStatement' || name.endsWith('Definition')) readDefinition(this, node, region);
    else if (name === 'MatchClause') this.readBlock(node, openBranch(region));
    else if (name === 'CapturePattern')
      this.store(this.reader.readList(children, region), opaque(node.from), node.to, region);
    else if (name === 'AttributePattern') this.add(this.reader.readDotted(children, region), region);
    else if (isExpression(node)) this.add(this.reader.read(node, region), region);
    else for (const child of children) this.read(child, region);
  }

  private store(target: Expression, value: Expression, from: number, region: Region): void {
    for (const [place, stored] of assign(target, value, from)) {
      this.add(place, region, 'assigned');
      if (place.kind !== 'attribute' || place.object.kind !== 'name') continue;
      const [holder] = valuesOfName(place.object);
      const owner = holder?.kind === 'parameter' && holder.position === 0 ? holder.of.owner : undefined;
      if (owner) append(owner.attributes, place.name, stored);
    }
  }

  annotation(typeDef: SyntaxNode | undefined, region: Region): Expression | undefined {
    const node = typeDef && childrenOf(typeDef).find(isExpression);
    return node && this.add(this.reader.readAnnotation(node, region), region);
  }

  private assignment(children: SyntaxNode[], end: number, region: Region): void {
    const targets = splitAt(children, 'AssignOp').map((group) => this.reader.readList(group, region));
    const written = targets.length > 1 ? targets.pop() : undefined;
    if (written) this.add(written, region);
    const annotation = this.annotation(
      children.find(({ name }) => name === 'TypeDef'),
      region,
    );
    const value: Expression | undefined = annotation
      ? { kind: 'annotated', at: annotation.at, annotation, value: written }
      : written;
    for (const target of targets) this.store(target, value ?? opaque(end), end, region);
  }

  private update(children: SyntaxNode[], region: Region): void {
    const sign = children.find(({ name }) => name === 'UpdateOp');
    const parts = splitAt(children, 'UpdateOp').map((group) => this.reader.readList(group, region));
    if (sign) this.add({ kind: 'operation', at: sign.from, operator: this.reader.textOf(sign), parts }, region);
  }

  private return(children: SyntaxNode[], region: Region): void {
    const { owner } = region.scope;
    if (children.length === 1) return;
    const value = this.add(this.reader.readList(children, region), region);
    if (owner?.kind === 'function') owner.returns.push(value);
  }

  private branches(node: SyntaxNode, region: Region): void {
    const guards: Guard[] = [];
    const loop = node.name === 'WhileStatement' ? openBranch(region, [], node.to) : region;
    for (const [head, body] of clausesOf(childrenOf(node))) {
      const [test] = this.reader.readAll(head, loop);
      if (test) this.add(test, openBranch(loop, guards), 'truth');
      if (test && loop === region) guards.push({ test });
      const branch = openBranch(loop, guards);
      if (test) narrow(test, branch, body.from);
      this.readBlock(body, branch);
    }
  }

  private loop(node: SyntaxNode, region: Region): void {
    for (const [head, body] of clausesOf(childrenOf(node))) {
      const [targets = [], items] = splitAt(head, 'in');
      const of = items && this.add(this.reader.readList(items, region), region);
      const branch = openBranch(region, [], of && body.to);
      if (of) this.store(this.reader.readList(targets, branch), { kind: 'element', at: of.at, of }, body.from, branch);
      this.readBlock(body, branch);
    }
  }

  /** A handler is the fallback for what the `try` attempts, so the guard holds for both. */
  private attempt(clauses: Clause[], region: Region): void {
    const guards = clauses.flatMap(([[keyword, caught]]): Guard[] => {
      if (keyword?.name !== 'except') return [];
      return [{ catches: (caught && this.reader.textOf(caught).match(/\w+/g)) ?? [] }];
    });
    for (const [head, body] of clauses) {
      const branch = openBranch(region, head[0]?.name === 'try' || head[0]?.name === 'except' ? guards : []);
      const [caught = [], alias] = splitAt(head, 'as');
      for (const type of this.reader.readAll(caught, region)) this.add(type, region);
      if (alias) this.store(this.reader.readList(alias, branch), opaque(body.from), body.from, branch);
      this.readBlock(body, branch);
    }
  }

  /** Qt's context managers give themselves. */
  private context([head, body]: Clause, region: Region): void {
    for (const item of splitAt(head, ',')) {
      const [manager, target] = splitAt(item, 'as').map((group) => this.reader.readList(group, region));
      if (manager) this.add(manager, region);
      if (manager && target)
        this.store(target, { kind: 'entered', at: manager.at, of: manager }, item.at(-1)?.to ?? 0, region);
    }
    this.readBlock(body, region);
  }

  private declareOuter([keyword, ...nodes]: SyntaxNode[], { scope }: Region): void {
    const holder = keyword?.name === 'global' ? topScope(scope) : scope.parent;
    for (const node of nodes)
      if (holder && node.name === 'VariableName') scope.outer.set(this.reader.textOf(node), holder);
  }
}

/** `if isinstance(x, C):` tells the class of `x` in its branch. */
function narrow(test: Expression, branch: Region, from: number): void {
  if (test.kind === 'operation' && test.operator === 'and') for (const part of test.parts) narrow(part, branch, from);
  if (test.kind !== 'call' || dottedName(test.callee) !== 'isinstance') return;
  const [subject, annotation] = test.args.map(({ value }) => value);
  if (subject?.kind !== 'name' || !annotation) return;
  define(subject.name, { from, region: branch, value: { kind: 'annotated', at: from, annotation }, narrows: true });
}
