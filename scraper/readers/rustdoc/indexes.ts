import type { ApiClass } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import type { PageFacts } from '../reader.ts';
import { before } from '../slices.ts';
import { typeHintOf } from './hints.ts';
import { describedIn, headOf } from './items.ts';
import { holderOf, type Location, moduleOf, pageOf } from './location.ts';

const ITEM_LINK = /href=["']((struct|fn)\.(\w{1,500})\.html|ops\/index\.html)["']/g;
const LISTING = /<h2 id=["'](?:reexports|modules|macros|structs|functions)["']/;

type IndexFacts = Pick<PageFacts, 'classes' | 'supplement' | 'continuedIn' | 'mentions' | 'listsModules'>;

/** A module's page declares nothing, but it says which pages must be read for its holder to be whole. */
export function readIndex(html: string, location: Location): IndexFacts {
  const links = [...html.matchAll(ITEM_LINK)].map(([, href = '', kind, name = '']) => ({ href, kind, name }));
  const pagesOf = (items: typeof links): string[] => unique(items.map(({ href }) => href));
  if (location.path.length > 1) {
    const hint = typeHintOf(describedIn(before(headOf(html), LISTING)).text);
    const holder = holderOf(location, hint?.wraps.split('::') ?? []);
    const continuedIn = pagesOf(links);
    if (hint?.keyword !== 'namespace') return { classes: [{ ...holder, members: [] }], supplement: true, continuedIn };
    return { classes: [{ ...holder, kind: 'namespace', page: pageOf(location), members: [] }], continuedIn };
  }
  const module = moduleOf(location);
  const isClass = ({ kind, name }: (typeof links)[number]): boolean =>
    kind === 'struct' && /^Q|^S(?:lot|ignal)(?:Of|NoArgs)/.test(name);
  const whole = { module, package: location.name, page: pageOf(location), members: [] };
  const classes: ApiClass[] = [{ name: module, kind: 'module', ...whole }];
  if (module === 'QtCore') classes.push({ name: 'Qt', kind: 'namespace', ...whole });
  return {
    classes,
    continuedIn: pagesOf(links.filter((link) => !isClass(link))),
    mentions: unique(links.filter(isClass).map(({ name }) => name)).map((name) => ({ name, module })),
    listsModules: [module],
  };
}
