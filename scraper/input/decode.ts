import { isAscii, isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import { UserError } from '../../src/schema/errors.ts';

const require = createRequire(import.meta.url);

const BYTE_ORDER_MARKS: [hex: string, encoding: string][] = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
];
const PYTHON_CODING = /^(?:[ \t\f]*(?:#[^\r\n]*)?\r?\n)??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const MARKUP_CHARSET = /<(?:meta\s[^<>]{0,200}?charset|\?xml\s[^<>]{0,200}?encoding)\s*=\s*["']?([-\w.:]+)/i;
const WESTERN = 'windows-1252';
const HEAD_BYTES = 4096;

/** A file's text as readers expect it: no byte-order mark, LF line ends and ordinary spaces. */
export function decodePage(path: string, bytes: Uint8Array, charset?: string): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const encoding = encodingOf(path, buffer, charset);
  const isPlain = encoding === 'utf-8' && isAscii(buffer);
  let text = isPlain ? buffer.toString('latin1') : decode(buffer, encoding);
  if (text.includes('\0')) throw new UserError('it holds binary data, not text');
  if (text.startsWith('\ufeff')) text = text.slice(1);
  if (text.includes('\r')) text = text.replace(/\r\r\n|\r\n?/g, '\n');
  if (isPlain) return text;
  // macOS may store an accent apart from its letter.
  if (/[\u0300-\u036f]/.test(text)) text = text.normalize();
  return text.replace(/[\u00a0\u202f]/g, ' ');
}

function decode(bytes: Buffer, encoding: string): string {
  if (encoding === 'utf-8') return bytes.toString();
  return encoding === WESTERN ? decodeWestern(bytes) : iconv().decode(bytes, encoding);
}

/** Loaded on demand: nearly every file is UTF-8. */
function iconv(): typeof import('iconv-lite') {
  return require('iconv-lite');
}

function encodingOf(path: string, bytes: Buffer, charset: string | undefined): string {
  const start = bytes.toString('hex', 0, 4);
  const wide = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1] ?? unmarkedUtf16(bytes);
  if (wide) return wide;
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  const coding = /\.pyi?$/i.test(path) ? PYTHON_CODING.exec(head)?.[1] : undefined;
  if (coding && !/^utf[-_]?8/i.test(coding)) return pythonEncoding(coding);
  // Editors re-save a page without touching its declaration, and legacy text is hardly ever valid UTF-8.
  if (isUtf8(bytes)) return 'utf-8';
  const declared = charset ?? MARKUP_CHARSET.exec(head)?.[1];
  if (declared && !/^(utf|iso-8859-1$|latin-?1$|(us-)?ascii)/i.test(declared) && iconv().encodingExists(declared)) {
    return declared;
  }
  return WESTERN;
}

function pythonEncoding(coding: string): string {
  const name = coding.replace(/-(unix|dos|mac)$/, '');
  if (iconv().encodingExists(name)) return name;
  throw new UserError(`it declares an unknown encoding, ${coding}`);
}

/** Markup and code are nearly all ASCII, so in UTF-16 every other byte is zero. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 512);
  if (!sample.includes(0)) return undefined;
  const zerosAt = (parity: number): number => sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zerosAt(0), zerosAt(1)];
  if (Math.max(even, odd) < sample.length / 4 || Math.min(even, odd) > sample.length / 32) return undefined;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Windows-1252, but for any runs that are UTF-8: one stray byte should not turn a whole page into mojibake. */
function decodeWestern(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const raw = Buffer.from(run, 'latin1');
    return isUtf8(raw) ? raw.toString() : iconv().decode(raw, WESTERN);
  });
}
