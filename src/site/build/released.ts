// Links to the released site keep working, whatever the data has become since. Where a page or an anchor is no longer
// made, the reader is told so, and where to go.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { packagePath } from '../../store/package.ts';
import { formerAnchors, formerClassFile, formerPage } from '../view/former.ts';
import type { Site } from '../view/site.ts';

/** A line for each file: its path, then its anchors, parted by tabs. */
export const RELEASED_ADDRESSES = 'content/released-addresses.tsv.gz';

const ID = / id="([^"]*)"/g;
const ENTITIES: Readonly<Record<string, string>> = {
  '&amp;': '&',
  '&#38;': '&',
  '&lt;': '<',
  '&gt;': '>',
  '&quot;': '"',
};

export function releasedAddresses(): string[] {
  return gunzipSync(readFileSync(packagePath(RELEASED_ADDRESSES)))
    .toString()
    .trimEnd()
    .split('\n');
}

function anchorsIn(page: string): Set<string> {
  return new Set(
    [...page.matchAll(ID)].map(([, id = '']) => id.replace(/&[#\w]+;/g, (entity) => ENTITIES[entity] ?? entity)),
  );
}

/** The files to write into the site in `folder`, so that it has every address of `listing`. */
export function* releasedFiles(
  site: Site,
  folder: string,
  listing: readonly string[],
): Generator<[path: string, text: string]> {
  const read = (path: string): string => readFileSync(join(folder, path), 'utf8');
  for (const line of listing) {
    const [path = '', ...anchors] = line.split('\t');
    const exists = existsSync(join(folder, path));
    if (!exists && path.startsWith('api/class/')) yield [path, formerClassFile(site, path)];
    if (!path.endsWith('.html')) continue;
    const page = exists ? read(path) : formerPage(site, path, read('404.html'));
    const present = anchorsIn(page);
    const lost = anchors.filter((anchor) => !present.has(anchor));
    if (!exists || lost.length > 0)
      yield [path, page.replace('</main>', (end) => formerAnchors(site, path, lost) + end)];
  }
}
