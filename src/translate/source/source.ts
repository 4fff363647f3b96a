import { UserError } from '../../schema/errors.ts';
import { parseTree, type Span, type SyntaxNode, type SyntaxTree } from '../../util/tree-sitter/parser.ts';
import { type Prepared, prepare } from './prepare.ts';

export const LIMITS = { characters: 200_000, depth: 200 } as const;

/** A member that came without its class is parsed inside one of this name. */
export const NAMELESS_CLASS = 'Class';

/** The grammar takes every statement only inside a block, and a member's declaration only inside a class. */
const [IN_BLOCK, IN_CLASS] = ['void _() {\n', `class ${NAMELESS_CLASS} {\n`];

function tooDeep(name: string): UserError {
  return new UserError(`${name} is nested more than ${LIMITS.depth} deep.`);
}

function depthOf(root: SyntaxNode): number {
  let depth = 0;
  for (let level = [root]; level.length > 0; level = level.flatMap(({ children }) => children)) depth++;
  return depth;
}

function shift(node: SyntaxNode, by: number): void {
  node.start += by;
  node.end += by;
  for (const child of node.children) shift(child, by);
}

/** Parses text inside a wrapper. The nodes' offsets are those of the text, counted from `origin`. */
function parseWithin(name: string, before: string, text: string, after: string, origin = 0): SyntaxTree {
  const tree = parseTree('cpp', before + text + after);
  if (depthOf(tree.root) > LIMITS.depth) throw tooDeep(name);
  for (const node of [tree.root, ...tree.comments]) shift(node, origin - before.length);
  return tree;
}

const faultSize = ({ faults }: SyntaxTree): number =>
  faults.reduce((sum, { node }) => sum + 1 + node.end - node.start, 0);

/** A fragment of C++, parsed. */
export class Source {
  readonly original: string;
  readonly prepared: Prepared;
  /** Its statements and declarations. */
  readonly items: SyntaxNode[];
  readonly comments: SyntaxNode[];
  readonly #faults: SyntaxNode[];
  readonly #name: string;

  constructor(text: string, name: string) {
    if (text.length > LIMITS.characters) {
      throw new UserError(`${name} has more than ${LIMITS.characters} characters. Translate it in parts.`);
    }
    this.original = text
      .replace(/^\ufeff/, '')
      .replace(/\r\n?/g, '\n')
      .replace(/[\u00a0\0]/g, ' ');
    this.prepared = prepare(this.original);
    const { text: code, unclosed, deepest, sections } = this.prepared;
    if (deepest > LIMITS.depth) throw tooDeep(name);
    // Fragments often stop before their last semicolon or brace.
    const after = `\n;${'}'.repeat(Math.max(0, unclosed) + 1)};`;
    const inBlock = parseWithin(name, IN_BLOCK, code, after);
    const mayBeMembers = (inBlock.faults.length > 0 || sections.size > 0) && !/\b(?:class|struct)\s|^\s*\{/.test(code);
    const inClass = mayBeMembers ? parseWithin(name, IN_CLASS, code, after) : undefined;
    const isMembers = inClass !== undefined && faultSize(inClass) === 0;
    const { root, comments, faults } = isMembers ? inClass : inBlock;
    const [wrapper, ...rest] = root.children;
    const body = isMembers ? undefined : wrapper?.children.find(({ field }) => field === 'body');
    // A brace too many closes the wrapper early, and what follows it is still code.
    const items = body ? [...body.children, ...rest] : wrapper ? [wrapper, ...rest] : [];
    this.items = items.filter(({ start }) => start < code.length);
    this.comments = comments;
    this.#name = name;
    this.#faults = faults.map(({ node }) => node);
  }

  text({ start, end }: Span): string {
    if (start < 0 && end <= 0) return NAMELESS_CLASS;
    const isInMacro = this.prepared.directives.some((each) => each.constant && each.start <= start && end <= each.end);
    return (isInMacro ? this.original : this.prepared.text).slice(Math.max(0, start), end);
  }

  /** With Qt's macros as they were written. */
  originalText({ start, end }: Span): string {
    return this.original.slice(Math.max(0, start), end);
  }

  lineOf(offset: number): number {
    return this.original.slice(0, Math.max(0, offset)).split('\n').length;
  }

  /** Whether the grammar had to skip or invent something in a node itself, a last semicolon aside. */
  isFaulty(node: SyntaxNode): boolean {
    if (
      node.type === 'ERROR' ||
      (node.start === node.end && node.type !== 'expression_statement') ||
      node.children.some(({ type }) => type === 'ERROR')
    )
      return true;
    const mayLackSemicolon =
      /statement$|declaration$|specifier$|_list$/.test(node.type) && !/^(?:argument|parameter)/.test(node.type);
    return this.#faults.includes(node) && !mayLackSemicolon;
  }

  /** Reads a span again, as an expression: `(name)` in `QFile file(name)` looks like parameters to a grammar. */
  expressionAt({ start, end }: Span, head = ''): SyntaxNode | undefined {
    const { root, faults } = parseWithin(this.#name, `int _ = ${head}`, this.original.slice(start, end), '\n;', start);
    const declarator = root.children[0]?.children.find(({ field }) => field === 'declarator');
    return faults.length === 0 ? declarator?.children.find(({ field }) => field === 'value') : undefined;
  }
}
