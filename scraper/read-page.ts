import { posix } from 'node:path';
import { messageOf, UserError } from '../src/schema/errors.ts';
import type { ApiClass, ApiMember } from '../src/schema/snapshot.ts';
import { decodePage } from './input/decode.ts';
import type { Entry, Place } from './input/entry.ts';
import { LIMITS, type Limits, megabytes } from './input/limits.ts';
import { type ClassLink, classLinks } from './input/links.ts';
import { deriveFacts } from './prose/index.ts';
import { READERS } from './readers/index.ts';
import type { Page, PageFacts, Reader } from './readers/reader.ts';

export interface ReadPage extends Place {
  outcome: 'read';
  reader: string;
  facts: PageFacts;
  links: ClassLink[];
}

/** `no-api` is a known generator's page without API; `foreign` is a page that no reader knows; `unreached` is a link that leads to none. */
export interface UnreadPage extends Place {
  outcome: 'no-api' | 'foreign' | 'failed' | 'unreached';
  reason: string;
}

export type PageResult = ReadPage | UnreadPage;

const EXTENSIONS = new Set(READERS.flatMap((reader) => reader.extensions));

/** The ending as readers know it. */
function extensionOf(path: string): string {
  return posix
    .extname(path)
    .toLowerCase()
    .replace(/^\.(xhtml|htm)$/, '.html');
}

export function isReadable(path: string): boolean {
  return EXTENSIONS.has(extensionOf(path));
}

/** Never throws: one bad page must not end a scrape. */
export function readPage(entry: Entry, keepProse: boolean, limits = LIMITS): PageResult {
  const place = { path: entry.path, location: entry.location, label: entry.label };
  if (entry.absence) return { ...place, outcome: 'unreached', reason: entry.absence };
  if (!entry.bytes) return { ...place, outcome: 'failed', reason: entry.problem ?? 'it cannot be read' };
  try {
    const path = entry.path.slice(0, entry.path.length - posix.extname(entry.path).length) + extensionOf(entry.path);
    const page = { path, text: decodePage(path, entry.bytes, entry.charset), dropsProse: !keepProse };
    const reader = readerFor(page);
    if (!reader) return { ...place, outcome: 'foreign', reason: whyForeign(page) };
    checkSize(page, reader, limits);
    const facts = reader.read(page);
    if (!facts) return { ...place, outcome: 'no-api', reason: 'it documents no class' };
    const classes = facts.classes.map((record) => withFacts(record, keepProse));
    const [only, another] = classes;
    // What was not understood may be any member. A page saved as text has stray lines that are none.
    if (only && !another && facts.unparsed.length > 0 && reader.extensions.includes('.html')) {
      only.partial ??= 'some of its declarations were not understood';
    }
    const links = classLinks(place.location, page.text);
    return { ...place, outcome: 'read', reader: reader.id, facts: { ...facts, classes }, links };
  } catch (error) {
    const reason = error instanceof UserError ? error.message : `its reader failed (${messageOf(error)})`;
    return { ...place, outcome: 'failed', reason: reason.replace(`${entry.path}: `, '').replace(/\.$/, '') };
  }
}

/** The ending picks the readers to ask, unless it is one that none knows, or hides HTML. */
function readerFor(page: Page): Reader | undefined {
  const extension = /^\s*<(?:!doctype html|html|\?xml)/i.test(page.text) ? '.html' : extensionOf(page.path);
  const asked = EXTENSIONS.has(extension) ? READERS.filter((reader) => reader.extensions.includes(extension)) : READERS;
  return asked.find((reader) => reader.recognises(page));
}

function checkSize({ text }: Page, reader: Reader, { pageTags, textBytes }: Limits): void {
  if (!reader.extensions.includes('.html')) {
    if (text.length > textBytes)
      throw new UserError(`it is larger than the limit for stubs and text, ${megabytes(textBytes)}`);
    return;
  }
  if (text.length <= pageTags) return;
  let tags = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
    if (++tags > pageTags) throw new UserError(`it has more than the limit of ${pageTags} tags`);
  }
}

function whyForeign(page: Page): string {
  return page.text.trim() === '' ? 'it is empty' : 'it is not an API page of a known doc generator';
}

function withFacts(record: ApiClass, keepProse: boolean): ApiClass {
  const finish = <T extends ApiClass | ApiMember>(item: T): T => {
    const derived = deriveFacts(item);
    // Deleting a field would slow its object down; JSON leaves this one out.
    if (!keepProse && derived.doc !== undefined) derived.doc = undefined;
    return derived;
  };
  return { ...finish(record), members: record.members.map(finish) };
}
