// Gives files their fixed text, and changes nothing else about them.
import { readFileSync, statSync } from 'node:fs';
import iconv from 'iconv-lite';
import { UserError } from '../../schema/errors.ts';
import { writeFileAtomic } from '../../store/atomic.ts';
import { causeOf } from '../../store/file-errors.ts';
import { decodePython } from '../python/decode.ts';

const CHANGED = 'it changed while it was being checked';
const WRITABLE = 0o222;

export interface Original {
  bytes: Buffer;
  encode(text: string): Buffer;
}

/** The file as it is now, or why it cannot be given a new text in the place of `checked`. */
export function readOriginal(path: string, checked: string): Original | string {
  try {
    const { nlink, mode } = statSync(path);
    if (nlink > 1) return 'it has another hard link, which replacing it would break';
    if ((mode & WRITABLE) === 0) return 'it is read-only';
    const bytes = readFileSync(path);
    const { text, encoding, hasMark } = decodePython(bytes);
    if (text !== checked) return CHANGED;
    const encode = (each: string): Buffer => iconv.encode(hasMark ? `\ufeff${each}` : each, encoding);
    return encode(text).equals(bytes) ? { bytes, encode } : `its bytes do not survive being read as ${encoding}`;
  } catch (error) {
    return causeOf(error);
  }
}

/** Writes the file whole or not at all. Gives the reason if not. */
export function replaceFile(path: string, { bytes, encode }: Original, text: string): string | undefined {
  const fixed = encode(text);
  try {
    writeFileAtomic(path, fixed, () => {
      const now = readFileSync(path);
      // A file that was named twice, through a link, has been fixed under its other name.
      if (!now.equals(bytes) && !now.equals(fixed)) throw new UserError(CHANGED);
    });
    return undefined;
  } catch (error) {
    if (error instanceof UserError) return error.message.replace(/\.$/, '');
    throw error;
  }
}
