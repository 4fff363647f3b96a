import type { MemberKind, Parameter } from '../../src/schema/snapshot.ts';
import { closingBracket, indexOfTopLevel, splitTopLevel } from '../../src/util/split.ts';

interface PythonSignature {
  name: string;
  /** What stood before the name: `PySide.QtCore.QSizeF` in `PySide.QtCore.QSizeF.scale(…)`. */
  owner?: string;
  /** Without `self` or `cls`. */
  params: Parameter[];
  result?: string;
  /** Whether the list began with `self` or `cls`. */
  hasReceiver: boolean;
  /** Whether the word `static` or `classmethod` led the declaration. */
  isStatic: boolean;
}

/** What a parameter of one word is: its name in Python and PySide's docs, its type in PyQt's docs. */
type BareWords = 'names' | 'types';

const PYTHON = { angles: false };
const LEADING_WORDS = /^(?:(?:def|class|static|classmethod|abstract|async|virtual)\s+)+/;
const IDENTIFIER = /^[\p{L}_][\p{L}\d_]*$/u;
const DOTTED_NAME = /^[\p{L}_][\p{L}\d_]*(?:\.[\p{L}_][\p{L}\d_]*)*$/u;
/** The last word of a C++ type is no parameter name. */
const TYPE_WORDS = new Set(['int', 'long', 'short', 'char', 'double']);
const OPERATOR =
  /^__(?:[ri]?(?:add|sub|mul|matmul|div|truediv|floordiv|mod|pow|and|or|xor|lshift|rshift)|eq|ne|lt|le|gt|ge|neg|pos|invert|[gs]etitem|call)__$/;

/** The kind of a function in a class, as far as its name tells. */
export function pythonMethodKind(name: string): MemberKind {
  if (name === '__init__') return 'constructor';
  return OPERATOR.test(name) || /^operator\W/.test(name) ? 'operator' : 'method';
}

/**
 * Reads a declaration as Python writes it (`def f(self, a: int = 0, /) -> str`), as Sphinx does
 * (`static QFoo.f(a[, b=0]) → str`), or as Riverbank did (`(int, bool ok) QFoo.f (self, int a = 0)`).
 */
