import type { SyntaxNode } from '@lezer/common';
import { parser } from '@lezer/python';
import { append } from '../../util/collections.ts';
import { assign, define, opaque, openScope } from './scopes.ts';
import type { Argument, Call, Expression, Region } from './syntax.ts';

const OUTSIDE_GROUP = new Set([
  'ConditionalExpression',
  'LambdaExpression',
  'NamedExpression',
  'YieldExpression',
  'Slice',
]);
const COLLECTIONS = new Map<string, 'tuple' | 'list' | 'set'>([
  ['TupleExpression', 'tuple'],
  ['ArrayExpression', 'list'],
  ['SetExpression', 'set'],
]);
const MAX_QUOTED_ANNOTATION = 200;

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (child.name !== 'Comment') children.push(child);
  return children;
}

export function splitAt(nodes: SyntaxNode[], name: string): SyntaxNode[][] {
  const groups: SyntaxNode[][] = [[]];
  for (const node of nodes) {
    if (node.name === name) groups.push([]);
    else groups.at(-1)?.push(node);
  }
  return groups;
}

export function isExpression(node: SyntaxNode): boolean {
  // The grammar has two node types of each of the last two names, and only one in the group.
  return node.type.is('Expression') || OUTSIDE_GROUP.has(node.name) || /^(?:Bi|U)naryExpression$/.test(node.name);
}

/** Turns the parser's expression nodes into ours. */
export class ExpressionReader {
  /** `shift` is where `text` stands in its file. */
  constructor(
    private readonly text: string,
    private readonly shift = 0,
  ) {}

  textOf(node: SyntaxNode): string {
    return this.text.slice(node.from, node.to);
  }

  /** The expressions among some nodes. A starred one is wrapped, since it stands for its items. */
  readAll(nodes: SyntaxNode[], region: Region): Expression[] {
    return nodes.flatMap((node, index): Expression[] => {
      if (!isExpression(node)) return node.type.isError ? this.readAll(childrenOf(node), region) : [];
      const expression = this.read(node, region);
      const previous = nodes[index - 1];
      const isStarred = previous && previous.name !== 'ArithOp' && /^\*\*?$/.test(this.textOf(previous));
      return [isStarred ? { kind: 'other', at: expression.at, parts: [expression] } : expression];
    });
  }

  /** One expression, or the tuple of several. */
  readList(nodes: SyntaxNode[], region: Region): Expression {
    const parts = this.readAll(nodes, region);
    const at = parts[0]?.at ?? 0;
    return nodes.some(({ name }) => name === ',') ? { kind: 'tuple', at, parts } : (parts[0] ?? opaque(at));
  }

  /** A decorator or a pattern has a dotted name as bare tokens. */
  readDotted(nodes: SyntaxNode[], region: Region): Expression {
    const [first, ...rest] = nodes.filter(({ name }) => name === 'VariableName' || name === 'PropertyName');
    return rest.reduce<Expression>(
      (object, node) => ({ kind: 'attribute', at: node.from, object, name: this.textOf(node) }),
      first ? this.read(first, region) : opaque(0),
    );
  }

