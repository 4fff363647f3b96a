import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { UserError } from '../../schema/errors.ts';

const DECLARATION = /^<\?xml[^>]*\bencoding\s*=\s*["']([\w.-]+)/;
const HEAD_BYTES = 200;

/** Decodes as an XML parser does: by the byte-order mark, else by the declaration, else as UTF-8. */
export function decodeForm(bytes: Buffer): string {
  const head = bytes.toString('latin1', 0, HEAD_BYTES);
  // iconv-lite tells the byte order itself.
  const isWide = bytes.subarray(0, 4).includes(0);
  const encoding = isWide ? 'utf-16' : (DECLARATION.exec(head)?.[1] ?? 'utf-8');
  if (!iconv.encodingExists(encoding)) throw new UserError(`it declares an unknown encoding, ${encoding}`);
  if (/^utf-?8$/i.test(encoding) && !isUtf8(bytes))
    throw new UserError('it is not UTF-8, and declares no other encoding');
  return iconv.decode(bytes, encoding);
}
