import { BINDINGS } from '../../bindings/index.ts';
import type { ApiClass, Snapshot } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import { isEssential } from '../modules.ts';

/** The keys of the classes that take their module's name, such as `QtGraphs::QValueAxis`. */
export type Namesakes = ReadonlySet<string>;

/** The key of a class of `module`, or of one nested in it. */
export function qualified(key: string, module: string, namesakes: Namesakes): string {
  const end = key.indexOf('::');
  return namesakes.has(`${module}::${end < 0 ? key : key.slice(0, end)}`) ? `${module}::${key}` : key;
}

function byBareKey({ binding, classes }: Snapshot): Map<string, ApiClass[]> {
  const groups = new Map<string, ApiClass[]>();
  for (const record of classes) {
    const key = record.kind === 'module' || !record.module ? undefined : BINDINGS[binding].classKey(record);
    if (key && !key.includes('::')) append(groups, key, record);
  }
  return groups;
}

/** A binding repeats its helpers, such as QIntList, in each module that uses them. */
export function isRepeat(a: ApiClass, b: ApiClass): boolean {
  const names = ({ members }: ApiClass): string => members.map(({ name }) => name).join();
  return a.module !== b.module && a.name === b.name && names(a) === names(b);
}

/** Where one source holds two classes of one name, the older module's keeps the bare key. */
export function findNamesakes(snapshots: readonly Snapshot[], known: Iterable<string> = []): Namesakes {
  const firstSeen = new Map<string, number>();
  for (const { binding, classes } of snapshots) {
    const generation = Number(BINDINGS[binding].cppColumn.slice(2));
    for (const { module } of classes) firstSeen.set(module, Math.min(generation, firstSeen.get(module) ?? generation));
  }
  const age = ({ module }: ApiClass): number => (isEssential(module) ? 0 : (firstSeen.get(module) ?? 0));
  const spaces = snapshots.flatMap(({ classes }) => classes.filter(({ kind }) => kind === 'namespace'));
  const namespaces = new Set(spaces.map(({ name }) => name));

  const keys = new Set(known);
  for (const snapshot of snapshots) {
    const isCpp = BINDINGS[snapshot.binding].language === 'cpp';
    for (const [key, records] of byBareKey(snapshot)) {
      const [oldest, ...others] = records.sort((a, b) => age(a) - age(b) || byText(a.module, b.module));
      if (!oldest || namespaces.has(key)) continue;
      for (const other of others) {
        const isSame = other.module === oldest.module || (!isCpp && isRepeat(other, oldest));
        // A class in two essential modules is one class: PySide declares a part of `Qt` in QtGui.
        if (!isSame && !isEssential(other.module)) keys.add(`${other.module}::${key}`);
      }
    }
  }
  return keys;
}
