import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import type { Translation } from '../translation.ts';
import type { Value } from '../value.ts';
import { native } from './convert.ts';

/** The container of `container.begin()` or `container.end()`. */
export function rangeOf(t: Translation, node: SyntaxNode | undefined, end: 'begin' | 'end'): SyntaxNode | undefined {
  const callee = node?.type === 'call_expression' ? childIn(node, 'function') : undefined;
  const field = callee && childIn(callee, 'field');
  const isEnd = field && new RegExp(`^(?:c|const)?${end}$`, 'i').test(t.source.text(field));
  return callee && isEnd ? childIn(callee, 'argument') : undefined;
}

/** `std::sort(list.begin(), list.end())` and its kin, as something that the container does. */
export function algorithm(t: Translation, path: string, list: SyntaxNode): Value | undefined {
  const [first, last, ...rest] = list.children;
  const [container, again] = [rangeOf(t, first, 'begin'), rangeOf(t, last, 'end')];
  if (!container || !again || t.source.text(container) !== t.source.text(again)) return undefined;
  const receiver = t.expression(container);
  return native(
    t,
    receiver.type.kind === 'unknown' ? 'list' : receiver.type.kind,
    path,
    receiver,
    rest.map((each) => t.expression(each)),
  );
}
