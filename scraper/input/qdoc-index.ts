import { posix } from 'node:path';
import { decodePage } from './decode.ts';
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

/** qdoc writes UTF-8, which is searched as it is. Another program's binary `.index` file says nothing. */
function narrowed(location: string, bytes: Uint8Array): Buffer {
  if (!bytes.subarray(0, 8).includes(0)) return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    return Buffer.from(decodePage(location, bytes));
  } catch {
    return Buffer.alloc(0);
  }
}

export function readQdocIndex(location: string, bytes: Uint8Array): IndexedClass[] {
  const classes = [...documentedClasses(narrowed(location, bytes))];
  const own = new Set(classes.map((attribute) => attribute('fullname') ?? attribute('name')));
  return classes.flatMap((attribute) => {
    const foreignBases = (attribute('bases') ?? '')
      .split(',')
      .filter((base) => /^[\w:]+$/.test(base) && !own.has(base));
    return foreignBases.length > 0 ? [{ location: resolveLink(location, attribute('href') ?? ''), foreignBases }] : [];
  });
}
