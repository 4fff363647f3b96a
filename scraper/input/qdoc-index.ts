import { posix } from 'node:path';
import { resolveLink } from './links.ts';

/** What qdoc's `.index` file says of a class whose page stands beside it. */
export interface IndexedClass {
  location: string;
  /** Only those from other doc modules, which qdoc leaves off a page if it was not given their index. */
  foreignBases: string[];
}

const MAX_TAG_BYTES = 8192;

export function isQdocIndex(path: string): boolean {
  return posix.extname(path).toLowerCase() === '.index';
}

/** An index is up to 25 MB of functions. Its few classes are found in the bytes, without parsing the rest. */
function* documentedClasses(bytes: Buffer): Generator<(attribute: string) => string | undefined> {
  for (const start of ['<class ', '<struct ']) {
    for (let at = bytes.indexOf(start), end = 0; at >= 0; at = bytes.indexOf(start, end)) {
      end = bytes.indexOf('>', at);
      if (end < 0) break;
      const tag = bytes.toString('latin1', at, Math.min(end, at + MAX_TAG_BYTES));
      if (!tag.includes(' documented="true"') || tag.includes(' status="internal"')) continue;
      yield (attribute) => tag.split(` ${attribute}="`)[1]?.split('"', 1)[0];
    }
  }
}

export function readQdocIndex(location: string, bytes: Uint8Array): IndexedClass[] {
  const classes = [...documentedClasses(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength))];
  const own = new Set(classes.map((attribute) => attribute('fullname') ?? attribute('name')));
  return classes.flatMap((attribute) => {
    const foreignBases = (attribute('bases') ?? '')
      .split(',')
      .filter((base) => /^[\w:]+$/.test(base) && !own.has(base));
    return foreignBases.length > 0 ? [{ location: resolveLink(location, attribute('href') ?? ''), foreignBases }] : [];
  });
}
