import { posix } from 'node:path';
import { groupBy } from '../../src/util/collections.ts';
import { pageKey } from '../input/links.ts';
import type { ReadPage, UnreadPage } from '../read-page.ts';

/** Fewer pages than this can link only to each other by chance. */
const MIN_CLASSES_WITHOUT_INDEX = 20;
/** This many classes whose links lead somewhere are a published doc set, so its small modules are whole too. */
const MIN_CLASSES_OF_DOC_SET = 200;
/** Published doc sets have a few dead links; the classes behind them are recorded as unread. */
const MAX_DEAD_LINK_SHARE = 0.03;

const folderOf = ({ location }: { location: string }): string => posix.dirname(location);

/** Modules with an index. One is left out if a namesake in another module hides that a class of its own is unread. */
export function listedModules(pages: readonly ReadPage[]): string[] {
  const read = groupBy(
    pages.flatMap((page) => page.facts.classes.map(({ name, module }) => ({ name, module, folder: folderOf(page) }))),
    ({ name }) => name,
  );
  return pages.flatMap((page) => {
    const { listsModules = [], mentions = [] } = page.facts;
    const isHidden = ({ name, module }: (typeof mentions)[number]): boolean =>
      read.get(name)?.every((found) => found.module !== module && found.folder !== folderOf(page)) === true;
    return listsModules.filter((listed) => !mentions.some((named) => named.module === listed && isHidden(named)));
  });
}

/** Modules without an index whose links to classes in their own folder nearly all lead to a file that is there. */
export function closedModules(
  pages: readonly ReadPage[],
  others: readonly UnreadPage[],
  doubtful: ReadonlySet<string>,
): string[] {
  // In a crawl, a page that failed may have been the only way to others.
  if (others.some((page) => page.outcome === 'failed' && /^https?:/.test(page.location))) return [];
  const present = [...pages, ...others.filter((page) => page.outcome !== 'unreached')];
  const files = new Set(present.map((page) => pageKey(page.location)));
  const isClosed = (group: readonly ReadPage[], fewest: number): boolean => {
    const folders = new Set(group.map(folderOf));
    const targets = new Set(group.flatMap((page) => page.links.map((link) => link.location)));
    const local = [...targets].filter((location) => folders.has(posix.dirname(location)));
    const dead = local.filter((location) => !files.has(pageKey(location)));
    return (
      new Set(group.map((page) => page.facts.classes[0]?.name)).size >= fewest &&
      local.length >= fewest &&
      dead.length <= local.length * MAX_DEAD_LINK_SHARE &&
      ![...folders].some((folder) => doubtful.has(folder))
    );
  };
  const mainPages = pages.filter((page) => !page.facts.supplement && page.links.length > 0);
  // Each input stands alone: a page that is named beside a doc set is no part of it.
  const docSets = [...groupBy(mainPages, (page) => page.location.slice(0, -page.path.length)).values()];
  const inDocSet = new Set(docSets.filter((group) => isClosed(group, MIN_CLASSES_OF_DOC_SET)).flat());
  return [...groupBy(mainPages, (page) => page.facts.classes[0]?.module ?? '')].flatMap(([module, group]) => {
    const fewest = group.every((page) => inDocSet.has(page)) ? 1 : MIN_CLASSES_WITHOUT_INDEX;
    return module && isClosed(group, fewest) ? [module] : [];
  });
}
