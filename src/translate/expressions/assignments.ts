import { lastName } from '../../util/names.ts';
import { childIn, type SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { part, unbracketed } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import { INT, isContainer, isEnum, isImmutable, UNKNOWN } from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { BINDS, type Place, type Value } from '../value.ts';
import { converted, native, numberValue, stored } from './convert.ts';
import { callMethod } from './methods.ts';
import { applied, symbolOf } from './operators.ts';

/** `size.rwidth()` is the width, with `setWidth` as the way to change it. */
function referenceGetter(t: Translation, node: SyntaxNode): Value | undefined {
  const callee = node.type === 'call_expression' ? childIn(node, 'function') : undefined;
  const field = callee && childIn(callee, 'field');
  const name = field && /^r(x|y|width|height)$/.exec(t.source.text(field))?.[1];
  if (!callee || !name) return undefined;
  const object = t.expression(part(callee, 'argument'));
  const value = callMethod(t, object, { name, args: [] }, false);
  const setter = `set${name.charAt(0).toUpperCase()}${name.slice(1)}`;
  return {
    ...value,
    place: {
      isPlain: false,
      store: (fragment) =>
        callMethod(t, object, { name: setter, args: [{ ...fragment, type: value.type }] }, false).text,
    },
  };
}

export function targetOf(t: Translation, node: SyntaxNode): Value & { place: Place } {
  const value = referenceGetter(t, unbracketed(node)) ?? t.expression(node);
  return value.place ? { ...value, place: value.place } : refuse('it assigns to something that is no variable');
}

/** Lets a call with out-parameters put its result straight into a variable. */
export function valueFor(t: Translation, node: SyntaxNode, name: string, type: Value['type']): Value {
  const { pending } = t;
  // The call must not read the variable, which would have changed by then.
  const isWhole = node.type === 'call_expression' && !t.source.text(node).match(/\w+/g)?.includes(lastName(name));
  pending.resultName = isWhole
    ? (call) => (type.kind === 'unknown' || call.type.kind === type.kind ? name : undefined)
    : undefined;
  try {
    return t.expression(node);
  } finally {
    pending.resultName = undefined;
  }
}

function compound(t: Translation, target: Value & { place: Place }, symbol: string, right: Value): void {
  const { type, place } = target;
  const inPlace =
    isContainer(type) || type.kind === 'class'
      ? native(t, type.kind === 'class' ? type.key : type.kind, `${symbol}=`, target, [right])
      : undefined;
  if (inPlace) return;
  const isQtValue = type.kind === 'class' || (type.kind === 'string' && !t.dialect.string);
  if (isQtValue && !t.dialect.isDynamic) {
    t.hoist(
      (type.kind === 'string'
        ? callMethod(t, target, { name: 'append', args: [right] }, false)
        : applied(t, `${symbol}=`, target, right)
      ).text,
    );
    return;
  }
  const result = converted(t, applied(t, symbol, target, right), isImmutable(type) ? type : UNKNOWN);
  const statement = place.store(result);
  // Only where the operator is the same in both languages, and its right side is all that follows.
  const head = `${target.text} = ${target.text} ${symbol} `;
  const operand = statement.slice(head.length);
  const isBracketed = right.binds < BINDS.atom && operand === `(${right.text})`;
  const isSame =
    place.isPlain &&
    (t.dialect.isDynamic || !isEnum(type)) &&
    statement.startsWith(head) &&
    (isBracketed || operand.startsWith(right.text));
  t.hoist(isSame ? `${target.text} ${symbol}= ${isBracketed ? right.text : operand}` : statement);
}

/** `isStatement` says that nothing uses its value. */
export function assignment(t: Translation, node: SyntaxNode, isStatement = false): Value {
  const symbol = symbolOf(t, node).slice(0, -1);
  const target = targetOf(t, part(node, 'left'));
  const { type, place } = target;
  const done = { ...target, isSpent: true, isNatural: false };
  if (symbol) {
    compound(t, target, symbol, t.expression(part(node, 'right')));
    return done;
  }
  const given = place.isPlain ? valueFor(t, part(node, 'right'), target.text, type) : t.expression(part(node, 'right'));
  const value = stored(t, given, type);
  const statement = place.store(value);
  if (
    !isStatement &&
    t.dialect.idioms.assignInline &&
    /^\w+$/.test(target.text) &&
    !given.isSpent &&
    t.frame.kind !== 'lambda'
  ) {
    return { ...t.idiom('assignInline', type, target, value), hasEffects: true };
  }
  if (value.text !== target.text) t.hoist(statement);
  return done;
}

export function update(t: Translation, node: SyntaxNode): Value {
  const target = targetOf(t, part(node, 'argument'));
  const [symbol, back] = symbolOf(t, node) === '++' ? ['+', '-'] : ['-', '+'];
  if (target.type.isPointer || target.type.kind === 'class') refuse('it steps a pointer or an iterator');
  const one = numberValue('1', INT);
  compound(t, target, symbol, one);
  const isPostfix = part(node, 'operator').start > node.start;
  return { ...(isPostfix ? applied(t, back, target, one) : target), isSpent: true };
}
