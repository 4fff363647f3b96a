import { posix } from 'node:path';
import type { ApiClass } from '../../src/schema/snapshot.ts';
import { groupBy, unique } from '../../src/util/collections.ts';
import { pageKey } from '../input/links.ts';
import type { IndexedClass } from '../input/qdoc-index.ts';
import type { ReadPage } from '../read-page.ts';

/** What one C++ page leaves open and its neighbours settle: its class's module, and its bases. */
export function settleClasses(pages: readonly ReadPage[], indexed: readonly IndexedClass[]): ReadPage[] {
  const moduleOf = moduleFinder(pages);
  const names = new Set(pages.flatMap((page) => page.facts.classes.map(({ name }) => name)));
  const foreign = new Map(indexed.map(({ location, foreignBases }) => [pageKey(location), foreignBases]));
  return pages.map((page) => {
    const { language, supplement, privateBases = [] } = page.facts;
    if (language !== 'cpp' || supplement) return page;
    const classes = page.facts.classes.map((record) => {
      const stated = (record.bases ?? []).map((base) => qualified(base, record.name, names));
      const named = new Set([...stated, ...privateBases].map((base) => base.split('<')[0]));
      const bases = [...stated, ...(foreign.get(pageKey(page.location)) ?? []).filter((base) => !named.has(base))];
      return { ...record, module: moduleOf(page, record), ...(bases.length > 0 && { bases }) };
    });
    return { ...page, facts: { ...page.facts, classes } };
  });
}

function outerOf(name: string): string {
  return name.slice(0, Math.max(name.lastIndexOf('::'), 0));
}

/** Qt 4 names a base in the same scope without that scope: Phonon::AudioOutput inherits `MediaNode`. */
function qualified(base: string, derived: string, names: ReadonlySet<string>): string {
  for (let scope = outerOf(derived); scope; scope = outerOf(scope)) {
    const name = `${scope}::${base}`;
    if (name !== derived && names.has(name)) return name;
  }
  return base;
}

/** A class that names no library is in the module whose index lists it, or else in that of its outer class. */
function moduleFinder(pages: readonly ReadPage[]): (page: ReadPage, record: ApiClass) => string {
  const keyOf = (page: ReadPage, name: string): string => `${posix.dirname(page.location)} ${name}`;
  const listings = groupBy(
    pages
      .filter(({ facts }) => facts.listsModules?.length)
      .flatMap((page) => (page.facts.mentions ?? []).map(({ name, module }) => ({ key: keyOf(page, name), module }))),
    ({ key }) => key,
  );
  const mainPages = new Map(
    pages
      .filter(({ facts }) => !facts.supplement)
      .flatMap((page) => page.facts.classes.map((record) => [keyOf(page, record.name), { page, record }] as const)),
  );
  return function moduleOf(page, record): string {
    if (!page.facts.namesNoLibrary) return record.module;
    const listed = unique((listings.get(keyOf(page, record.name)) ?? []).map(({ module }) => module));
    const outer = mainPages.get(keyOf(page, outerOf(record.name)));
    return (listed.length === 1 && listed[0]) || (outer && moduleOf(outer.page, outer.record)) || record.module;
  };
}