  /** Also reads what an annotation has in quotes. */
  readAnnotation(node: SyntaxNode, region: Region): Expression {
    const written = this.textOf(node);
    if (!/['"]/.test(written) || written.length > MAX_QUOTED_ANNOTATION || /\b(?:Literal|Annotated)\[/.test(written)) {
      return this.read(node, region);
    }
    const unquoted = `(${written.replace(/['"]/g, ' ')})`;
    const inner = parser.parse(unquoted).topNode.firstChild?.firstChild;
    return inner ? new ExpressionReader(unquoted, this.shift + node.from - 1).read(inner, region) : opaque(node.from);
  }

  read(node: SyntaxNode, region: Region): Expression {
    const at = node.from + this.shift;
    if (node.name === 'VariableName') return { kind: 'name', at, name: this.textOf(node), region };
    const literal = this.literal(node, at);
    if (literal) return literal;
    const children = childrenOf(node);
    if (node.name.endsWith('ComprehensionExpression')) return this.comprehension(children, at, region);
    if (node.name === 'LambdaExpression') return this.lambda(children, at, region);
    if (node.name === 'DictionaryExpression') return this.dictionary(children, at, region);
    if (node.name === 'CallExpression') return this.call(children, region);
    if (node.name === 'FormatString' || node.name === 'ContinuedString') return this.formatted(node, at, region);
    const parts = this.readAll(children, region);
    const [first = opaque(at), second = opaque(at), third = opaque(at)] = parts;
    switch (node.name) {
      case 'MemberExpression':
        return this.member(first, children, region);
      case 'ParenthesizedExpression':
        return first;
      case 'NamedExpression':
        assign(first, second, node.to + this.shift);
        return second;
      case 'ConditionalExpression':
        return { kind: 'conditional', at, test: second, parts: [first, third] };
      case 'BinaryExpression':
      case 'UnaryExpression': {
        const signs = children.filter((child) => !isExpression(child));
        const operator = signs.map((sign) => this.textOf(sign)).join(' ');
        return { kind: 'operation', at: (signs[0]?.from ?? node.from) + this.shift, operator, parts };
      }
      default:
        return { kind: COLLECTIONS.get(node.name) ?? 'other', at, parts };
    }
  }

  private literal(node: SyntaxNode, at: number): Expression | undefined {
    const { name } = node;
    if (name !== 'Number' && name !== 'String' && name !== 'Boolean' && name !== 'None') return undefined;
    const text = this.textOf(node);
    if (name === 'Number') return { kind: 'literal', at, type: /^(?!0x).*[.e]/i.test(text) ? 'float' : 'int', text };
    if (name !== 'String') return { kind: 'literal', at, type: name === 'None' ? 'none' : 'bool', text };
    const type = /^r?b/i.test(text) ? 'bytes' : 'string';
    return { kind: 'literal', at, type, text: text.replace(/^\w*['"]+/, '').replace(/(?:'{1,3}|"{1,3})$/, '') };
  }

  /** Text with expressions in it is as good as `"…" % (a, b)`. */
  private formatted(node: SyntaxNode, at: number, region: Region): Expression {
    const pieces = node.name === 'FormatString' ? [node] : node.getChildren('FormatString');
    const fields = pieces.flatMap((piece) => piece.getChildren('FormatReplacement'));
    const parts = fields.flatMap((field) => this.readAll(childrenOf(field), region));
    const type = /^r?b/i.test(this.textOf(node)) ? 'bytes' : 'string';
    const template: Expression = { kind: 'literal', at, type, text: '' };
    return { kind: 'operation', at, operator: '%', parts: [template, { kind: 'tuple', at, parts }] };
  }

  private member(object: Expression, children: SyntaxNode[], region: Region): Expression {
    const last = children.at(-1);
    if (last?.name === 'PropertyName') {
      return { kind: 'attribute', at: last.from + this.shift, object, name: this.textOf(last) };
    }
    if (last?.name !== 'Subscript') return { kind: 'other', at: object.at, parts: [object] };
    return { kind: 'index', at: last.from + this.shift, object, parts: this.readAll(childrenOf(last), region) };
  }

  private call([head, list]: SyntaxNode[], region: Region): Call {
    const callee = head ? this.read(head, region) : opaque(0);
    const call: Call = { kind: 'call', at: callee.at, callee, ...this.readArguments(list, region) };
    if (callee.kind === 'name' || callee.kind === 'attribute') append(region.scope.calls, callee.name, call);
    return call;
  }

  readArguments(list: SyntaxNode | null | undefined, region: Region): Pick<Call, 'args' | 'hasSpread'> {
    const nodes = list ? childrenOf(list) : [];
    const start = (list?.from ?? 0) + this.shift;
    if (nodes.some(({ name }) => name === 'for')) {
      return { args: [{ at: start, value: this.comprehension(nodes, start, region) }], hasSpread: false };
    }
    const args: Argument[] = [];
    let hasSpread = false;
    for (const [index, node] of nodes.entries()) {
      hasSpread ||= node.type.isError || (!isExpression(node) && /^\*\*?$/.test(this.textOf(node)));
      if (!isExpression(node) || nodes[index + 1]?.name === 'AssignOp') continue;
      const value = this.read(node, region);
      const [name, sign] = [nodes[index - 2], nodes[index - 1]];
      const isNamed = name && sign?.name === 'AssignOp';
      if (isNamed && this.textOf(sign) === '=') {
        args.push({ at: name.from + this.shift, keyword: this.textOf(name), value });
        continue;
      }
      if (isNamed) assign(this.read(name, region), value, node.to + this.shift);
      args.push({ at: node.from + this.shift, value });
    }
    return { args, hasSpread };
  }

  private dictionary(children: SyntaxNode[], at: number, region: Region): Expression {
    const isKey = (_: SyntaxNode, index: number): boolean => children[index + 1]?.name === ':';
    const others = children.filter((child, index) => !isKey(child, index));
    return {
      kind: 'dict',
      at,
      keys: this.readAll(children.filter(isKey), region),
      parts: this.readAll(others, region),
    };
  }

  private lambda(children: SyntaxNode[], at: number, region: Region): Expression {
    const definition = {
      name: '',
      decorators: [],
      arity: undefined,
      hasOptional: false,
      returns: [],
      isCoroutine: false,
    };
    const body = openScope(region, { kind: 'function', at, ...definition });
    const list = children.find(({ name }) => name === 'ParamList');
    const defaults: Expression[] = [];
    for (const node of list ? childrenOf(list).filter(isExpression) : []) {
      if (node.prevSibling?.name === 'AssignOp') defaults.push(this.read(node, region));
      else define(this.textOf(node), { from: at, region: body, value: opaque(at) });
    }
    return {
      kind: 'lambda',
      at,
      parts: [...defaults, ...this.readAll(children, body)],
      hasOptional: /[=*]/.test(list ? this.textOf(list) : ''),
    };
  }

  private comprehension(children: SyntaxNode[], at: number, region: Region): Expression {
    const body = openScope(region);
    const clauses: SyntaxNode[][] = [[]];
    for (const child of children) {
      if (child.name === 'for' || child.name === 'in' || child.name === 'if') clauses.push([]);
      clauses.at(-1)?.push(child);
    }
    const parts: Expression[] = [];
    for (const [index, clause] of clauses.entries()) {
      if (clause[0]?.name === 'for') continue;
      // The first iterable is evaluated outside.
      const expressions = this.readAll(clause, index === 2 ? region : body);
      parts.push(...expressions);
      const [of] = expressions;
      if (of && clause[0]?.name === 'in')
        assign(this.readList(clauses[index - 1] ?? [], body), { kind: 'element', at, of }, at);
    }
    return { kind: 'other', at, parts };
  }
}
