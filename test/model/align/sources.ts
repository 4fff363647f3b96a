import type { Source } from '../../../src/model/align/side.ts';
import { compare } from '../../../src/model/assemble.ts';
import type { InventoryClass, InventoryMember } from '../../../src/schema/inventory.ts';
import type { Model } from '../../../src/schema/model.ts';
import type { ApiMember, Snapshot } from '../../../src/schema/snapshot.ts';
import { classOf, rowOf } from '../api.ts';

type Live = Partial<Omit<InventoryClass, 'members'>> & { members?: (string | InventoryMember)[] };

/** Stubs together with what QtCore had when it ran. A member that is only a name is a method. */
export function ran(snapshot: Snapshot, live: Record<string, Live>): Source {
  const classes = Object.entries(live).map(([name, { members = [], ...rest }]) => ({
    name,
    module: 'QtCore',
    bases: [],
    enums: {},
    ...rest,
    members: members.map((each): InventoryMember => (typeof each === 'string' ? { name: each, kind: 'method' } : each)),
  }));
  const { binding, version } = snapshot;
  return { id: binding, snapshot, inventory: { binding, version, appliesTo: version, modules: ['QtCore'], classes } };
}

export function hidden(snapshot: Snapshot): Source {
  return { id: `reference-${snapshot.binding}`, snapshot, hidden: true };
}

export function aligned(...sources: (Source | Snapshot)[]): Model {
  return compare(sources.map((each) => ('snapshot' in each ? each : { id: each.binding, snapshot: each })));
}

export function free(declaration: string): [string, Partial<ApiMember>] {
  return [declaration, { kind: 'function', qualifiers: ['free'] }];
}

export function rowNames(model: Model, classKey: string): string[] {
  return classOf(model, classKey).members.map(({ name }) => name);
}

/** The last column's cell for a class or member, as `status` or `status: reason`. */
export function verdict(model: Model, key: string): string {
  const { columns } = model.classes.find((entry) => entry.key === key) ?? rowOf(model, key);
  const { status, reason } = columns[model.columns.at(-1)!.id]!;
  return reason ? `${status}: ${reason}` : status;
}
