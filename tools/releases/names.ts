import { holderOf, lastOf } from '../../src/model/releases/paths.ts';
import type { History, NameKind } from '../../src/schema/releases.ts';
import { byText } from '../../src/util/order.ts';

export interface Listing {
  qtVersion: string;
  /** By module, why it did not load. */
  failed: Record<string, string>;
  names: Record<string, NameKind>;
}

/** A release that can be run. */
export interface Lister {
  list(): Promise<Listing>;
  /** Those of the paths that `getattr` finds. */
  ask(paths: string[]): Promise<string[]>;
}

/** A name that a release does not list may still be there: inherited, or hidden from `dir`. So each is asked for. */
async function marksIn(lister: Lister, listing: Listing, paths: readonly string[]): Promise<string[]> {
  const found = new Set(await lister.ask(paths.filter((path) => !Object.hasOwn(listing.names, path))));
  return paths.map((path) => (Object.hasOwn(listing.names, path) || found.has(path) ? '+' : '-'));
}

/** Finds which releases have each name, and keeps those that have gone or that differ from what holds them. */
export async function recordNames(
  listers: readonly Lister[],
  hiddenFlags: readonly string[] = [],
): Promise<{ listings: Listing[]; names: History['names'] }> {
  const listings: Listing[] = [];
  for (const lister of listers) listings.push(await lister.list());
  const kinds = new Map([
    // No release lists these, but PySide6 finds a flags type by its name when asked.
    ...hiddenFlags.map((path): [string, NameKind] => [path, 'flags']),
    ...listings.flatMap(({ names }) => Object.entries(names)),
  ]);
  const paths = [...kinds.keys()].sort(byText);
  const columns: string[][] = [];
  for (const [index, lister] of listers.entries()) {
    const listing = listings[index] as Listing;
    // An add-on that was not released anew does not load on the next Qt. It still is what it was.
    const isStale = (row: number): boolean => Object.hasOwn(listing.failed, paths[row]?.split('.', 1)[0] ?? '');
    const seen = await marksIn(lister, listing, paths);
    columns.push(seen.map((mark, row) => (isStale(row) ? (columns.at(-1)?.[row] ?? mark) : mark)));
  }
  const marks = new Map(paths.map((path, row) => [path, columns.map((column) => column[row]).join('')]));

  const differs = (path: string): boolean =>
    marks.get(path) !== (marks.get(holderOf(path)) ?? '+'.repeat(listers.length));
  // A member that has since moved to a base is older in its class than in that base, so it keeps marks of its own.
  const changed = new Set(paths.filter((path) => marks.get(path)?.includes('-')).map(lastOf));
  const newest = listings.at(-1)?.names ?? {};
  const movedUp = (path: string): boolean =>
    changed.has(lastOf(path)) && !Object.hasOwn(newest, path) && (marks.get(path)?.endsWith('+') ?? false);
  const kept = paths.filter((path) => differs(path) || movedUp(path) || marks.get(path)?.endsWith('-'));
  return {
    listings,
    names: Object.fromEntries(kept.map((path) => [path, [marks.get(path) ?? '', kinds.get(path) as NameKind]])),
  };
}
