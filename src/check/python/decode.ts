import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UserError } from '../../schema/errors.ts';

const BYTE_ORDER_MARK = Buffer.from('\ufeff');
/** A comment on the first line, or on the second if the first holds no code. */
const CODING = /^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)/;
const HEAD_BYTES = 1024;

/** Python's names for encodings that iconv-lite knows under others. */
const ALIASES: [RegExp, string][] = [
  [/^(?:utf[-_]?8(?:[-_].*)?|u8|utf)$/, 'utf8'],
  [/^(?:latin(?:[-_]?1(?:[-_].*)?)?|iso[-_]latin[-_]1.*|iso[-_]8859[-_]1[-_].*)$/, 'latin1'],
  [/^mac[-_]?cyrillic$/, 'maccyrillic'],
];

export interface Decoded {
  /** Without the byte-order mark, and with the file's own line ends. */
  text: string;
  /** As iconv-lite calls it. */
  encoding: string;
  hasMark: boolean;
}

/** Decodes as Python does (PEP 263 and 3120). Throws where Python would refuse the file. */
export function decodePython(file: Buffer): Decoded {
  const hasMark = file.subarray(0, BYTE_ORDER_MARK.length).equals(BYTE_ORDER_MARK);
  const bytes = hasMark ? file.subarray(BYTE_ORDER_MARK.length) : file;
  if (bytes.includes(0)) throw new UserError('it holds null bytes, as UTF-16 does, which Python does not read');
  const declared = CODING.exec(bytes.toString('latin1', 0, HEAD_BYTES))?.[1]?.toLowerCase() ?? 'utf-8';
  const encoding = ALIASES.find(([pattern]) => pattern.test(declared))?.[1] ?? declared;
  if (!iconv.encodingExists(encoding)) throw new UserError(`it declares an unknown encoding, ${declared}`);
  if (hasMark && encoding !== 'utf8') throw new UserError(`it has a UTF-8 byte-order mark but declares ${declared}`);
  if (encoding === 'utf8' && !isUtf8(bytes)) throw new UserError('it is not UTF-8, and declares no other encoding');
  return { text: encoding === 'utf8' ? bytes.toString() : iconv.decode(bytes, encoding), encoding, hasMark };
}
