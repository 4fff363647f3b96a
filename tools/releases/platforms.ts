import { scrape } from '../../scraper/scrape.ts';
import { ancestry } from '../../src/model/lineage.ts';
import { holderOf, lastOf, recordPath } from '../../src/model/releases/paths.ts';
import { type PlatformRecord, pathsIn } from '../../src/model/releases/platforms.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import type { Inventory } from '../../src/schema/inventory.ts';
import type { Platform } from '../../src/schema/model.ts';
import type { ApiClass, Snapshot } from '../../src/schema/snapshot.ts';
import { readSourceList } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { groupBy } from '../../src/util/collections.ts';
import { fetchWheel } from '../sources/packages.ts';
import { runningPaths } from './running.ts';

const TAGS: Record<Platform, string | undefined> = {
  Linux: undefined,
  macOS: 'macosx_15_0_x86_64',
  Windows: 'win_amd64',
};
/** The wheels that hold Qt's platform-specific API. The rest is the same everywhere. */
const WHEELS = /^(?:PySide2|PySide6_(?:Essentials|Addons)|PyQt[56])$/;
/** PySide2 has no wheel for a later Python. */
const PYTHON = '3.10';

/** The stubs in each platform's wheels, at the bundled version. */
export async function readPlatforms(column: ColumnId): Promise<Map<Platform, ApiClass[]>> {
  const listed = readSourceList()[column];
  const wheels = [...(listed ? [listed] : []), ...(listed?.others ?? [])].filter((each) => WHEELS.test(each.package));
  const stubs = new Map<Platform, ApiClass[]>();
  for (const [platform, tag] of Object.entries(TAGS) as [Platform, string | undefined][]) {
    const folder = packagePath('.cache/sources', tag ? `${column}-${platform}` : column);
    const inputs = wheels.flatMap((each) => fetchWheel(folder, each.package, each.version, PYTHON, tag).inputs);
    const { snapshots } = await scrape(inputs, { binding: column, version: listed?.version });
    stubs.set(
      platform,
      snapshots.flatMap(({ classes }: Snapshot) => classes),
    );
  }
  return stubs;
}

/** Whether the stubs have a path. One platform may override what the others inherit. */
function reachableIn(classes: readonly ApiClass[]): (path: string) => boolean {
  const declared = new Set(classes.flatMap((record) => [record.module, ...pathsIn(record)]));
  const byPath = groupBy(classes, recordPath);
  const byName = groupBy(classes, ({ name }) => lastOf(name));
  const basesOf = (path: string): string[] =>
    (byPath.get(path) ?? []).flatMap(({ bases = [] }) =>
      bases.flatMap((base) => byName.get(lastOf(base))?.map(recordPath) ?? []),
    );
  return (path) =>
    declared.has(path) || ancestry(holderOf(path), basesOf).some((base) => declared.has(`${base}.${lastOf(path)}`));
}

/** What only some platforms' stubs declare. On Linux the running binding has the last word. */
export function comparePlatforms(stubs: ReadonlyMap<Platform, ApiClass[]>, inventory: Inventory): PlatformRecord {
  const running = runningPaths(inventory);
  const declared = new Map([...stubs].map(([platform, classes]) => [platform, reachableIn(classes)]));
  // A module that a platform lacks as a whole is a matter of packaging, and says nothing about its members.
  const shared = (module: string): boolean =>
    inventory.modules.includes(module) &&
    [...stubs.values()].every((classes) => classes.some((each) => each.module === module));
  const modules = new Set(inventory.modules.filter(shared));
  const only: PlatformRecord['only'] = {};
  const extras = new Map<string, ApiClass>();
  for (const record of [...stubs.values()].flat().filter(({ module }) => modules.has(module))) {
    const [own = '', ...paths] = pathsIn(record);
    const isForeign = (path: string): boolean => only[path]?.includes('Linux') === false;
    const fresh = [own, ...paths].filter((path) => !Object.hasOwn(only, path));
    for (const path of fresh) {
      const platforms = [...declared].flatMap(([platform, has]) => (has(path) ? platform : []));
      if (platforms.length < stubs.size && platforms.includes('Linux') === running.has(path)) only[path] = platforms;
    }
    const members = record.members.filter(
      (_, index) => fresh.includes(paths[index] ?? '') && isForeign(paths[index] ?? ''),
    );
    if (members.length > 0 || (fresh.includes(own) && isForeign(own)))
      extras.set(own, { ...record, members: [...(extras.get(own)?.members ?? []), ...members] });
  }
  return { version: inventory.appliesTo, only, classes: [...extras.values()] };
}
