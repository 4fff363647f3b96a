const STRING_OR_WORD = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|-?\b(?:\d[\d.]*(?:e[-+]?\d+)?|[a-z]\w*)/gi;
const WORDS = new Map(Object.entries({ True: 'true', False: 'false', NaN: 'nan', '-nan': 'nan' }));

function normalToken(token: string): string {
  if (/^['"]/.test(token)) return `"${token.slice(1, -1)}"`;
  if (!/^-?\d/.test(token)) return WORDS.get(token) ?? token.replace(/^(-?)Infinity$/, '$1inf');
  return Object.is(Number(token), -0) ? '-0' : String(Number(token));
}

/** A result without its language's accent, for comparing: `True` is `true`, `2.0` is `2`, and `-0` stays. */
export function normalResult(result: string): string {
  return result.replace(STRING_OR_WORD, normalToken);
}
