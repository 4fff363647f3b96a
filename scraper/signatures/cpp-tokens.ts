/** A word, literal or sign, or a bracketed group with its content. C# shares this lexical grammar. */
export interface Token {
  /** For a group, its opening bracket. An operator's name is one token, without inner spaces. */
  text: string;
  spaced: boolean;
  isWord: boolean;
  inner?: Token[];
}

const OPERATOR_SIGN = String.raw`\( ?\)|\[ ?\]|"" ?\w+|<=>|->\*?|<<=?|>>=?|\+\+|--|&&|\|\||[-+*/%^&|~!=<>]=?|,`;
const TOKEN = new RegExp(
  [
    `operator ?(?:${OPERATOR_SIGN})`,
    String.raw`"(?:[^"\\]|\\.)*"?|'(?:[^'\\]|\\.)*'?`,
    String.raw`\d[\w.]*|::|\.\.\.|->|&&|<<|<=`,
  ].join('|'),
  'y',
);

const CLOSERS: ReadonlyMap<string, string> = new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
  ['<', '>'],
]);

/** Far above any real declaration. They bound the recursion and the copying below. */
const MAX_LENGTH = 20_000;
const MAX_DEPTH = 40;

function isLetter(code: number): boolean {
  return ((code | 32) >= 97 && (code | 32) <= 122) || code === 95 || (code >= 0xc0 && code < 0x2000);
}

function isWordPart(code: number): boolean {
  return isLetter(code) || (code >= 48 && code <= 57);
}

/** Plain words are most tokens, and are spared the pattern. */
function endOfToken(text: string, start: number): number {
  const first = text.charCodeAt(start);
  if (first !== 32 && (!isLetter(first) || text.startsWith('operator', start))) {
    TOKEN.lastIndex = start;
    if (TOKEN.test(text)) return TOKEN.lastIndex;
  }
  let end = start + 1;
  if (isLetter(first)) while (isWordPart(text.charCodeAt(end))) end++;
  return end;
}

/** In template arguments, the sign in `6 < N` or `N > 0` is no bracket: it stands between spaces, beside a number. */
function isComparison(text: string, at: number, before: Token | undefined): boolean {
  if (text[at - 1] !== ' ' || text[at + 1] !== ' ') return false;
  return /\d/.test(text[at + 2] ?? '') || (text[at] === '<' && !isWord(before));
}

/** Takes text whose white space is folded. Undefined if its brackets do not balance. */
export function tokenize(text: string): Token[] | undefined {
  if (text.length > MAX_LENGTH) return undefined;
  const tokens: Token[] = [];
  const open: number[] = [];
  const opener = (): string | undefined => tokens[open.at(-1) ?? -1]?.text;
  for (let start = 0, end = 0; end < text.length; start = end) {
    end = endOfToken(text, start);
    if (text[start] === ' ') continue;
    const written = text.slice(start, end);
    const word = written.startsWith('operator') ? written.replaceAll(' ', '') : written;
    const isWord = isLetter(text.charCodeAt(start)) && isWordPart(text.charCodeAt(end - 1)) && !word.includes('"');
    const compares = (word === '<' || word === '>') && opener() === '<' && isComparison(text, start, tokens.at(-1));
    if (word === ')' || word === ']' || word === '}' || (word === '>' && opener() === '<' && !compares)) {
      // A `<` that is still open at another closing bracket was a comparison.
      while (word !== '>' && opener() === '<') open.pop();
      const at = open.pop() ?? -1;
      const group = tokens[at];
      if (!group || CLOSERS.get(group.text) !== word) return undefined;
      group.inner = tokens.splice(at + 1);
      continue;
    }
    if (!compares && CLOSERS.has(word) && open.push(tokens.length) > MAX_DEPTH) return undefined;
    tokens.push({ text: word, spaced: text[start - 1] === ' ', isWord, inner: undefined });
  }
  return open.every((index) => tokens[index]?.text === '<') ? tokens : undefined;
}

export function isWord(token: Token | undefined): boolean {
  return token?.isWord === true;
}

export function isGroup(token: Token | undefined, bracket: string): token is Token & { inner: Token[] } {
  return token?.inner !== undefined && token.text === bracket;
}

export function splitAt(tokens: readonly Token[], separator: string): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    if (token.text === separator) parts.push([]);
    else parts.at(-1)?.push(token);
  }
  return tokens.length > 0 ? parts : [];
}

export type Spacing = (before: Token, token: Token) => boolean;

export function print(tokens: readonly Token[], spacing: Spacing): string {
  let text = '';
  let before: Token | undefined;
  for (const token of tokens) {
    if (before && token.text !== ',' && (before.text === ',' || spacing(before, token))) text += ' ';
    text += token.inner ? token.text + print(token.inner, spacing) + CLOSERS.get(token.text) : token.text;
    before = token;
  }
  return text;
}

/** An expression as the source spaces it, but for the padding that some generators put around brackets. */
export function printExpression(tokens: readonly Token[]): string {
  return print(tokens, (before, token) => token.spaced && !(token.inner && isWord(before)));
}
