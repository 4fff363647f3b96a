import type { ApiMember, MemberKind } from '../../src/schema/snapshot.ts';
import { isGroup, isWord, printExpression, splitAt, type Token, tokenize } from './cpp-tokens.ts';
import { isType, parseParameters, printType, splitDeclarator, startsWithDeclarator } from './cpp-types.ts';
import { addQualifiers, applyLabels } from './labels.ts';

const SPECIFIERS = new Set('static virtual explicit friend inline constexpr consteval extern mutable'.split(' '));
const ATTRIBUTE_MACRO = /^(?:Q_|QT_)[A-Z\d_]+$/;
const TYPE_OPERATORS = new Set(['decltype', 'typeof', 'alignas', '__attribute__']);
const SUFFIXES = new Set(['volatile', '&', 'noexcept', 'throw', 'final']);

function isLabel(token: Token | undefined): token is Token & { inner: Token[] } {
  if (isGroup(token, '[')) return isWord(token.inner[0]) || isGroup(token.inner[0], '[');
  return (
    isGroup(token, '(') && /^(?:since|deprecated|obsolete|until|preliminary|alias)$/.test(token.inner[0]?.text ?? '')
  );
}

interface Head {
  rest: Token[];
  labels: string[];
  template: boolean;
}

/** Sets apart all that may precede the type: labels, attributes, a template clause and specifiers. */
function readHead(tokens: readonly Token[]): Head {
  const labels: string[] = [];
  let template = false;
  let index = 0;
  for (let token = tokens[0]; token; token = tokens[++index]) {
    if (isLabel(token)) labels.push(printExpression(token.inner));
    else if (SPECIFIERS.has(token.text)) labels.push(token.text);
    else if (token.text === 'template' && isGroup(tokens[index + 1], '<')) {
      template = true;
      index++;
    } else if (!ATTRIBUTE_MACRO.test(token.text) || !isWord(tokens[index + 1]) || tokens[index + 2]?.text === '(')
      break;
  }
  return { rest: tokens.slice(index), labels, template };
}

/** Where the `Outer<T>::Inner::` before the name at `index` starts. */
function startOfScope(tokens: readonly Token[], index: number): number {
  let start = index;
  while (tokens[start - 1]?.text === '::') {
    const scope = isGroup(tokens[start - 2], '<') ? start - 3 : start - 2;
    if (!isWord(tokens[scope])) break;
    start = scope;
  }
  return start;
}

function withoutScope(tokens: readonly Token[]): Token[] {
  const name = tokens.findLastIndex((token) => !isGroup(token, '['));
  return [...tokens.slice(0, startOfScope(tokens, name)), ...tokens.slice(name)];
}

function isOperatorName(token: Token | undefined): boolean {
  return token?.text.startsWith('operator') === true && (token.text === 'operator' || !isWord(token));
}

function isParameterList(token: Token, index: number, tokens: readonly Token[]): boolean {
  if (index === 0 || !isGroup(token, '(') || startsWithDeclarator(token)) return false;
  return !TYPE_OPERATORS.has(tokens[index - 1]?.text ?? '');
}

/** Name, kind and result, from what precedes the parameter list. */
function readCallable(tokens: readonly Token[], className: string | undefined): ApiMember | undefined {
  const operator = tokens.findIndex(isOperatorName);
  const at = operator >= 0 ? operator : tokens.findLastIndex((token) => !isGroup(token, '<'));
  const word = tokens[at];
  if (!word || (operator < 0 && !isWord(word))) return undefined;
  if (tokens[at - 1]?.text === '~') return { name: `~${word.text}`, kind: 'destructor' };

  const start = startOfScope(tokens, at);
  const result = tokens.slice(0, start);
  if (result.length > 0 && !isType(result)) return undefined;
  const member: ApiMember = { name: word.text, kind: operator >= 0 ? 'operator' : 'method' };
  if (result.length > 0) member.result = printType(result);
  if (word.text === 'operator') return nameWordOperator(member, tokens.slice(at + 1), className);

  const scope = tokens.slice(start, at).findLast(isWord)?.text ?? className?.split('::').at(-1);
  if (result.length === 0 && scope === word.text) member.kind = 'constructor';
  return member;
}

