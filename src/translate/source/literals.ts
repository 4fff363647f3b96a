import { refuse } from '../untranslatable.ts';

const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  t: '\t',
  r: '\r',
  a: '\x07',
  b: '\b',
  f: '\f',
  v: '\v',
  '\n': '',
};
const ESCAPE = /\\(?:x([\da-f]+)|([0-7]{1,3})|u([\da-f]{4})|U([\da-f]{8})|([\s\S]))/gi;
const LAST_CODE_POINT = 0x10ffff;

/** A string or character literal's text, and its bytes, which `\xff` tells apart. */
export interface Characters {
  text: string;
  bytes: number[];
}

export function charactersOf(literal: string): Characters {
  const encode = (text: string): number[] => [...new TextEncoder().encode(text)];
  const raw = /^\w*R"(\w*)\(([\s\S]*)\)\1"\w*$/.exec(literal)?.[2];
  if (raw !== undefined) return { text: raw, bytes: encode(raw) };
  const [, prefix = '', , body = ''] = /^(\w*)(["'])([\s\S]*)\2\w*$/.exec(literal) ?? [];
  const isWide = /^[uUL]$/.test(prefix);
  const bytes: number[] = [];
  let done = 0;
  for (const { 0: whole, 1: hex, 2: octal, 3: short, 4: long, 5: letter, index } of body.matchAll(ESCAPE)) {
    const code = octal ? Number.parseInt(octal, 8) : Number.parseInt(hex ?? short ?? long ?? '0', 16);
    if (code > LAST_CODE_POINT) refuse(`${whole} is no character`);
    const isByte = (hex ?? octal) !== undefined && !isWide;
    const meant = letter === undefined ? String.fromCodePoint(code) : (ESCAPES[letter] ?? letter);
    for (const byte of [...encode(body.slice(done, index)), ...(isByte ? [code & 0xff] : encode(meant))])
      bytes.push(byte);
    done = index + whole.length;
  }
  const all = bytes.concat(encode(body.slice(done)));
  return { text: new TextDecoder('utf-8', { ignoreBOM: true }).decode(new Uint8Array(all)), bytes: all };
}

/** A number as every target language reads it: without suffix or separators, and never in octal. */
export function numberOf(literal: string): { text: string; isFloat: boolean } {
  const plain = literal.replaceAll("'", '').replace(/^\+/, '');
  const whole = /^(-?)(0x[\da-f]+|0b[01]+|0[0-7]*|[1-9]\d*)[ulz]*$/i.exec(plain);
  if (whole) {
    const [, sign = '', digits = ''] = whole;
    const text = /^0\d/.test(digits)
      ? BigInt(`0o${digits}`).toString()
      : digits.replace(/^0[XB]/, (each) => each.toLowerCase());
    return { text: sign + text, isFloat: false };
  }
  const [, sign, units, fraction, exponent = ''] = /^(-?)(\d*)(?:\.(\d*))?(e[-+]?\d+)?[fl]?$/i.exec(plain) ?? [];
  if (sign === undefined || (fraction === undefined && !exponent)) refuse(`${literal} is no plain number`);
  const point = fraction === undefined ? '' : `.${fraction || '0'}`;
  return { text: `${sign}${units || '0'}${point}${exponent}`, isFloat: true };
}
