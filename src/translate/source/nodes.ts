import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { refuse } from '../untranslatable.ts';

export const NOT_CPP = 'it is not C++ that can be read';

/** A child that the grammar promises, unless the code is broken. */
export function part(node: SyntaxNode, field: string): SyntaxNode {
  return childIn(node, field) ?? refuse(NOT_CPP);
}

export function parts(node: SyntaxNode, field: string): SyntaxNode[] {
  return node.children.filter((child) => child.field === field);
}

export function onlyChild(node: SyntaxNode): SyntaxNode {
  return node.children[0] ?? refuse(NOT_CPP);
}

export function unbracketed(node: SyntaxNode): SyntaxNode {
  return node.type === 'parenthesized_expression' ? unbracketed(onlyChild(node)) : node;
}

/** A node and all inside it, but for the insides of those that `skips` picks. */
export function* descendants(node: SyntaxNode, skips?: (node: SyntaxNode) => boolean): Generator<SyntaxNode> {
  yield node;
  for (const child of node.children) if (!skips?.(child)) yield* descendants(child, skips);
}

export function contains(node: SyntaxNode, type: string, skips?: (node: SyntaxNode) => boolean): boolean {
  for (const each of descendants(node, skips)) if (each.type === type) return true;
  return false;
}

/** The statements of a block, or a single statement as a list. */
export function statementsOf(node: SyntaxNode): SyntaxNode[] {
  return node.type === 'compound_statement' ? node.children : [node];
}
