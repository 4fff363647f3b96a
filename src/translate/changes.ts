import { childIn, type SyntaxNode } from '../util/tree-sitter/parser.ts';
import { descendants } from './source/nodes.ts';
import type { Source } from './source/source.ts';

/** Qt's naming is regular enough to tell by a member's name that it changes its object. */
const CHANGING =
  /^(?:set|add|append|prepend|insert|remove|take|push|pop|clear|erase|enqueue|dequeue|resize|fill|swap|sort|move|chop|truncate|replace|translate|adjust|scale|rotate|shear|transpose|normalize|unite|intersect|subtract|reset|r(?:x|y|width|height))(?![a-z])|To$/;

export interface Changes {
  /** Variables that get a new value. */
  assigned: Set<string>;
  /** Those too, and variables whose object may be changed in place. */
  changed: Set<string>;
}

/** `a` of `a.b[0].c()`. Nothing that is changed through `->` is a change of the pointer. */
function rootOf(source: Source, node: SyntaxNode | undefined): string | undefined {
  if (!node || node.type === 'identifier') return node && source.text(node);
  const operator = childIn(node, 'operator');
  if (node.type === 'field_expression' && operator && source.text(operator) === '->') return undefined;
  return rootOf(
    source,
    childIn(node, 'argument') ?? childIn(node, 'function') ?? childIn(node, 'left') ?? node.children[0],
  );
}

/** What some code may do to the variables that it names. It errs toward a change. */
export function changesIn(source: Source, nodes: readonly SyntaxNode[]): Changes {
  const [assigned, changed] = [new Set<string>(), new Set<string>()];
  const note = (target: SyntaxNode | undefined, isAssigned: boolean): void => {
    const root = rootOf(source, target);
    if (root) changed.add(root);
    if (root && isAssigned && target?.type === 'identifier') assigned.add(root);
  };
  for (const node of nodes.flatMap((each) => [...descendants(each)])) {
    const operator = childIn(node, 'operator');
    const symbol = operator && source.text(operator);
    const callee = node.type === 'call_expression' ? childIn(node, 'function') : undefined;
    const method = callee && childIn(callee, 'field');
    const isReference = node.type === 'init_declarator' && childIn(node, 'declarator')?.type === 'reference_declarator';
    if (isReference) note(childIn(node, 'value'), true);
    else if (node.type === 'assignment_expression') note(childIn(node, 'left'), true);
    else if (node.type === 'update_expression' || (node.type === 'pointer_expression' && symbol === '&'))
      note(childIn(node, 'argument'), true);
    else if (symbol === '<<' && node.type === 'binary_expression') note(childIn(node, 'left'), false);
    else if (symbol === '>>' && node.type === 'binary_expression') note(childIn(node, 'right'), false);
    else if (method && CHANGING.test(source.text(method))) note(callee, false);
  }
  return { assigned, changed };
}
