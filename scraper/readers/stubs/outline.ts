import { createRequire } from 'node:module';
import type { SyntaxNode, Tree } from '@lezer/common';
import { UserError } from '../../../src/schema/errors.ts';
import { type Abridged, abridge, type StubFunction } from './abridge.ts';

/** The declarations of a stub file as Python sees them, before any binding's habits are applied. */
export interface Block {
  classes: StubClass[];
  functions: StubFunction[];
  attributes: StubAttribute[];
  /** The first lines of statements with a syntax error. */
  broken: string[];
  doc?: string;
}

export interface StubClass extends Block {
  name: string;
  bases: string[];
  decorators: string[];
}

export interface StubAttribute {
  name: string;
  /** From an annotation or a type comment. */
  type?: string;
  value?: string;
  comment?: string;
}

const MAX_NESTING = 50;
const MAX_QUOTED = 200;
const CONDITIONALS = new Set(['IfStatement', 'TryStatement', 'Body', 'StatementGroup']);
/** Where a declaration starts that is not indented. */
const TOP_LEVEL = /^(?=(?:class|def) |@)(?<!^@.*\n)/m;

export function outlineOf(text: string): Block {
  const block = emptyBlock();
  const whole = new Source(text);
  // An open bracket or string swallows all that follows, so a damaged file is read a declaration at a time.
  const sources = whole.errors.length === 0 ? [whole] : text.split(TOP_LEVEL).map((part) => new Source(part));
  for (const source of sources) source.collect(source.tree.topNode, block, 0);
  return block;
}

/** Loaded on demand, in each thread: most inputs hold no stub. */
function pythonParser(): typeof import('@lezer/python').parser {
  return createRequire(import.meta.url)('@lezer/python').parser;
}

function emptyBlock(): Block {
  return { classes: [], functions: [], attributes: [], broken: [] };
}

class Source {
  readonly tree: Tree;
  /** Offsets, ascending. */
  readonly errors: number[] = [];
  private nextError = 0;

  private readonly text: string;
  private readonly taken: Abridged['functions'];

  constructor(source: string) {
    ({ text: this.text, functions: this.taken } = abridge(source));
    this.tree = pythonParser().parse(this.text);
    for (const cursor = this.tree.cursor(); cursor.next(); ) if (cursor.type.isError) this.errors.push(cursor.from);
  }

  collect(parent: SyntaxNode, block: Block, depth: number): void {
    if (depth > MAX_NESTING) throw new UserError(`its classes are nested more than ${MAX_NESTING} deep`);
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      const definition = node.name === 'DecoratedStatement' ? (node.lastChild ?? node) : node;
      const body = definition.name === 'ClassDefinition' ? definition.getChild('Body') : null;
      const taken = node.name === 'PassStatement' && this.taken.get(node.from);
      if (taken) for (const declared of taken) block.functions.push(declared);
      else if (CONDITIONALS.has(node.name)) this.collect(node, block, depth + 1);
      else if (this.hasError(node.from, body ? body.from : node.to)) block.broken.push(this.lineAt(node.from));
      else if (body) block.classes.push(this.readClass(definition, body, this.decorators(node), depth));
      else if (definition.name === 'FunctionDefinition') {
        block.functions.push(this.readFunction(definition, this.decorators(node)));
      } else if (node.name === 'AssignStatement') block.attributes.push(...this.readAttributes(node));
    }
  }

  /** Must be asked in the order of the text. */
  private hasError(from: number, to: number): boolean {
    while ((this.errors[this.nextError] ?? Infinity) < from) this.nextError++;
    return (this.errors[this.nextError] ?? Infinity) <= to;
  }

  private lineAt(from: number): string {
    const lines = this.text.slice(from, from + MAX_QUOTED).split('\n');
    return (lines.find((line) => !/^\s*(?:@|$)/.test(line)) ?? lines[0] ?? '').trim();
  }

  /** On one line, without comments. */
  private code(node: SyntaxNode): string {
    let code = this.text.slice(node.from, node.to);
    if (!code.includes('\n')) return code.trim();
    const comments: [number, number][] = [];
    node.cursor().iterate(({ name, from, to }) => void (name === 'Comment' && comments.push([from, to])));
    for (const [from, to] of comments.reverse()) code = code.slice(0, from - node.from) + code.slice(to - node.from);
    return code.replace(/\\?\s+/g, ' ').trim();
  }

  private decorators(statement: SyntaxNode): string[] {
    if (statement.name !== 'DecoratedStatement') return [];
    return statement.getChildren('Decorator').map((node) => /[\w.]+/.exec(this.code(node))?.[0] ?? '');
  }

  private docstring(body: SyntaxNode): string | undefined {
    const literal = body.getChild('Statement')?.getChild('String');
    if (literal?.parent?.name !== 'ExpressionStatement') return undefined;
    const quoted = this.text.slice(literal.from, literal.to);
    return quoted.replace(/^\w*("""|'''|"|')([\s\S]*)\1$/, '$2').trim() || undefined;
  }

  private readClass(node: SyntaxNode, body: SyntaxNode, decorators: string[], depth: number): StubClass {
    const arguments_ = node.getChild('ArgList')?.getChildren('Expression') ?? [];
    const bases = arguments_.filter((base) => ![base.nextSibling?.name, base.prevSibling?.name].includes('AssignOp'));
    const name = node.getChild('VariableName');
    const declared: StubClass = {
      ...emptyBlock(),
      name: name ? this.code(name) : '',
      bases: bases.map((base) => this.code(base)),
      decorators,
      doc: this.docstring(body),
    };
    this.collect(body, declared, depth + 1);
    return declared;
  }

  private readFunction(node: SyntaxNode, decorators: string[]): StubFunction {
    const declared: StubFunction = { name: '', parameters: '', decorators };
    for (let child = node.firstChild; child; child = child.nextSibling) {
      if (child.name === 'VariableName') declared.name = this.code(child);
      else if (child.name === 'ParamList') declared.parameters = this.code(child).slice(1, -1).trim();
      else if (child.name === 'TypeDef') declared.result = this.code(child).replace(/^-> ?/, '');
      else if (child.name === 'Body' && child.to - child.from > ': ...\n'.length) declared.doc = this.docstring(child);
    }
    return declared;
  }

  /** `a = b = 0` declares two. */
  private readAttributes(node: SyntaxNode): StubAttribute[] {
    const lineEnd = this.text.indexOf('\n', node.to);
    const comment = /^\s*#\s*(.*)/.exec(this.text.slice(node.to, lineEnd < 0 ? undefined : lineEnd))?.[1]?.trim();
    const annotation = node.getChild('TypeDef')?.lastChild;
    const type = annotation ? this.code(annotation) : /^type: ?(?!ignore| )([^#]+)/.exec(comment ?? '')?.[1]?.trim();
    const last = node.lastChild;
    const value = last && last.name !== 'TypeDef' ? this.code(last) : undefined;
    return node
      .getChildren('VariableName')
      .filter((name) => name.to < node.to && name.nextSibling?.name !== ',')
      .map((name) => ({ name: this.code(name), type, value, comment }));
  }
}
