import { append } from '../../util/collections.ts';
import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { readLambda } from './parameters.ts';
import { assign, opaque, openScope } from './scopes.ts';
import { readQuotedType, readString } from './strings.ts';
import { type Argument, type Call, type Expression, finalName, type Literal, point, type Region } from './syntax.ts';

const LITERALS = new Map<string, Literal['type']>([
  ['integer', 'int'],
  ['float', 'float'],
  ['true', 'bool'],
  ['false', 'bool'],
  ['none', 'none'],
]);
/** Their brackets hold values, where others' hold types. */
const HOLDS_VALUES = /^(?:Literal|Annotated)$/;

/** Turns the parser's expression nodes into ours. */
export class ExpressionReader {
  /** Whether a string is a type in quotes. */
  private isInType = false;

  constructor(readonly text: string) {}

  textOf(node: SyntaxNode): string {
    return this.text.slice(node.start, node.end);
  }

  /** The grammar binds a star too tightly in places, as in `return *a.b(), c`, so the text decides. */
  private isStarred(node: SyntaxNode): boolean {
    return this.text[node.start] === '*';
  }

  /** A starred item is wrapped, since it stands for its own items. */
  readAll(nodes: readonly SyntaxNode[], region: Region): Expression[] {
    const expressions: Expression[] = [];
    for (const node of nodes) {
      if (node.type === 'line_continuation') continue;
      const expression = this.read(node, region);
      const { start, end } = node;
      expressions.push(
        this.isStarred(node) ? { kind: 'other', at: start, start, end, parts: [expression] } : expression,
      );
    }
    return expressions;
  }

  readField(node: SyntaxNode, field: string, region: Region): Expression {
    const child = childIn(node, field);
    return child ? this.read(child, region) : opaque(node.start);
  }

  read(node: SyntaxNode, region: Region): Expression {
    const { type, start, end, children } = node;
    const at = start;
    switch (type) {
      case 'identifier':
        return { kind: 'name', at, start, end, name: this.textOf(node), region, values: undefined };
      case 'attribute':
      case 'member_type':
      case 'dotted_name':
        return this.dotted(node, region);
      case 'call':
        return this.call(node, region);
      case 'string':
      case 'concatenated_string':
        return (this.isInType && readQuotedType(this, node, region)) || readString(this, node, region);
      case 'subscript':
      case 'generic_type':
        return this.index(node, region);
      case 'type':
        return this.inType(true, () => this.inner(node, region));
      case 'parenthesized_expression':
      case 'as_pattern_target':
      case 'list_splat':
      case 'list_splat_pattern':
      case 'dictionary_splat':
        return this.inner(node, region);
      case 'tuple':
      case 'tuple_pattern':
      case 'pattern_list':
      case 'expression_list':
        return { kind: 'tuple', at, start, end, parts: this.readAll(children, region) };
      case 'list':
      case 'list_pattern':
      case 'set':
        return {
          kind: type === 'set' ? type : 'list',
          at,
          start,
          end,
          parts: this.readAll(children, region),
          added: [],
        };
      case 'dictionary':
        return this.dictionary(node, region);
      case 'list_comprehension':
      case 'set_comprehension':
      case 'dictionary_comprehension':
      case 'generator_expression':
        return this.comprehension(node, region);
      case 'lambda':
        return readLambda(this, node, region);
      case 'named_expression': {
        const value = this.readField(node, 'value', region);
        assign(this.readField(node, 'name', region), value, end);
        return value;
      }
      case 'conditional_expression': {
        const [first = opaque(at), test = opaque(at), ...rest] = this.readAll(children, region);
        return { kind: 'conditional', at, start, end, test, parts: [first, ...rest] };
      }
      case 'not_operator':
        return { kind: 'operation', at, start, end, operator: 'not', parts: this.readAll(children, region) };
      case 'union_type':
        return { kind: 'operation', at, start, end, operator: '|', parts: this.readAll(children, region) };
      case 'unary_operator':
      case 'binary_operator':
      case 'boolean_operator':
      case 'comparison_operator':
      case 'augmented_assignment':
        return this.operation(node, region);
    }
    const literal = LITERALS.get(type);
    if (literal) return { kind: 'literal', at, start, end, type: literal, text: this.textOf(node) };
    return { kind: 'other', at, start, end, parts: this.readAll(children, region) };
  }

  private inType<T>(isInType: boolean, read: () => T): T {
    const before = this.isInType;
    this.isInType = isInType;
    const result = read();
    this.isInType = before;
    return result;
  }

  private inner({ children, start, end }: SyntaxNode, region: Region): Expression {
    const parts = this.readAll(children, region);
    return parts.length === 1 && parts[0] ? parts[0] : { kind: 'other', at: start, start, end, parts };
  }