/** Versions of qdoc write one conversion as `operator Int`, `operator QFlags::Int` and `operator QFlags<T>::Int`. */
function withoutOwnScope(type: string, className = ''): string {
  const scopes = className.split('::');
  return type.replace(/\b(\w+)(?:<[^<>]*>)?::/g, (written, scope: string) => (scopes.includes(scope) ? '' : written));
}

/** `operator new`, or a conversion, whose result is its name. */
function nameWordOperator(member: ApiMember, target: readonly Token[], className?: string): ApiMember | undefined {
  if (!isType(target)) return undefined;
  const type = printType(target);
  const name = `operator ${withoutOwnScope(type, className)}`;
  return { ...member, name, ...(/^(?:new|delete)\b/.test(type) ? {} : { result: type }) };
}

/** Applies what follows the parameter list. False if that is not C++. */
function readTail(member: ApiMember, tokens: readonly Token[]): boolean {
  for (const [index, token] of tokens.entries()) {
    const before = tokens[index - 1]?.text;
    if (token.text === 'requires') return true;
    if (token.text === '->') return readTrailingResult(member, tokens.slice(index + 1));
    if (token.text === 'const') addQualifiers(member, ['const']);
    else if (token.text === '&&') addQualifiers(member, ['rvalue']);
    else if (token.text === 'override') applyLabels(member, 'override');
    else if (before === '=') applyLabels(member, token.text === '0' ? 'pure' : token.text);
    else if (isLabel(token)) applyLabels(member, printExpression(token.inner));
    else if (token.inner ? !isWord(tokens[index - 1]) : !isIgnoredSuffix(token.text)) return false;
  }
  return true;
}

function isIgnoredSuffix(text: string): boolean {
  return text === '=' || SUFFIXES.has(text) || ATTRIBUTE_MACRO.test(text);
}

function readTrailingResult(member: ApiMember, tokens: readonly Token[]): boolean {
  const end = tokens.findIndex((token) => /^(?:=|override|final|requires|->)$/.test(token.text) || isLabel(token));
  const type = end < 0 ? tokens : tokens.slice(0, end);
  member.result = printType(type);
  return isType(type) && tokens[end]?.text !== '->' && readTail(member, tokens.slice(type.length).slice(0, 8));
}

function parseFunction(tokens: readonly Token[], list: number, className: string | undefined): ApiMember | undefined {
  const member = readCallable(tokens.slice(0, list), className);
  const params = parseParameters(tokens[list]?.inner ?? []);
  if (!member || !params) return undefined;
  member.params = params;
  return readTail(member, tokens.slice(list + 1)) ? member : undefined;
}

/** A declaration that is a name alone, perhaps followed by `: base`, `= type` or `{ values }`. */
function parseNamed(kind: MemberKind, tokens: readonly Token[]): ApiMember | undefined {
  const end = tokens.findIndex((token) => token.text === ':' || token.text === '=' || token.text === '{');
  const [name, ...extra] = withoutScope(end < 0 ? tokens : tokens.slice(0, end));
  if (!name || !isWord(name) || extra.length > 0) return undefined;
  const member: ApiMember = { name: name.text, kind };
  if (end < 0 || kind === 'enum') return member;
  const type = tokens.slice(end + 1);
  return isType(type) ? { ...member, result: printType(type) } : undefined;
}

function parseEnum(tokens: readonly Token[]): ApiMember | undefined {
  const scoped = tokens[0]?.text === 'class' || tokens[0]?.text === 'struct';
  const member = parseNamed('enum', tokens.slice(scoped ? 1 : 0));
  if (member && scoped) addQualifiers(member, ['scoped']);
  return member;
}

