import { UserError } from '../../../src/schema/errors.ts';
import type { Page, PageFacts, Reader } from '../reader.ts';
import { readIndex } from './indexes.ts';
import { describedIn, headOf, memberOf } from './items.ts';
import { holderOf, type Location, locationOf, pageOf } from './location.ts';
import { readStruct } from './structs.ts';

const GENERATOR = /<meta name=["']generator["'] content=["']rustdoc["']/i;
/** In the sidebar: of every page now, of the crate's page in 2020. */
const VERSION = /class=["'](?:block )?version["']>(?:<p>)?(?:Version )?(\d[\w.+-]{0,40})/;

/** The rustdoc of 2016 put an item's kind on its section. Qt's crates of that time call QSize `size::Size`. */
const ITEM_OF_2016 = /<section id=["']main["'] class=["']content (?:struct|enum|fn)\b/;

/** Reads the docs of the crates that ritual generates, as rustdoc has set them since 2020. */
export const rustdocReader: Reader = {
  id: 'rustdoc',
  extensions: ['.html', '.htm'],
  recognises: ({ text }) => GENERATOR.test(text.slice(0, 4000)),
  read,
};

function read({ text }: Page): PageFacts | undefined {
  const location = locationOf(text);
  if (!location && ITEM_OF_2016.test(text)) {
    throw new UserError('it is rustdoc of the 2016 naming, which is not supported; use the crates of 2020 or later');
  }
  const facts = location && readItem(text, location);
  if (!facts) return undefined;
  const version = VERSION.exec(text)?.[1];
  return { language: 'rust', bindings: ['rust'], ...(version && { version }), classes: [], unparsed: [], ...facts };
}

function readItem(html: string, location: Location): Partial<PageFacts> | undefined {
  if (location.kind === 'struct') return readStruct(html, location);
  if (location.kind === 'fn') return readFunction(html, location);
  return location.kind === 'mod' ? readIndex(html, location) : undefined;
}

function readFunction(html: string, location: Location): Partial<PageFacts> {
  const described = describedIn(headOf(html));
  const member = memberOf(described);
  if (!member) return { unparsed: [described.declaration || location.name] };
  const cppScope = member.wraps?.split('(')[0]?.split(' ').at(-1)?.split('::').slice(0, -1);
  // ritual files a global function under its header's name, which does not make it a member.
  const place = cppScope?.length === 0 ? { ...location, path: location.path.slice(0, 1) } : location;
  const holder = holderOf(place, cppScope ?? []);
  return { classes: [{ ...holder, members: [{ ...member, page: pageOf(location) }] }], supplement: true };
}
