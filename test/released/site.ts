// The addresses of a built site, and whether released ones still lead somewhere.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { Parser } from 'htmlparser2';
import { fieldsOf } from './fields.ts';

const ORIGIN = 'https://example.org';
/** Scripts and styles, which only the site's own pages load. */
const ASSET = /^assets\/|\.css$/;
/** These ids tie a search field to its list, and nothing links to them. */
const WIDGET_ID = /^search-\w+-hits$/;

function scan(file: string) {
  const ids = new Set<string>();
  let redirect: string | undefined;
  if (file.endsWith('.html')) {
    new Parser({
      onopentag(name, attributes) {
        if (attributes.id) ids.add(attributes.id);
        if (name === 'meta' && attributes['http-equiv']?.toLowerCase() === 'refresh') {
          redirect = /url=(.*)/i.exec(attributes.content ?? '')?.[1];
        }
      },
    }).end(readFileSync(file, 'utf8'));
  }
  return { ids, redirect };
}

/** A line for each file: its path, then its anchors, parted by tabs. */
export function listAddresses(site: string): string[] {
  return readdirSync(site, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(site, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter((path) => !ASSET.test(path) && !path.startsWith('.'))
    .sort()
    .map((path) => [path, ...[...scan(join(site, path)).ids].filter((id) => !WIDGET_ID.test(id)).sort()].join('\t'));
}

/** The anchors of the page at which a browser ends up, or undefined if it ends nowhere. */
function anchorsAt(site: string, base: string, path: string, hopsLeft = 3): Set<string> | undefined {
  if (!existsSync(join(site, path))) return undefined;
  const { ids, redirect } = scan(join(site, path));
  if (redirect === undefined) return ids;
  const { origin, pathname } = new URL(redirect, ORIGIN + base + path);
  if (hopsLeft === 0 || origin !== ORIGIN || !pathname.startsWith(base)) return undefined;
  return anchorsAt(site, base, pathname.slice(base.length).replace(/(^|\/)$/, '$1index.html'), hopsLeft - 1);
}

/** The listed addresses that a site lacks. A redirect counts if the page that it leads to has the anchors. */
export function lostAddresses(listing: readonly string[], site: string, base: string): string[] {
  return listing.flatMap((line) => {
    const [path, ...anchors] = line.split('\t') as [string, ...string[]];
    const present = anchorsAt(site, base, path);
    return present ? anchors.filter((id) => !present.has(id)).map((id) => `${path}#${id}`) : [path];
  });
}

/** The fields of the site's JSON, from the index and from the classes of `listing`. */
export function siteFieldsOf(listing: readonly string[], site: string): string[] {
  const read = (path: string) => JSON.parse(readFileSync(join(site, path), 'utf8'));
  function* classes() {
    for (const path of listing) if (path.startsWith('api/class/') && existsSync(join(site, path))) yield read(path);
  }
  return [...fieldsOf('index', [read('api/index.json')]), ...fieldsOf('class', classes())];
}