/** qdoc writes a property as `name : type`, with `const` before the type of one that cannot be set. */
function parseProperty(tokens: readonly Token[]): ApiMember | undefined {
  const readonly = tokens[2]?.text === 'const' && tokens.at(-1)?.text !== '*';
  const member = parseNamed('property', readonly ? tokens.toSpliced(2, 1) : tokens);
  if (member && readonly) addQualifiers(member, ['readonly']);
  return member;
}

function parseVariable(kind: MemberKind, tokens: readonly Token[]): ApiMember | undefined {
  const end = tokens.findIndex((token) => token.text === '=' || token.text === ':' || token.text === '{');
  const { name, type } = splitDeclarator(withoutScope(end < 0 ? tokens : tokens.slice(0, end)));
  if (!name || !isType(type)) return undefined;
  const member: ApiMember = { name, kind, result: printType(type) };
  if (tokens[end]?.text === '=') member.value = printExpression(tokens.slice(end + 1));
  return member;
}

function parseBody(tokens: readonly Token[], isAlias: boolean, className: string | undefined): ApiMember | undefined {
  const [first, ...rest] = tokens;
  if (tokens[1]?.text === ':' && first?.text !== 'enum') return parseProperty(tokens);
  if (isAlias) return parseNamed('typedef', tokens);
  if (first?.text === 'using') return parseNamed('typedef', rest);
  if (first?.text === 'typedef') return parseNamed('typedef', rest) ?? parseVariable('typedef', rest);
  const list = tokens.findIndex(isParameterList);
  const equals = tokens.findIndex((token) => token.text === '=');
  if (list >= 0 && (equals < 0 || equals > list)) return parseFunction(tokens, list, className);
  if (first?.text === 'flags') return parseNamed('flags', rest);
  return (first?.text === 'enum' ? parseEnum(rest) : undefined) ?? parseVariable('field', tokens);
}

function tokensOf(text: string): Token[] | undefined {
  return tokenize(text.replace(/\s{2,}|[^\S ]/g, ' ').replace(/; ?$/, ''));
}

/**
 * Reads a function, variable, enum or type alias, as C++ or in qdoc's notation (`flags Options`, `name : type`,
 * labels such as `[virtual slot]`). A function is a `method` unless its name or labels say more; `className`
 * tells a constructor that is written without its scope. Undefined for anything else.
 */
export function parseCppDeclaration(text: string, className?: string): ApiMember | undefined {
  const tokens = tokensOf(text);
  if (!tokens) return undefined;
  const { rest, labels, template } = readHead(tokens);
  const last = rest.at(-1);
  if (isLabel(last) && last.spaced && /^[a-z]/.test(last.inner[0]?.text ?? '')) {
    labels.push(printExpression(rest.pop()?.inner ?? []));
  }
  const words = labels.join(' ');
  const member = parseBody(rest, /\balias\b/.test(words), className);
  if (!member) return undefined;
  applyLabels(member, words);
  if (template) addQualifiers(member, ['template']);
  return member;
}

/** A declaration that its place on the page shows to be a macro, whose parameters may have no type. */
export function parseCppMacro(text: string): ApiMember | undefined {
  const { rest, labels } = readHead(tokensOf(text.replace(/^\s*#define\b/, '')) ?? []);
  const list = rest.findIndex((token) => isGroup(token, '('));
  const name = list < 0 ? rest.at(-1) : rest[list - 1];
  if (!name || !isWord(name)) return undefined;
  const member: ApiMember = { name: name.text, kind: 'macro' };
  if (list > 0) {
    member.params = splitAt(rest[list]?.inner ?? [], ',').map((tokens) => {
      const typed = tokens.length > 1 || tokens[0]?.text === '...' ? parseParameters(tokens)?.[0] : undefined;
      return typed ?? { name: printExpression(tokens) };
    });
  }
  applyLabels(member, labels.join(' '));
  return member;
}