export function parsePythonSignature(declaration: string, bare: BareWords = 'names'): PythonSignature | undefined {
  const spaced = declaration.replace(/\s+/g, ' ').trim();
  const words = LEADING_WORDS.exec(spaced)?.[0] ?? '';
  const text = spaced.slice(words.length).replace(/\boperator ?\(\)(?= ?\()/, '__call__');
  const afterTuple = text.startsWith('(') ? closingBracket(text, 0, PYTHON) + 1 : 0;
  const open = indexOfTopLevel(text, '(', PYTHON, afterTuple);
  const close = open < 0 ? -1 : closingBracket(text, open, PYTHON);
  const head = close < 0 ? undefined : parseHead(text.slice(0, open).trim());
  const tail = /^(?:(?:->|→) ?(.+?))? ?(?::(?: \.\.\.| pass)?)?$/.exec(text.slice(close + 1).trim());
  const list = head && tail && parsePythonParameters(text.slice(open + 1, close), bare);
  if (!list) return undefined;
  const result = tail[1] ?? head.result;
  return { ...head, ...list, ...(result && { result }), isStatic: /static|classmethod/.test(words) };
}

function parseHead(head: string): Pick<PythonSignature, 'name' | 'owner' | 'result'> | undefined {
  const operator = /\boperator ?[^\w\s]{1,3}$/.exec(head);
  const plain = operator ? `${head.slice(0, operator.index)}operator` : head;
  const start = Math.max(plain.lastIndexOf(' '), plain.lastIndexOf(')')) + 1;
  const path = plain.slice(start);
  if (!DOTTED_NAME.test(path)) return undefined;
  const dot = path.lastIndexOf('.');
  const result = plain.slice(0, start).trim();
  return {
    name: operator ? operator[0].replace(' ', '') : path.slice(dot + 1),
    ...(dot > 0 && { owner: path.slice(0, dot) }),
    ...(result && { result }),
  };
}

/** Reads what stands between the brackets. Undefined if a part of it is no parameter. */
export function parsePythonParameters(
  list: string,
  bare: BareWords = 'names',
): Pick<PythonSignature, 'params' | 'hasReceiver'> | undefined {
  const { text, required } = withoutOptionalBrackets(list);
  if (!isBalanced(text)) return undefined;
  const parts = splitTopLevel(text, ',', PYTHON);
  const hasReceiver = /^(?:self|cls)(?:$| ?:)/.test(parts[0] ?? '');
  const params: Parameter[] = [];
  let keywordOnly = false;
  for (const [index, part] of parts.entries()) {
    if (index === 0 && hasReceiver) continue;
    if (part === '/') {
      for (const earlier of params) earlier.passing ??= 'positional-only';
    } else if (part === '*') keywordOnly = true;
    else {
      const param = parseParameter(part, bare);
      if (!param) return undefined;
      if (!param.passing && index >= required) param.default ??= '...';
      if (!param.passing && keywordOnly) param.passing = 'keyword-only';
      keywordOnly ||= param.passing === 'variadic' && part !== '...';
      params.push(param);
    }
  }
  return { params, hasReceiver };
}

function isBalanced(list: string): boolean {
  return !/[[({'"]/.test(list) || closingBracket(`(${list})`, 0, PYTHON) === list.length + 1;
}

/** Turns `a[, b[, c]]` into `a, b, c`, and counts the parameters before the first bracket. */
function withoutOptionalBrackets(list: string): { text: string; required: number } {
  if (!/(?:^|,) ?\[|\[ ?,/.test(list)) return { text: list, required: Infinity };
  let text = '';
  let required = Infinity;
  let previous = ',';
  for (let index = 0; index < list.length; index++) {
    const char = list.charAt(index);
    if (char === '[' && (previous === ',' || /^ ?,/.test(list.slice(index + 1, index + 3)))) {
      if (required === Infinity) required = splitTopLevel(text, ',', PYTHON).length;
    } else if (char !== ']') {
      const end = endOfToken(list, index);
      text += list.slice(index, end + 1);
      if (char !== ' ') previous = char;
      index = end;
    }
  }
  return { text, required };
}

/** Brackets and strings are taken whole. */
function endOfToken(text: string, index: number): number {
  const char = text.charAt(index);
  if (!`([{'"`.includes(char)) return index;
  const end = `'"`.includes(char) ? text.indexOf(char, index + 1) : closingBracket(text, index, PYTHON);
  return end < 0 ? text.length : end;
}

function parseParameter(part: string, bare: BareWords): Parameter | undefined {
  if (part === '...') return { passing: 'variadic' };
  const equals = part.includes('=') ? indexOfTopLevel(part, '=', PYTHON) : -1;
  const declared = equals < 0 ? part : part.slice(0, equals);
  const stars = /^\*{0,2}/.exec(declared)?.[0] ?? '';
  const param = nameAndType(declared.slice(stars.length).trim(), stars ? 'names' : bare);
  if (!param) return undefined;
  if (equals >= 0) param.default = part.slice(equals + 1).trim() || '...';
  if (stars) param.passing = stars === '*' ? 'variadic' : 'keywords';
  return param;
}

function nameAndType(text: string, bare: BareWords): Parameter | undefined {
  const annotated = /^([\p{L}_][\p{L}\d_]*) ?:(?!:) ?(.+)$/u.exec(text);
  if (annotated) return { name: annotated[1], type: annotated[2] };
  if (IDENTIFIER.test(text)) return bare === 'names' ? { name: text } : { type: text };
  if (!/^[\w('"]/.test(text)) return undefined;
  const space = text.lastIndexOf(' ');
  const [type, name] = [text.slice(0, space), text.slice(space + 1)];
  const isNamed = space > 0 && IDENTIFIER.test(name) && !TYPE_WORDS.has(name) && !type.endsWith('|');
  return isNamed ? { name, type } : { type: text };
}
