import type { Binding, Claim } from '../../bindings/binding.ts';
import { BINDINGS } from '../../bindings/index.ts';
import type { Inventory, InventoryClass } from '../../schema/inventory.ts';
import type { Column, Evidence } from '../../schema/model.ts';
import type { ApiClass, ApiMember, Snapshot } from '../../schema/snapshot.ts';
import type { Trial } from '../../schema/trials.ts';
import { groupBy } from '../../util/collections.ts';
import { withOtherPlatforms } from '../releases/paths.ts';
import { type Namesakes, qualified } from './namesakes.ts';
import { indexClasses, type NativeClass } from './native-classes.ts';
import { correctByRuntime } from './runtime.ts';

export interface Source {
  id: string;
  snapshot: Snapshot;
  inventory?: Inventory;
  /** What the wheels of other platforms declare, and the run on Linux could not see. */
  otherPlatforms?: ApiClass[];
  /** By key, the signature findings that were tried with it as their target. */
  trials?: Map<string, Trial[]>;
  /** C++ docs that give keys and explain differences, but get no column. */
  hidden?: boolean;
}

/** A native member under one of the keys that it serves. */
export interface Placed {
  member: ApiMember;
  owner: ApiClass;
  claim: Claim;
}

/** One source while it is being compared. */
export interface Side {
  column: Column;
  binding: Binding;
  snapshot: Snapshot;
  hidden: boolean;
  trials: Source['trials'];
  isCpp: boolean;
  /** By key; the module records are under GLOBAL. */
  classes: Map<string, NativeClass>;
  /** By class key, then row name. */
  members: Map<string, Map<string, Placed[]>>;
  plumbing: Map<string, string[]>;
  /** By class key, the module of a class that the source has outside the modules read. */
  elsewhere: Map<string, string>;
  /** By class key, why a class that the source has could not be read. */
  unread: Map<string, string>;
  hasNestedClasses: boolean;
  /** By class key, then row name: what a run could not decide, and what a class takes away from its bases. */
  caveats: Map<string, Map<string, 'undecided' | 'disabled' | 'with-operand'>>;
  /** By native name, the classes that were listed at run time: several, if modules share a name. */
  measured: Map<string, InventoryClass[]>;
  /** The modules of which it holds anything. */
  modules: Set<string>;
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

export function createSide(source: Source, namesakes: Namesakes = new Set()): Side {
  const { snapshot, inventory } = source;
  const binding = BINDINGS[snapshot.binding];
  const records = binding.regroup?.(snapshot.classes) ?? snapshot.classes;
  const outside = Object.entries(snapshot.elsewhere ?? {}).flatMap(([module, names]) =>
    names.map((name): [string, string] => [
      qualified(binding.classKey({ name, module }) ?? name, module, namesakes),
      module,
    ]),
  );
  const running = inventory ? correctByRuntime(records, inventory) : records;
  const classes = indexClasses(withOtherPlatforms(running, source.otherPlatforms ?? []), binding, namesakes);
  const unread = snapshot.unread?.map(
    ({ name, reason }) => [binding.classKey({ name, module: '' }) ?? name, reason] as const,
  );
  return {
    column: describe(source, binding),
    binding,
    snapshot,
    hidden: source.hidden ?? false,
    trials: source.trials,
    isCpp: binding.language === 'cpp',
    classes,
    unread: new Map(unread),
    hasNestedClasses: [...classes.keys()].some((key) => key.includes('::')),
    members: new Map(),
    plumbing: new Map(),
    caveats: new Map(),
    elsewhere: new Map(outside),
    measured: groupBy(inventory?.classes ?? [], ({ name }) => name),
    modules: new Set([...snapshot.classes.map(({ module }) => module), ...Object.keys(snapshot.elsewhere ?? {})]),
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

/** Whether the binding is known to have no such module. */
export function lacksModule({ snapshot, modules }: Side, module: string): boolean {
  return module !== '' && !modules.has(module) && snapshot.completeExcept?.includes(module) === false;
}

export function evidenceIn(side: Side, module: string): Evidence {
  const ran = side.measuredModules.has(module) || (side.measuredModules.size > 0 && lacksModule(side, module));
  return ran ? 'measured' : 'documented';
}

/** What a class had at run time, if its module loaded. */
export function liveClass(side: Side, { name, module, kind }: ApiClass): InventoryClass | undefined {
  const namesakes = side.measuredModules.has(module) ? side.measured.get(name) : undefined;
  const isIt = (live: InventoryClass): boolean =>
    live.module === module && !live.isNamespace === (kind !== 'namespace');
  return namesakes?.find(isIt) ?? namesakes?.[0];
}
