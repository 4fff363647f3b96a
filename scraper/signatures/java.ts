import type { ApiMember, MemberKind, Parameter, Qualifier } from '../../src/schema/snapshot.ts';
import { closingBracket, indexOfTopLevel, splitTopLevel } from '../../src/util/split.ts';

const MODIFIER =
  /(public|protected|private|static|final|abstract|default|native|synchronized|transient|volatile|strictfp|sealed|non-sealed) /y;
const ANNOTATION = /@(?!interface\b)[\w$.]+/g;
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const PRIMITIVE = /^(?:void|boolean|byte|char|short|int|long|float|double)$/;
/** `QObject.Signal2<A, B>`, `PrivateSignal0`, `Signal1Default1<A>`, or a class that holds several overloads. */
const SIGNAL_TYPE = /^(?:[\w.]+\.)?(?:(?:Private)?Signal\d(?:Default\d)?|MultiSignal_\w+)(?:<(.*)>)?$/;
const TYPE_HEAD = /^(class|interface|@interface|enum|record) ([\w$.]+)/;

interface Head {
  modifiers: Set<string>;
  deprecated: boolean;
  rest: string;
}

export interface JavaTypeDeclaration {
  keyword: string;
  name: string;
  /** What it extends, then what it implements. */
  supertypes: string[];
  deprecated: boolean;
}

/**
 * Reads a constructor, method or field as Javadoc prints it, with or without modifiers.
 * A field of a signal type is a signal. Undefined for anything else.
 */
export function parseJavaDeclaration(text: string, className?: string): ApiMember | undefined {
  const head = readHead(text);
  const generic = head.rest.startsWith('<');
  const rest = generic ? head.rest.slice(closingBracket(head.rest, 0) + 1).trim() : head.rest;
  const member = rest.includes('(') ? parseCallable(rest, className) : parseField(rest);
  if (!member) return undefined;
  const qualifiers = qualifiersOf(head.modifiers, member.kind, generic);
  return { ...member, ...(qualifiers.length > 0 && { qualifiers }), ...(head.deprecated && { deprecated: true }) };
}

/** Reads `public class QWidget extends QObject implements QPaintDevice`. */
export function parseJavaTypeDeclaration(text: string): JavaTypeDeclaration | undefined {
  const { rest, deprecated } = readHead(text);
  const [matched, keyword, name] = TYPE_HEAD.exec(rest) ?? [];
  if (!matched || !keyword || !name) return undefined;
  const afterName = rest[matched.length] === '<' ? closingBracket(rest, matched.length) + 1 : matched.length;
  const clauses = splitTopLevel(rest.slice(afterName), ' permits ')[0] ?? '';
  const supertypes = splitTopLevel(clauses.replaceAll(', ', ','), ' ')
    .filter((word) => word !== 'extends' && word !== 'implements')
    .flatMap((list) => splitTopLevel(list).map(tidy));
  return { keyword, name, supertypes, deprecated };
}

function readHead(text: string): Head {
  const plain = tidy(withoutAnnotations(text));
  const modifiers = new Set<string>();
  let position = 0;
  for (;;) {
    MODIFIER.lastIndex = position;
    const modifier = MODIFIER.exec(plain)?.[1];
    if (!modifier) break;
    modifiers.add(modifier);
    position = MODIFIER.lastIndex;
  }
  return { modifiers, deprecated: /@(?:java\.lang\.)?Deprecated\b/.test(text), rest: plain.slice(position) };
}

function withoutAnnotations(text: string): string {
  let plain = '';
  let position = 0;
  for (const match of text.matchAll(ANNOTATION)) {
    if (match.index < position) continue;
    plain += text.slice(position, match.index);
    position = match.index + match[0].length;
    if (text[position] !== '(') continue;
    const close = closingBracket(text, position);
    if (close < 0) return '';
    position = close + 1;
  }
  return plain + text.slice(position);
}

function tidy(text: string): string {
  return text
    .replace(/[\s\u200b]+/g, ' ')
    .replace(/ (?=[,>[\]().;])|(?<=[<([]|\w\.) /g, '')
    .replace(/(,|\.\.\.)(?! )/g, '$1 ')
    .trim();
}

function parseCallable(text: string, className: string | undefined): ApiMember | undefined {
  const open = indexOfTopLevel(text, '(');
  const close = open < 0 ? -1 : closingBracket(text, open);
  if (close < 0 || !/^(?: throws [\w$., ]+)?;?$/.test(text.slice(close + 1))) return undefined;
  const params = splitTopLevel(text.slice(open + 1, close)).map(parseParameter);
  if (!params.every((parameter) => parameter !== undefined)) return undefined;
  const [type, name] = splitLastWord(text.slice(0, open));
  if (type !== '') {
    return isType(type) && IDENTIFIER.test(name) ? { name, kind: 'method', params, result: type } : undefined;
  }
  // Old Javadoc writes a nested class's constructor with its outer name.
  const simpleName = lastSegment(name);
  const isOwn = className === undefined ? /^[A-Z]/.test(simpleName) : simpleName === lastSegment(className);
  return isOwn && IDENTIFIER.test(simpleName) ? { name: simpleName, kind: 'constructor', params } : undefined;
}

function parseParameter(text: string): Parameter | undefined {
  const [written, name] = splitLastWord(text.replace(/^final /, ''));
  const variadic = written.endsWith('...');
  const type = variadic ? written.slice(0, -3) : written;
  if (!isType(type) || !IDENTIFIER.test(name)) return undefined;
  return { name, type, ...(variadic && { passing: 'variadic' }) };
}

function parseField(text: string): ApiMember | undefined {
  const [type, name] = splitLastWord(text.replace(/;$/, ''));
  if (!isType(type) || !IDENTIFIER.test(name)) return undefined;
  const signal = SIGNAL_TYPE.exec(type);
  if (!signal) return { name, kind: 'field', result: type };
  if (type.includes('MultiSignal_')) return { name, kind: 'signal', result: type };
  const params = splitTopLevel(signal[1] ?? '').map((argument) => ({ type: argument }));
  return { name, kind: 'signal', params, result: type };
}

function splitLastWord(text: string): [string, string] {
  const space = text.lastIndexOf(' ');
  return [text.slice(0, Math.max(space, 0)), text.slice(space + 1)];
}

function lastSegment(name: string): string {
  return name.slice(name.lastIndexOf('.') + 1);
}

/** Strict enough to refuse a sentence: one word, with its type arguments and array brackets. */
function isType(text: string): boolean {
  if (!/^[A-Za-z_$][\w$.<>,?&[\] ]*$/.test(text) || indexOfTopLevel(text, ' ') >= 0) return false;
  const name = /^[\w$.]+/.exec(text)?.[0] ?? '';
  if (text[name.length] === '<' && closingBracket(text, name.length) < 0) return false;
  return PRIMITIVE.test(name) || /[A-Z.]/.test(name);
}

function qualifiersOf(modifiers: Set<string>, kind: MemberKind, generic: boolean): Qualifier[] {
  const qualifiers = (['static', 'protected', 'private'] as const).filter((word): boolean => modifiers.has(word));
  const more: Qualifier[] = [];
  if (modifiers.has('abstract')) more.push('pure');
  if (kind === 'field' && modifiers.has('final')) more.push('readonly');
  if (generic) more.push('template');
  return [...qualifiers, ...more];
}
