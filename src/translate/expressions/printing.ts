import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { part } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { VOID } from '../types.ts';
import { atom, type Value } from '../value.ts';
import { argumentValues } from './construct.ts';
import { stringValue } from './convert.ts';
import { printfValue } from './formatting.ts';

const LOGGER = /^q(?<category>C?)(?<level>Debug|Info|Warning|Critical|Fatal)$/;
const STREAM = /^(?:std::)?c(?<level>out|err)$/;
const LINE_END = /^(?:(?:std|Qt)::)?endl$/;

function printed(t: Translation, values: Value[], separator: string, endsLine: boolean, level: string): Value {
  const options = { separator, endsLine, isError: /Warning|Critical|Fatal|err/.test(level) };
  const text = t.dialect.print(values, options, (template) => t.globalsIn(template));
  if (level !== 'Fatal') return atom(text, VOID, { hasEffects: true });
  t.hoist(text);
  return t.idiom('abort', VOID);
}

/** `qDebug() << …`, `qWarning("%d", n)`, `std::cout << …` and `printf`. Undefined for anything else. */
export function printing(t: Translation, node: SyntaxNode): Value | undefined {
  const operands: SyntaxNode[] = [];
  let head = node;
  for (
    ;
    head.type === 'binary_expression' && t.source.text(part(head, 'operator')) === '<<';
    head = part(head, 'left')
  ) {
    operands.unshift(part(head, 'right'));
  }
  const stream =
    operands.length > 0 && /identifier$/.test(head.type) ? STREAM.exec(t.source.text(head))?.groups : undefined;
  const isLineEnd = (each: SyntaxNode | undefined): boolean =>
    each !== undefined && /identifier$/.test(each.type) && LINE_END.test(t.source.text(each));
  const valuesOf = (nodes: SyntaxNode[]): Value[] =>
    nodes.map((each) => (isLineEnd(each) ? stringValue(t, '\n') : t.expression(each)));
  if (stream) {
    const endsLine = isLineEnd(operands.at(-1));
    return printed(t, valuesOf(endsLine ? operands.slice(0, -1) : operands), '', endsLine, stream.level ?? '');
  }
  let separator = ' ';
  for (
    let callee = childIn(head, 'function');
    callee?.type === 'field_expression';
    callee = childIn(head, 'function')
  ) {
    const option = t.source.text(part(callee, 'field'));
    if (!/^(?:no)?(?:quote|space)$/.test(option)) return undefined;
    if (option === 'nospace') separator = '';
    head = part(callee, 'argument');
  }
  const callee = head.type === 'call_expression' ? part(head, 'function') : undefined;
  const name = callee?.type === 'identifier' ? t.source.text(callee) : '';
  const logger = LOGGER.exec(name)?.groups;
  if (!logger && (name !== 'printf' || operands.length > 0)) return undefined;
  const list = part(head, 'arguments');
  const args = argumentValues(t, { ...list, children: list.children.slice(logger?.category ? 1 : 0) });
  return printed(
    t,
    operands.length > 0 ? valuesOf(operands) : [printfValue(t, args)],
    separator,
    Boolean(logger),
    logger?.level ?? '',
  );
}
