import type { Binding, Claim } from '../../bindings/binding.ts';
import { BINDINGS } from '../../bindings/index.ts';
import type { Inventory, InventoryClass } from '../../schema/inventory.ts';
import { GLOBAL } from '../../schema/keys.ts';
import type { Column } from '../../schema/model.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../schema/snapshot.ts';
import { append, unique } from '../../util/collections.ts';
import { correctByRuntime } from './runtime.ts';

export interface Source {
  id: string;
  snapshot: Snapshot;
  inventory?: Inventory;
  /** C++ docs that give keys and explain differences, but get no column. */
  hidden?: boolean;
}

/** A native member under one of the keys that it serves. */
export interface Placed {
  member: ApiMember;
  owner: ApiClass;
  claim: Claim;
}

export interface NativeClass {
  /** The fullest of the records with this key. */
  record: ApiClass;
  records: ApiClass[];
  bases: string[];
}

/** One source while it is being compared. */
export interface Side {
  column: Column;
  binding: Binding;
  snapshot: Snapshot;
  hidden: boolean;
  isCpp: boolean;
  /** By key; the module records are under GLOBAL. */
  classes: Map<string, NativeClass>;
  /** By class key, then row name. */
  members: Map<string, Map<string, Placed[]>>;
  plumbing: Map<string, string[]>;
  /** By class key, the module of a class that the source has outside the modules read. */
  elsewhere: Map<string, string>;
  /** By key, what a run could not decide, and what a class takes away from its bases. */
  caveats: Map<string, 'undecided' | 'disabled'>;
  /** By native name, the classes that were listed at run time. */
  measured: Map<string, InventoryClass>;
  measuredModules: Set<string>;
}

/** Where a binding occurs twice, its id goes on with its version, and then with its place if that is the same too. */
function labelOf(id: string, { id: plain, label, language }: Binding): string {
  const [version, place] = id.slice(plain.length + 1).split('-');
  if (!version) return label;
  if (version === 'unknown') return `${label} (${place ? `source ${place}` : 'version unknown'})`;
  return `${language === 'cpp' ? 'Qt' : label} ${version}${place ? ` (source ${place})` : ''}`;
}

function describe({ id, snapshot, inventory }: Source, binding: Binding): Column {
  return {
    id,
    binding: binding.id,
    label: labelOf(id, binding),
    language: binding.language,
    version: snapshot.version,
    qtVersion: inventory?.qtVersion ?? snapshot.qtVersion ?? binding.qtVersionOf(snapshot.version),
    ...(inventory && { measuredOn: inventory.version }),
    ...(snapshot.packages && { packages: snapshot.packages }),
    ...(snapshot.attribution && { attribution: snapshot.attribution }),
  };
}

function functionsAsClasses(record: ApiClass, binding: Binding): [string, ApiClass][] {
  return record.members.flatMap((member): [string, ApiClass][] => {
    const key = binding.functionAsClass?.(member.name);
    const members = [{ ...member, kind: 'constructor' as const }];
    return key ? [[key, { name: member.name, module: record.module, partial: 'it is a function here', members }]] : [];
  });
}

function indexClasses(records: readonly ApiClass[], binding: Binding): Map<string, NativeClass> {
  const byKey = new Map<string, ApiClass[]>();
  // PyQt gives a flags type a class of its own, for operators that every such type has.
  const flagsTypes = new Set(
    records.flatMap(({ name, members }) =>
      members.flatMap((member) => (member.kind === 'flags' ? `${name}.${member.name}` : [])),
    ),
  );
  for (const record of records) {
    if (record.kind === 'module') {
      for (const [key, asClass] of functionsAsClasses(record, binding)) append(byKey, key, asClass);
      const members = record.members.filter((member) => !binding.functionAsClass?.(member.name));
      append(byKey, GLOBAL, { ...record, members });
    } else if (!flagsTypes.has(record.name)) {
      const key = binding.classKey(record);
      if (key !== undefined) append(byKey, key, record);
    }
  }
  const classes = new Map<string, NativeClass>();
  for (const [key, group] of byKey) {
    const record = group.reduce((fullest, next) => (next.members.length > fullest.members.length ? next : fullest));
    const bases = group.flatMap(({ bases = [], module }) => bases.map((name) => binding.classKey({ name, module })));
    classes.set(key, {
      record,
      records: group,
      bases: unique(bases.flatMap((base) => (base && base !== key ? base : []))),
    });
  }
  return classes;
}

export function createSide(source: Source): Side {
  const { snapshot, inventory } = source;
  const binding = BINDINGS[snapshot.binding];
  const records = binding.regroup?.(snapshot.classes) ?? snapshot.classes;
  const outside = Object.entries(snapshot.elsewhere ?? {}).flatMap(([module, names]) =>
    names.map((name): [string, string] => [binding.classKey({ name, module }) ?? name, module]),
  );
  return {
    column: describe(source, binding),
    binding,
    snapshot,
    hidden: source.hidden ?? false,
    isCpp: binding.language === 'cpp',
    classes: indexClasses(inventory ? correctByRuntime(records, inventory) : records, binding),
    members: new Map(),
    plumbing: new Map(),
    caveats: new Map(),
    elsewhere: new Map(outside),
    measured: new Map(inventory?.classes.map((live) => [live.name, live])),
    measuredModules: new Set(inventory?.modules),
  };
}

/** The name that `module` has in a side's generation of Qt. */
export function moduleIn(side: Side, module: string): string {
  return side.binding.cppColumn === 'qt4' && module === 'QtWidgets' ? 'QtGui' : module;
}

export function readsWhole(side: Side, module: string): boolean {
  return side.measuredModules.has(module) || (side.snapshot.wholeModules?.includes(module) ?? false);
}
