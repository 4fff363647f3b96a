import { BINDINGS } from '../bindings/index.ts';
import { outerKey } from '../schema/keys.ts';
import { packagePath } from '../store/package.ts';
import { lastName } from '../util/names.ts';
import type { OutsideWitnesses } from './align/comparison.ts';
import type { Witness } from './align/witnesses.ts';
import { ancestry } from './lineage.ts';
import { readRecording } from './semantics/measured/files.ts';

export const HEADER_COLUMNS = ['qt5', 'qt6'] as const;
type HeaderColumn = (typeof HEADER_COLUMNS)[number];

/** The public and protected names in one Qt release's headers. Free functions are under the empty key. */
export interface HeaderListing {
  version: string;
  classes: { key: string; bases: string[]; names: string[] }[];
}

export function headerListingPath(column: HeaderColumn): string {
  return packagePath('content/headers', `${column}.json.gz`);
}

function witnessFor(column: HeaderColumn): OutsideWitnesses {
  const { version, classes } = readRecording<HeaderListing>(headerListingPath(column));
  const keyOf = (name: string): string => BINDINGS[column].classKey({ name, module: '' }) ?? name;
  const byKey = new Map<string, { bases: string[]; names: Set<string> }>();
  for (const { key, bases, names } of classes) {
    const earlier = byKey.get(keyOf(key))?.names ?? [];
    byKey.set(keyOf(key), { bases: bases.map(keyOf), names: new Set([...earlier, ...names]) });
  }
  const has = (owner: string, name: string): boolean =>
    ancestry(owner, (key) => byKey.get(key)?.bases ?? []).some((key) => byKey.get(key)?.names.has(name));
  const declares = (key: string): boolean => {
    const [owner, name] = [outerKey(key), lastName(key)];
    if (byKey.has(key)) return true;
    if (byKey.has(owner)) return name === lastName(owner) || name === 'operator=' || has(owner, name);
    // The key of an enum value may hold its enum's name.
    const [holder, enumName] = [outerKey(owner), lastName(owner)];
    return has(holder, `${enumName}::${name}`) || (has(holder, enumName) && has(holder, name));
  };
  const witness: Witness[] = [{ binding: column, qtVersion: version }];
  return (key) => (declares(key) ? witness : []);
}

/** Qt's docs leave out much that its headers declare, and that bindings therefore wrap. */
export function headerWitnesses(): OutsideWitnesses {
  const columns = HEADER_COLUMNS.map(witnessFor);
  return (key) => columns.flatMap((witnesses) => witnesses(key));
}
