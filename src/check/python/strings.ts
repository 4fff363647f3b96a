import { parseTree, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { ExpressionReader } from './expressions.ts';
import type { Expression, Literal, Region } from './syntax.ts';

const MAX_QUOTED_TYPE = 200;

function contentOf({ children }: SyntaxNode): { start: number; end: number } {
  return { start: children[0]?.end ?? 0, end: children.at(-1)?.start ?? 0 };
}

/** The expressions between braces, also those in a format: `f"{a:{width}}"`. */
function fieldsIn({ children }: SyntaxNode): SyntaxNode[] {
  return children.flatMap((child) => (child.field === 'expression' ? child : fieldsIn(child)));
}

/** Text with expressions in it is as good as `"…" % (a, b)`. */
export function readString(reader: ExpressionReader, node: SyntaxNode, region: Region): Expression {
  const { start, end } = node;
  const pieces = node.type === 'string' ? [node] : node.children.filter(({ type }) => type === 'string');
  let text = '';
  for (const piece of pieces) {
    const content = contentOf(piece);
    text += reader.text.slice(content.start, content.end);
  }
  const type = /^r?b/i.test(reader.text.slice(start, start + 2)) ? 'bytes' : 'string';
  const literal: Literal = { kind: 'literal', at: start, start, end, type, text };
  if (!pieces.some(({ children }) => children.some((child) => child.type === 'interpolation'))) return literal;
  const fields: Expression = { kind: 'tuple', at: start, start, end, parts: reader.readAll(fieldsIn(node), region) };
  return { kind: 'operation', at: start, start, end, operator: '%', parts: [literal, fields] };
}

function shifted(node: SyntaxNode, by: number): SyntaxNode {
  return {
    ...node,
    start: node.start + by,
    end: node.end + by,
    children: node.children.map((each) => shifted(each, by)),
  };
}

/** What an annotation has in quotes, if that is an expression. */
export function readQuotedType(reader: ExpressionReader, node: SyntaxNode, region: Region): Expression | undefined {
  const { start, end } = contentOf(node);
  if (node.type !== 'string' || end - start > MAX_QUOTED_TYPE) return undefined;
  const { root, faults } = parseTree('python', reader.text.slice(start, end));
  const [statement] = root.children;
  const inner = faults.length === 0 && statement?.type === 'expression_statement' && statement.children[0];
  return inner ? reader.read(shifted(inner, start), region) : undefined;
}
