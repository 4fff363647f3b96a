import type { SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { onlyChild, part, unbracketed } from '../source/nodes.ts';
import type { Translation } from '../translation.ts';
import {
  BOOL,
  bare,
  elementOf,
  INT,
  isContainer,
  isEnum,
  isImmutable,
  isNumber,
  isSameEnum,
  type Type,
  UNKNOWN,
} from '../types.ts';
import { refuse } from '../untranslatable.ts';
import { BINDS, type Fragment, plainPlace, type Value } from '../value.ts';
import {
  asBool,
  asCondition,
  asFloat,
  asInt,
  converted,
  listValue,
  native,
  nullValue,
  numberValue,
  stored,
} from './convert.ts';
import { holeOf, useOf } from './holes.ts';
import { hasNative } from './natives.ts';
import { printing } from './printing.ts';

const COMPARISON = /^(?:[=!<>]=|[<>])$/;
const BITWISE = /^[&|^]$/;
const WORDS: Readonly<Record<string, string>> = { and: '&&', or: '||', not: '!', not_eq: '!=' };

export function symbolOf(t: Translation, node: SyntaxNode): string {
  const text = t.source.text(part(node, 'operator'));
  return WORDS[text] ?? text;
}

/** A part that may not run, so that nothing of it can run before the statement. */
export function conditionally(t: Translation, translate: () => Value): Value {
  const [definitions, value] = t.apart(translate, true);
  t.pending.lines.push(...definitions);
  return value;
}

export function condition(t: Translation, node: SyntaxNode): Value {
  const inner = unbracketed(node);
  const isLogical = inner.type === 'binary_expression' && /^(?:&&|\|\|)$/.test(symbolOf(t, inner));
  return isLogical ? logical(t, inner, (each) => condition(t, each)) : asCondition(t, t.expression(inner));
}

function logical(t: Translation, node: SyntaxNode, operand: (node: SyntaxNode) => Value): Value {
  const left = operand(part(node, 'left'));
  return t.idiom(
    symbolOf(t, node) === '&&' ? 'and' : 'or',
    BOOL,
    left,
    conditionally(t, () => operand(part(node, 'right'))),
  );
}

function arithmetic(t: Translation, symbol: string, a: Value, b: Value): Value {
  const isFloat = a.type.kind === 'float' || b.type.kind === 'float';
  const number = (value: Value): Value => {
    if (value.type.kind === 'bool' && t.dialect.isDynamic) return value;
    return isFloat && !t.dialect.isDynamic ? asFloat(t, value) : value.type.kind === 'float' ? value : asInt(t, value);
  };
  const [left, right] = [number(a), number(b)];
  if (COMPARISON.test(symbol)) return t.made(`$1 ${symbol} $2`, BOOL, left, right);
  const isKnown = left.type.kind !== 'unknown' && right.type.kind !== 'unknown';
  const type = isFloat
    ? bare((a.type.kind === 'float' ? a : b).type)
    : isKnown
      ? ([left.type, right.type].find(({ key }) => /64$/.test(key)) ?? INT)
      : UNKNOWN;
  const isNatural = Boolean(left.isNatural && right.isNatural) && symbol !== '-';
  if (symbol === '/' && !isFloat && !isKnown && t.dialect.isDynamic)
    t.note('If both sides of / are integers, C++ drops the fraction.');
  if (symbol === '/' && !isFloat && isKnown)
    return {
      ...t.idiom(isNatural && t.dialect.idioms.naturalQuotient ? 'naturalQuotient' : 'quotient', type, left, right),
      isNatural,
    };
  if (symbol === '%' && !isNatural)
    return { ...t.idiom('remainder', INT, left, right), divides: t.made('$1 % $2', INT, left, right) };
  return { ...t.made(`$1 ${symbol} $2`, type, left, right), isNatural };
}

function onEnums(t: Translation, symbol: string, left: Value, right: Value): Value | undefined {
  if (!isSameEnum(left.type, right.type)) return undefined;
  const type: Type = { ...bare(left.type), kind: 'flags' };
  const isNative = t.dialect.isDynamic || !t.dialect.string;
  if (/^[=!]=$/.test(symbol) && (t.dialect.isDynamic || (left.type.kind === 'enum' && right.type.kind === 'enum')))
    return t.made(`$1 ${symbol} $2`, BOOL, left, right);
  if (!BITWISE.test(symbol)) return undefined;
  if (isNative && (t.dialect.isDynamic ? !/^(?:enum\.)?Enum$/.test(t.api.enumBase(type) ?? '') : symbol === '|'))
    return t.made(`$1 ${symbol} $2`, type, left, right);
  const written =
    symbol === '|' && !isNative
      ? t.write({ kind: 'operator', symbol, operands: [holeOf(left), holeOf(right)] })
      : undefined;
  return written && { ...written, type };
}

/** An operator that one of Qt's classes defines, as a member or beside it. */
function qtOperator(t: Translation, symbol: string, operands: Value[]): Value {
  const candidates = operands.flatMap(({ type }) =>
    type.kind === 'unknown' || isNumber(type) ? [] : [...t.api.members(type.key, `operator${symbol}`)],
  );
  const overloads = candidates.flatMap((member) =>
    t.api.overloads(member).map((overload) => {
      const isFree = overload.parameters.length === operands.length;
      const parameters = isFree ? overload.parameters : [t.api.parse(member.entry.key, ''), ...overload.parameters];
      return { ...overload, parameters, required: parameters.length, place: member };
    }),
  );
  const overload = t.fitter.choose(overloads, operands);
  const isTest = COMPARISON.test(symbol);
  const type = isTest
    ? BOOL
    : overload && overload.result.kind !== 'unknown'
      ? bare(overload.result)
      : bare(operands.find((each) => each.type.kind === 'class')?.type ?? UNKNOWN);
  const values = operands.map((each, index) => {
    const wanted = overload?.parameters[index];
    return wanted && (wanted.kind === 'class' || !t.dialect.isDynamic) && each.type.kind !== 'unknown'
      ? converted(t, each, wanted)
      : each;
  });
  if (overload) t.keys.add(overload.place.row.key);
  const hasEffects = !isTest && /=$|<<|>>/.test(symbol);
  const absent =
    overload &&
    !isTest &&
    !symbol.endsWith('=') &&
    t.api.targetCell(overload.place).status === 'absent' &&
    candidates.every((each) => t.api.targetCell(each).status === 'absent');
  if (absent) refuse(`${t.setting.binding.label} has no ${overload.place.row.key}`);
  // Python spells an operator as C++ does.
  if (t.dialect.isDynamic)
    return {
      ...t.made(symbol === '[]' ? '$1[$2]' : values.length > 1 ? `$1 ${symbol} $2` : `${symbol}$1`, type, ...values),
      ...(hasEffects && { hasEffects }),
    };
  if (symbol === '>>' && values[1] && isImmutable(values[1].type))
    refuse(`${t.dialect.name} cannot read into a variable so`);
  const isUnfit = /<<|>>/.test(symbol) || overload?.parameters.some(({ key }) => key === 'char *');
  if (isUnfit && !t.dialect.string) refuse(`${t.setting.binding.label} has no operator${symbol} for these operands`);
  const holes = values.map((each, index) =>
    index === 0 && each.type.kind === 'string' ? { ...holeOf(each), type: 'QString' } : useOf(each),
  );
  const written =
    t.write({ kind: 'operator', symbol, operands: holes }) ??
    refuse(`${t.setting.binding.label} has no operator${symbol} for these operands`);
  return { ...written, type, hasEffects };
}

/** What is combined or compared with an enum's value is taken to be of that enum. */
function likeEnum(value: Value, other: Value, symbol: string): Value {
  const isAlike = value.type.kind === 'unknown' && isEnum(other.type) && /^(?:[&|^]|[=!]=)$/.test(symbol);
  return isAlike ? { ...value, type: other.type } : value;
}

export function applied(t: Translation, symbol: string, first: Value, second: Value): Value {
  const [left, right] = [likeEnum(first, second, symbol), likeEnum(second, first, symbol)];
  const [a, b] = [left.type, right.type];
  const isNull = (value: Value, other: Type): boolean =>
    value.type.kind === 'null' || (value.text === '0' && Boolean(other.isPointer));
  if (/^[=!]=$/.test(symbol)) {
    if (isNull(left, b) || isNull(right, a))
      return t.idiom(symbol === '==' ? 'isNull' : 'isSet', BOOL, isNull(left, b) ? right : left);
    if (a.isPointer || b.isPointer) return t.idiom(symbol === '==' ? 'same' : 'notSame', BOOL, left, right);
    // Whether a remainder is zero does not depend on its sign.
    if (left.divides && right.text === '0') return t.made(`$1 ${symbol} $2`, BOOL, left.divides, right);
    if (a.kind === 'bool' && b.kind === 'bool') return t.made(`$1 ${symbol} $2`, BOOL, left, right);
  }
  if (a.isPointer || b.isPointer) refuse('it does arithmetic on a pointer');
  if (symbol === '<<' && left.elements && !left.place && b.kind !== 'list')
    return listValue(t, a, [...left.elements, stored(t, right, elementOf(a))]);
  const holder =
    a.kind === 'unknown' && b.kind === 'string' && symbol === '<<' ? undefined : a.kind === 'class' ? a.key : a.kind;
  const receiver = isContainer(a) && symbol === '<<' && !left.place && !left.isSpent ? t.remember(left, 'items') : left;
  const own = holder && (native(t, a.key, symbol, receiver, [right]) ?? native(t, holder, symbol, receiver, [right]));
  if (own) return own;
  const isPlain = ({ kind }: Type): boolean => /^(?:int|float|bool|enum|flags|unknown|char)$/.test(kind);
  if (isPlain(a) && isPlain(b))
    return (
      onEnums(t, symbol, left, right) ??
      (a.kind === b.kind && a.kind === 'char' && COMPARISON.test(symbol)
        ? t.made(`$1 ${symbol} $2`, BOOL, left, right)
        : arithmetic(t, symbol, left, right))
    );
  const isNative = (type: Type): boolean => t.dialect.natives[type.kind] !== undefined;
  if ((isNative(a) || isNative(b)) && a.kind !== 'class' && b.kind !== 'class') {
    if (!COMPARISON.test(symbol) && symbol !== '+') refuse(`${t.dialect.name} has no ${symbol} for these operands`);
    return t.made(`$1 ${symbol} $2`, symbol === '+' ? bare(b.kind === 'string' ? b : a) : BOOL, left, right);
  }
  return qtOperator(t, symbol, [left, right]);
}

export function binary(t: Translation, node: SyntaxNode): Value {
  const symbol = symbolOf(t, node);
  if (symbol === '&&' || symbol === '||') return logical(t, node, (each) => asBool(t, t.expression(each)));
  if (!/^(?:[-+*/%&|^<>]|[=!<>]=|<<|>>)$/.test(symbol)) refuse(`${symbol} has no counterpart`);
  return (
    (symbol === '<<' && printing(t, node)) ||
    applied(t, symbol, t.expression(part(node, 'left')), t.expression(part(node, 'right')))
  );
}

export function negated(t: Translation, value: Value): Value {
  if (value.type.isPointer) return t.idiom('isNull', BOOL, value);
  const test = asCondition(t, value);
  // `!list.isEmpty()` is the list itself, where a condition is asked for.
  const inner =
    test.binds === BINDS.not && test.text.startsWith('not ')
      ? { ...test, text: test.text.slice('not '.length), type: INT }
      : undefined;
  return inner ?? t.idiom('not', BOOL, test);
}

export function unary(t: Translation, node: SyntaxNode): Value {
  const symbol = symbolOf(t, node);
  const value = t.expression(part(node, 'argument'));
  if (symbol === '!') return negated(t, value);
  if (symbol === '+') return value;
  if (value.type.kind === 'class') return qtOperator(t, symbol, [value]);
  if (symbol !== '-' && !t.dialect.isDynamic) return t.idiom('complement', INT, asInt(t, value));
  if (symbol !== '-')
    return t.idiom('complement', value.type.kind === 'enum' ? { ...value.type, kind: 'flags' } : value.type, value);
  if (value.use && value.isNatural) return numberValue(`-${value.text}`, value.type);
  return t.made(
    value.text.startsWith('-') ? '-($1)' : '-$1',
    bare(value.type),
    isEnum(value.type) ? asInt(t, value) : value,
  );
}

export function choice(t: Translation, node: SyntaxNode): Value {
  const test = condition(t, part(node, 'condition'));
  const branches = ['consequence', 'alternative'].map((field) =>
    conditionally(t, () => t.expression(part(node, field))),
  );
  const rank = ({ type }: Value): number =>
    ['null', 'unknown', 'int', 'enum', 'char', 'string', 'float', 'flags'].indexOf(type.kind) + 1 || 9;
  const type = bare(branches.toSorted((a, b) => rank(b) - rank(a))[0]?.type ?? UNKNOWN);
  const values = branches.map((each) =>
    type.isPointer && each.text === '0' ? nullValue(t) : conditionally(t, () => converted(t, each, type)),
  );
  const isShared = values.some(({ place }) => place);
  return {
    ...t.idiom('choice', type, test, ...values),
    place: isShared ? { store: () => refuse('it assigns to one of two places'), isPlain: false } : undefined,
  };
}

export function subscript(t: Translation, node: SyntaxNode): Value {
  const holder = t.expression(part(node, 'argument'));
  const given = t.expression(onlyChild(part(node, 'indices')));
  const { type } = holder;
  if (type.isPointer && !isContainer(type)) refuse('it reads memory through a pointer');
  const index = converted(
    t,
    given,
    type.kind === 'map' ? (type.args[0] ?? UNKNOWN) : type.kind === 'list' ? INT : UNKNOWN,
  );
  if (type.kind === 'unknown' && t.dialect.isDynamic) {
    const element = t.made('$1[$2]', UNKNOWN, holder, index);
    return { ...element, place: plainPlace(element.text) };
  }
  const isChangeable =
    type.kind === 'map' && /^(?:class|list|map|set)$/.test(elementOf(type).kind) && !elementOf(type).isPointer;
  const group = type.kind === 'class' ? type.key : type.kind;
  const element =
    native(t, group, isChangeable ? 'changeable[]' : '[]', holder, [index]) ?? qtOperator(t, '[]', [holder, index]);
  const store = (value: Fragment): string => {
    if (t.dialect.isDynamic && !hasNative(t, group, '[]=')) return t.fill('$1[$2] = $3', holder, index, value).text;
    const [lines] = t.apart(
      () => native(t, group, '[]=', holder, [index, { type: UNKNOWN, ...value }]) ?? refuse('it assigns to an element'),
    );
    return lines.join(' ').replace(/;$/, '');
  };
  return { ...element, place: { store, isPlain: t.dialect.isDynamic && type.kind === 'list' } };
}
