import { ancestry } from '../../../model/lineage.ts';
import { outerKey } from '../../../schema/keys.ts';
import { append } from '../../../util/collections.ts';
import type { Site } from '../site.ts';

/** The keys of a class's relatives. */
export interface Family {
  /** Nearest first. */
  ancestors: string[];
  derived: string[];
  nested: string[];
}

/** As the newest C++ has them: Java lists a base's own interfaces again. */
function basesOf(site: Site, key: string): string[] {
  const entry = site.head(key);
  const cpp = site.columns.findLast(({ id, language }) => language === 'cpp' && entry?.columns[id]?.bases);
  return (cpp && entry?.columns[cpp.id]?.bases) ?? entry?.bases ?? [];
}

function families(site: Site): (key: string) => Family {
  const [derived, nested] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const { key } of site.classes) {
    for (const base of basesOf(site, key)) append(derived, base, key);
    append(nested, outerKey(key), key);
  }
  return (key) => ({
    ancestors: ancestry(key, (each) => basesOf(site, each)).slice(1),
    derived: derived.get(key) ?? [],
    nested: nested.get(key) ?? [],
  });
}

const known = new WeakMap<Site, (key: string) => Family>();

/** Goes through the classes once, and then answers for any of them. */
export function familyOf(site: Site, key: string): Family {
  const find = known.get(site) ?? families(site);
  known.set(site, find);
  return find(key);
}
