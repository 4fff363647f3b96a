import { posix } from 'node:path';
import type { ApiClass } from '../../src/schema/snapshot.ts';
import { groupBy } from '../../src/util/collections.ts';
import { byText } from '../../src/util/order.ts';
import { pageKey, resolveLink } from '../input/links.ts';
import type { ReadPage } from '../read-page.ts';
import { type Account, fillIn, mergeMembers } from './members.ts';

/** What one page says of one class. */
interface Part extends Account {
  /** Why this page is not all that there is to say. */
  gap: string | undefined;
  /** Several modules may add to one C++ namespace. */
  spansModules: boolean;
}

export interface MergedClass {
  record: ApiClass;
  hasMainPage: boolean;
}

/** One record for each name and module, sorted. `present` holds the keys of the pages that were understood. */
export function mergeClasses(pages: readonly ReadPage[], present: ReadonlySet<string>): MergedClass[] {
  const owners = ownersOfSupplements(pages);
  const parts = pages.flatMap((page) => {
    const lost = page.facts.continuedIn?.find((link) => !present.has(pageKey(resolveLink(page.location, link))));
    const gap = lost === undefined ? undefined : `${posix.basename(lost)} was not read`;
    const isSupplement = page.facts.supplement === true;
    const owner = isSupplement && page.facts.classes.length === 1 ? owners.get(pageKey(page.location)) : undefined;
    return page.facts.classes.map((record): Part => {
      const named = owner ? { ...record, name: owner.name, module: owner.module } : record;
      const spansModules = page.facts.language === 'cpp' && (owner ?? record).kind === 'namespace';
      return { record: named, isSupplement, gap: record.partial ?? gap, spansModules };
    });
  });
  // The namespace QtQml is not the record that holds the globals of the module QtQml.
  return [...groupBy(parts, ({ record }) => `${record.name} ${record.kind === 'module'}`).values()]
    .flatMap(byModule)
    .map(mergeParts)
    .sort(
      (a, b) =>
        byText(a.record.name, b.record.name) ||
        byText(a.record.module, b.record.module) ||
        byText(a.record.kind ?? '', b.record.kind ?? ''),
    );
}

/** qdoc's `-obsolete` pages may give only a part of their class's name, so the page that links to one names it. */
function ownersOfSupplements(pages: readonly ReadPage[]): Map<string, ApiClass> {
  const owners = new Map<string, ApiClass>();
  for (const { location, facts } of pages) {
    const [record] = facts.classes;
    if (!record || facts.supplement || facts.language !== 'cpp') continue;
    for (const link of facts.continuedIn ?? []) owners.set(pageKey(resolveLink(location, link)), record);
  }
  return owners;
}

/** A page that does not name its module joins the class of that name, if there is just one. */
function byModule(parts: Part[]): Part[][] {
  if (parts.every((part) => part.spansModules)) return [parts];
  const groups = groupBy(parts, (part) => part.record.module);
  return groups.size === 2 && groups.has('') ? [parts] : [...groups.values()];
}

/** How many members and types a record has. */
function detailOf({ members }: ApiClass): number {
  return members.reduce(
    (sum, { params = [], result }) => sum + 1 + params.filter(({ type }) => type).length + Number(Boolean(result)),
    0,
  );
}

/** The best account first. Ties go by content, so that neither file names nor their order decide. */
function compareParts(a: Part, b: Part): number {
  return (
    Number(a.isSupplement) - Number(b.isSupplement) ||
    Number(a.gap !== undefined) - Number(b.gap !== undefined) ||
    detailOf(b.record) - detailOf(a.record) ||
    byText(JSON.stringify(a), JSON.stringify(b))
  );
}

function mergeParts(parts: Part[]): MergedClass {
  const [best, ...others] = parts.sort(compareParts) as [Part, ...Part[]];
  const record = { ...best.record };
  for (const other of others) {
    record.module ||= other.record.module;
    if (!other.isSupplement) fillIn(record, other.record);
  }
  if (others.length > 0) record.members = mergeMembers(parts, record.page);
  const partial = gapOf(best, others);
  if (partial === undefined) delete record.partial;
  else record.partial = partial;
  return { record, hasMainPage: !best.isSupplement };
}

/** Copies of one page stand in for each other, but each supplement, and each header of a module, is needed. */
function gapOf(best: Part, others: Part[]): string | undefined {
  if (best.record.kind !== 'module' && best.isSupplement) return best.gap ?? 'its main page was not read';
  const needed = others.filter((part) => part.isSupplement || part.record.kind === 'module');
  return [best, ...needed].find((part) => part.gap !== undefined)?.gap;
}
