import { posix } from 'node:path';
import PostalMime from 'postal-mime';
import { messageOf } from '../../src/schema/errors.ts';
import { decodePage } from './decode.ts';
import type { Entry, Place } from './entry.ts';

const PAGE_NAME = /\/([\w.-]+\.x?html?)(?:[?#]|$)/i;
/** The parts of a saved page stand side by side. */
const MAX_NESTING = 8;

/** The page in a browser's MHTML save, under the name that it was published with, so that links to it resolve. */
export async function savedPage({ path, location, label }: Place, bytes: Uint8Array): Promise<Entry> {
  try {
    const text = decodePage(path, bytes).trimStart();
    const { html } = await PostalMime.parse(text, { maxNestingDepth: MAX_NESTING });
    if (!html) return { path, location, label, problem: 'it is no MHTML file with an HTML page' };
    const url = /^(?:Snapshot-)?Content-Location: *(\S{1,2000})/im.exec(text)?.[1] ?? '';
    const name = PAGE_NAME.exec(url)?.[1] ?? `${posix.parse(path).name}.html`;
    const renamed = (file: string): string => posix.join(posix.dirname(file), name);
    return { path: renamed(path), location: renamed(location), label, bytes: Buffer.from(html) };
  } catch (error) {
    return { path, location, label, problem: `it does not unpack as MHTML (${messageOf(error)})` };
  }
}
