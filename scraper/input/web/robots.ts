import { createRequire } from 'node:module';
import { UserError } from '../../../src/schema/errors.ts';
import { AGENT, type Client, PageFailure } from './client.ts';

// Its own declarations describe a default export that it does not have.
const parseRobots: (
  url: string,
  text: string,
) => { isAllowed(url: string, agent: string): boolean | undefined; getCrawlDelay(agent: string): number | undefined } =
  createRequire(import.meta.url)('robots-parser');

/** As much as RFC 9309 asks a crawler to read. */
const MAX_BYTES = 500 * 1024;

export interface Robots {
  allows(url: URL): boolean;
  delaySeconds: number;
}

/** The lines that RFC 9309 defines. Any other, such as `Sitemap`, must not end a group. */
const RECORD = /^[ \t]*(user-agent|allow|disallow)[ \t]*:[ \t]*([^#]*)/i;
/** Characters that mean the same written or percent-encoded, and that the parser leaves as they are. */
const PLAIN = /[\w\-.~/:@!&()+,;=]/;

/** One spelling of each octet, so that `/%73ecret` meets `/secret`. A `*` or `$` here is no wildcard. */
function canonical(octets: string): string {
  return octets.replace(/%([0-9a-f]{2})|[^?]/gi, (written, hex?: string) => {
    const code = hex ? Number.parseInt(hex, 16) : written.charCodeAt(0);
    const character = String.fromCharCode(code);
    return PLAIN.test(character) ? character : `%${code.toString(16).toUpperCase().padStart(2, '0')}`;
  });
}

function canonicalRecord(line: string): string[] {
  const [, field, rest = ''] = RECORD.exec(line) ?? [];
  if (!field) return [];
  // Not `trim`, which would take the octet A0 for a space.
  const value = rest.slice(0, rest.search(/[^ \t][ \t]*$/) + 1);
  if (/^user/i.test(field)) return [`${field}: ${/^[a-z_-]+/i.exec(value)?.[0] ?? value}`];
  const end = value.endsWith('$') ? '$' : '';
  const parts = value.slice(0, value.length - end.length).split('*');
  return [`${field}: ${parts.map(canonical).join('*')}${end}`];
}

/** One character for each octet. A line cut off at the limit is dropped: half an `Allow` would allow too much. */
function linesOf(body: Buffer): string[] {
  const lines = body
    .toString('latin1')
    .replace(/^\xef\xbb\xbf/, '')
    .split(/[\r\n]/);
  return body.length > MAX_BYTES ? lines.slice(0, -1) : lines;
}

/** A site without the file has no rules. Redirects may lead to any origin, as the RFC asks. */
async function fetchLines(start: URL, client: Client, redirects: number): Promise<string[]> {
  let url = start;
  for (let count = 0; count <= redirects; count++) {
    const { status, location, body } = await client.getStart(url, MAX_BYTES + 1);
    if (status >= 500) throw new PageFailure(`the server answered ${status}`, false);
    if (status < 300 || status >= 400) return linesOf(body);
    const next = location && URL.canParse(location, url.href) ? new URL(location, url) : undefined;
    if (!next || !/^https?:$/.test(next.protocol) || next.username || next.password) {
      throw new PageFailure('it redirects to no valid URL', false);
    }
    url = next;
  }
  throw new PageFailure('it redirects without end', false);
}

/** Rules that exist but cannot be read may forbid everything, so the crawl does not start. */
export async function readRobots(site: URL, client: Client, redirects: number): Promise<Robots> {
  const url = new URL('/robots.txt', site);
  try {
    const lines = await fetchLines(url, client, redirects);
    const rules = parseRobots(url.href, lines.flatMap(canonicalRecord).join('\n'));
    return {
      allows: ({ origin, pathname, search }) =>
        pathname === url.pathname || rules.isAllowed(origin + canonical(pathname + search), AGENT) !== false,
      delaySeconds: parseRobots(url.href, lines.join('\n')).getCrawlDelay(AGENT) ?? 0,
    };
  } catch (error) {
    if (!(error instanceof PageFailure)) throw error;
    throw new UserError(`Cannot crawl ${site.href}, since ${url.href} cannot be read: ${error.message}.`);
  }
}
