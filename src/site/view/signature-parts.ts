import type { Form } from '../../schema/model.ts';
import { closingBracket, indexOfTopLevel, splitTopLevel } from '../../util/split.ts';

export interface Span {
  start: number;
  end: number;
}

export interface ParameterParts extends Span {
  name?: Span | undefined;
  default?: Span | undefined;
}

/** Where each part of a declaration lies in its text. */
export interface SignatureParts {
  name: Span;
  /** As the member's `params`: without the receiver and Python's `*` and `/`. */
  params: ParameterParts[];
  result?: Span | undefined;
}

const NOT_A_PARAMETER = /^(?:[*/…]|(?:&(?:'\w+ )?)?(?:mut )?self)$/;
const LEADING_KEYWORDS = /^(?:(?:static|virtual|public|protected|final|abstract|override|pub|unsafe|fn|class|enum) )*/;
const SYNTAX = { quotes: '"' };

function isWord(character: string | undefined): boolean {
  return character !== undefined && /\w/.test(character);
}

/** The first place where `word` stands whole, preferring one that opens a parameter list. */
function findWord(text: string, word: string): Span | undefined {
  let first: Span | undefined;
  for (let start = text.indexOf(word); start >= 0 && word; start = text.indexOf(word, start + word.length)) {
    const end = start + word.length;
    if (isWord(text[start - 1]) || isWord(text[end])) continue;
    if (text[end] === '(') return { start, end };
    first ??= { start, end };
  }
  return first;
}

export function nameSpan({ signature, member }: Form): Span {
  const found = findWord(signature, member.name);
  if (found) return found;
  // Python declares `__init__` under the name of its class.
  const end = signature.includes('(') ? signature.indexOf('(') : signature.length;
  return { start: signature.lastIndexOf(' ', end) + 1, end };
}

function parameterParts(text: string, start: number, name: string | undefined): ParameterParts {
  const equals = indexOfTopLevel(text, ' = ', SYNTAX);
  const word = name ? findWord(equals < 0 ? text : text.slice(0, equals), name) : undefined;
  const end = start + text.length;
  return {
    start,
    end,
    name: word && { start: start + word.start, end: start + word.end },
    default: equals < 0 ? undefined : { start: start + equals + 3, end },
  };
}

function parametersBetween({ signature, member }: Form, open: number, close: number): ParameterParts[] {
  const params: ParameterParts[] = [];
  let from = open + 1;
  for (const text of splitTopLevel(signature.slice(from, close), ',', SYNTAX)) {
    const start = signature.indexOf(text, from);
    from = start + text.length;
    if (!NOT_A_PARAMETER.test(text)) params.push(parameterParts(text, start, member.params?.[params.length]?.name));
  }
  return params;
}

function resultSpan(signature: string, name: Span, tail: number): Span | undefined {
  const marker = /^ ?(?:->|:) /.exec(signature.slice(tail));
  if (marker) return { start: tail + marker[0].length, end: signature.length };
  const start = LEADING_KEYWORDS.exec(signature)?.[0].length ?? 0;
  const end = signature.slice(0, name.start).trimEnd().length;
  return start < end ? { start, end } : undefined;
}

export function signatureParts(form: Form): SignatureParts {
  const { signature } = form;
  const name = nameSpan(form);
  const open = form.member.params ? signature.indexOf('(', name.end) : -1;
  const close = open < 0 ? -1 : closingBracket(signature, open, SYNTAX);
  return {
    name,
    params: close < 0 ? [] : parametersBetween(form, open, close),
    result: resultSpan(signature, name, close < 0 ? name.end : close + 1),
  };
}