  private dotted({ children, start }: SyntaxNode, region: Region): Expression {
    let expression: Expression | undefined;
    for (const child of children) {
      const { start: at, end } = child;
      if (!expression) expression = this.read(child, region);
      else if (child.type === 'identifier') {
        const from = this.text[start] === '*' ? expression.start : start;
        expression = { kind: 'attribute', at, start: from, end, object: expression, name: this.textOf(child) };
      }
    }
    return expression ?? opaque(start);
  }

  private index({ children: [head, ...rest], start, end }: SyntaxNode, region: Region): Expression {
    const object = head ? this.read(head, region) : opaque(start);
    const items = rest[0]?.type === 'type_parameter' ? rest[0].children : rest;
    const holdsValues = HOLDS_VALUES.test(finalName(object) ?? '');
    const nodes = holdsValues ? items.flatMap((item) => (item.type === 'type' ? item.children : item)) : items;
    const parts = this.inType(this.isInType && !holdsValues, () => this.readAll(nodes, region));
    return { kind: 'index', at: this.text.indexOf('[', head?.end), start, end, object, parts };
  }

  /** `a < b < c` becomes `(a < b) < c`, so that each operand is read once. */
  private operation({ children, start }: SyntaxNode, region: Region): Expression {
    let [left, sign]: [Expression | undefined, SyntaxNode | undefined] = [undefined, undefined];
    for (const child of children) {
      if (child.type === 'line_continuation') continue;
      if (child.field === 'operator' || child.field === 'operators') {
        // `not in` comes as two tokens of one type.
        sign ??= child;
        continue;
      }
      const operand = this.read(child, region);
      const parts: Expression[] = left ? [left, operand] : [operand];
      if (sign) left = { kind: 'operation', at: sign.start, start, end: child.end, operator: sign.type, parts };
      else left = left ? { kind: 'other', at: start, start, end: child.end, parts } : operand;
      sign = undefined;
    }
    return left ?? opaque(start);
  }

  private call(node: SyntaxNode, region: Region): Call {
    const callee = this.readField(node, 'function', region);
    const list = childIn(node, 'arguments') ?? node;
    const { args, hasSpread } = this.inType(false, () => this.readArguments(list, region));
    const [start, end] = [this.isStarred(node) ? callee.start : node.start, node.end];
    const call: Call = {
      kind: 'call',
      at: callee.at,
      start,
      end,
      callee,
      args,
      hasSpread,
      region,
      list: { start: list.start, end },
    };
    const { calls, handovers } = region.scope.index;
    const name = finalName(callee);
    if (name) append(calls, name, call);
    for (const { value } of args) {
      const given = value.kind === 'call' && finalName(value.callee) === 'partial' ? value.args[0]?.value : value;
      const handle = given?.kind === 'lambda' ? given.definition : given && finalName(given);
      if (handle && handle !== 'self') append(handovers, handle, call);
    }
    return call;
  }

  readArguments(list: SyntaxNode, region: Region): Pick<Call, 'args' | 'hasSpread'> {
    const args: Argument[] = [];
    let hasSpread = false;
    for (const node of list.type === 'generator_expression' ? [list] : list.children) {
      const { type, start, end } = node;
      if (type === 'line_continuation') continue;
      hasSpread ||= type === 'ERROR' || this.isStarred(node);
      const name = type === 'keyword_argument' ? childIn(node, 'name') : undefined;
      const value = name ? this.readField(node, 'value', region) : this.read(node, region);
      args.push({ at: start, start, end, keyword: name && this.textOf(name), value });
    }
    return { args, hasSpread };
  }

  private dictionary({ children, start, end }: SyntaxNode, region: Region): Expression {
    const [keys, parts]: [Expression[], Expression[]] = [[], []];
    for (const child of children) {
      if (child.type === 'pair') keys.push(this.readField(child, 'key', region));
      parts.push(...(child.type === 'pair' ? [this.readField(child, 'value', region)] : this.readAll([child], region)));
    }
    return { kind: 'dict', at: start, start, end, keys, parts, added: [] };
  }

  private comprehension(node: SyntaxNode, region: Region): Expression {
    const { children, start, end } = node;
    const inside = openScope(region);
    const parts: Expression[] = [];
    for (const clause of children.filter(({ field }) => field !== 'body')) {
      const isLoop = clause.type === 'for_in_clause';
      const nodes = isLoop
        ? clause.children.filter(({ field, type }) => field === 'right' && type !== ',')
        : clause.children;
      // The first iterable is evaluated outside.
      const expressions = this.readAll(nodes, parts.length === 0 ? region : inside);
      parts.push(...expressions);
      const [of] = expressions;
      if (isLoop && of) assign(this.readField(clause, 'left', inside), { kind: 'element', ...point(start), of }, start);
    }
    const body = childIn(node, 'body');
    const isMap = body?.type === 'pair';
    const given = this.readAll(isMap ? body.children : body ? [body] : [], inside);
    const item = given.at(-1) ?? opaque(start);
    return { kind: 'comprehension', at: start, start, end, parts: [...given, ...parts], item, isMap };
  }
}
