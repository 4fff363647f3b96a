import type { ApiClass, Snapshot } from '../../src/schema/snapshot.ts';
import { unique } from '../../src/util/collections.ts';
import { byText } from '../../src/util/order.ts';

/** One of a column's sources, as it was read. */
export interface Layer {
  snapshot: Snapshot;
  package: string;
  /** Matches the names of the classes and members that the earlier sources were built without. */
  fills?: RegExp | undefined;
}

function identity({ name, module }: ApiClass): string {
  return `${module} ${name}`;
}

function withFilledMembers(record: ApiClass, later: ApiClass, { fills, snapshot }: Layer): ApiClass {
  const names = new Set(record.members.map(({ name }) => name));
  const added = later.members.filter(({ name }) => fills?.test(name) && !names.has(name));
  return { ...record, members: [...record.members, ...added.map((each) => ({ ...each, release: snapshot.version }))] };
}

/**
 * Joins a column's sources. The first that has a class gives it. A later one adds nothing to a module that an earlier
 * one read whole, but for what it `fills`, so that it never brings back what Qt removed in between.
 */
export function joinLayers(layers: readonly [Layer, ...Layer[]], main: Layer = layers[0]): Snapshot {
  const records = new Map<string, ApiClass>();
  const whole = new Set<string>();
  const packages: NonNullable<Snapshot['packages']> = [];
  for (const layer of layers) {
    const { classes, version, wholeModules = [] } = layer.snapshot;
    const brought = new Set<string>();
    for (const record of classes) {
      const earlier = records.get(identity(record));
      if (earlier) records.set(identity(record), withFilledMembers(earlier, record, layer));
      else if (!whole.has(record.module) || layer.fills?.test(record.name)) {
        records.set(identity(record), version === main.snapshot.version ? record : { ...record, release: version });
      }
      if (record.module && !earlier && !whole.has(record.module)) brought.add(record.module);
    }
    for (const module of wholeModules) whole.add(module);
    if (brought.size > 0) packages.push({ name: layer.package, version, modules: [...brought].sort() });
  }
  const classes = [...records.values()].sort((a, b) => byText(a.name, b.name) || byText(a.module, b.module));
  const held = new Set(classes.map(({ name }) => name));
  const unread = new Map(layers.flatMap(({ snapshot }) => snapshot.unread ?? []).map((each) => [each.name, each]));
  const stillUnread = [...unread.values()].filter(({ name }) => !held.has(name));
  return {
    ...main.snapshot,
    wholeModules: whole.size > 0 ? unique(whole).sort() : undefined,
    unread: stillUnread.length > 0 ? stillUnread.sort((a, b) => byText(a.name, b.name)) : undefined,
    packages,
    classes,
  };
}
