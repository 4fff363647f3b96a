import { COLUMN_IDS } from '../schema/columns.ts';
import { outerKey } from '../schema/keys.ts';
import type { ClassEntry, Difference, Model } from '../schema/model.ts';
import type { Snapshot } from '../schema/snapshot.ts';
import { bundledColumns, readBundledSnapshot } from '../store/bundled.ts';
import { append, groupBy } from '../util/collections.ts';
import type { Source } from './align/side.ts';
import { type Alignment, align, wholeOf } from './assemble.ts';
import { type BundledModel, openBundledModel } from './bundled.ts';
import { headerWitnesses } from './headers.ts';
import { withOwnModules } from './own-modules.ts';
import { withAvailability } from './releases/index.ts';
import { loadPlatforms } from './releases/platforms.ts';
import { listedDifferences } from './semantics/documented/listed.ts';
import { addSemantics } from './semantics/index.ts';
import { loadInventories } from './semantics/measured/inventories.ts';
import { loadBehaviours } from './semantics/measured/load.ts';
import { withTrials } from './trials/load.ts';
import { bundledWitnesses } from './witnesses.ts';

const CPP_COLUMNS = ['qt4', 'qt5', 'qt6'] as const;

/** A column id, with the version (and if need be a number) where one binding occurs twice. */
function idOf(snapshot: Snapshot, index: number, all: readonly Snapshot[]): string {
  const namesakes = all.filter(({ binding }) => binding === snapshot.binding);
  if (namesakes.length === 1) return snapshot.binding;
  const version = snapshot.version.replace(/[^\w.]/g, '');
  const tied = namesakes.filter((other) => other.version.replace(/[^\w.]/g, '') === version).length > 1;
  return `${snapshot.binding}-${version}${tied ? `-${index + 1}` : ''}`;
}

/**
 * Run-time listings correct whole stubs of the version that they were made for. Two releases of one binding are
 * compared as their sources stand, since correcting one alone would show up as changes.
 */
function sourcesOf(snapshots: readonly Snapshot[]): Source[] {
  const inventories = loadInventories(snapshots.map(({ binding }) => binding));
  return snapshots.map((snapshot, index) => {
    const id = idOf(snapshot, index, snapshots);
    const inventory = inventories.find(({ binding, appliesTo }) => binding === id && appliesTo === snapshot.version);
    const modules = inventory?.modules.filter((module) => snapshot.wholeModules?.includes(module)) ?? [];
    const classes = inventory?.classes.filter(({ module }) => modules.includes(module)) ?? [];
    return {
      id,
      snapshot,
      inventory: inventory && modules.length > 0 ? { ...inventory, modules, classes } : undefined,
      otherPlatforms: loadPlatforms(snapshot)?.classes.filter(({ module }) => modules.includes(module)),
    };
  });
}

/** The bundled C++ docs give the keys, whether or not they are shown. */
function hiddenCpp(snapshots: readonly Snapshot[]): Source[] {
  return CPP_COLUMNS.flatMap((column) => {
    const snapshot = readBundledSnapshot(column);
    const same = (other: Snapshot): boolean =>
      other.binding === column && other.version === snapshot.version && other.classes.length >= snapshot.classes.length;
    return snapshots.some(same) ? [] : [{ id: `reference-${column}`, snapshot, hidden: true }];
  });
}

/** `recorded` holds the ids of the columns whose version is the one that the recordings are for. */
function withSemantics(alignment: Alignment, recorded: ReadonlySet<string>): Alignment {
  const { columns, classKeys } = alignment;
  const keys = new Set(classKeys);
  const classOf = (key: string): string => (key === '' || keys.has(key) ? key : classOf(outerKey(key)));
  const semantics = loadBehaviours();
  for (const [key, difference] of listedDifferences(columns)) append(semantics, key, difference);
  const behaviours = groupBy(semantics, ([key]) => classOf(key));
  const entry = (key: string): ClassEntry | undefined => {
    const found = alignment.entry(key);
    // Those of free functions belong to no class.
    const own = new Map<string, Difference[]>([...(behaviours.get(key) ?? []), ...(behaviours.get('') ?? [])]);
    if (found) addSemantics({ columns, classes: [found] }, own, recorded);
    return found;
  };
  return { columns, classKeys, entry };
}

function withRecordings(alignment: Alignment, recorded: ReadonlySet<string>): Alignment {
  return withOwnModules(withAvailability(withSemantics(alignment, recorded)));
}

/** Aligns some snapshots, with the columns in the order given. */
export function alignGiven(snapshots: readonly Snapshot[]): Alignment {
  const [inHeaders, inBindings] = [headerWitnesses(), bundledWitnesses()];
  const { columns: bundled, classKeys } = openBundledModel();
  const sources = [...withTrials(sourcesOf(snapshots)), ...hiddenCpp(snapshots)];
  const alignment = align(sources, (key) => [...inHeaders(key), ...inBindings(key)], classKeys);
  const recorded = alignment.columns.filter(({ binding, version }) =>
    bundled.some((column) => column.binding === binding && column.version === version),
  );
  return withRecordings(alignment, new Set(recorded.map(({ id }) => id)));
}

/** With `asDeclared`, signatures are what their sources say, whatever trials have shown. */
export function alignBundled({ asDeclared = false } = {}): Alignment {
  const columns = bundledColumns();
  const sources = sourcesOf(columns.map((column) => readBundledSnapshot(column)));
  return withRecordings(align(asDeclared ? sources : withTrials(sources), headerWitnesses()), new Set(columns));
}

/** The model of some snapshots, with the columns in their usual order; by default, of the bundled ones. */
export function buildModel(snapshots?: readonly Snapshot[]): Model {
  const inOrder = snapshots?.toSorted((a, b) => COLUMN_IDS.indexOf(a.binding) - COLUMN_IDS.indexOf(b.binding));
  return wholeOf(inOrder ? alignGiven(inOrder) : alignBundled());
}

/** A model with exactly two columns, `from` first. */
export function buildPairModel(from: Snapshot, to: Snapshot): Model {
  return wholeOf(alignGiven([from, to]));
}

/** The model of some snapshots, read as the bundled one is. A class is aligned when it is first asked for. */
export function openGivenModel(snapshots: readonly Snapshot[]): Omit<BundledModel, 'files'> {
  const alignment = alignGiven(snapshots);
  const { columns, classKeys } = alignment;
  const entries = new Map<string, ClassEntry | undefined>();
  const entry = (key: string): ClassEntry | undefined => {
    if (!entries.has(key)) entries.set(key, alignment.entry(key));
    return entries.get(key);
  };
  const whole = (): Model => wholeOf({ columns, classKeys, entry });
  const values = new Map<string, unknown>();
  return {
    columns,
    classKeys,
    entry,
    excerpt: (key, { rows }) => {
      const found = entry(key);
      return found && rows ? { ...found, members: found.members.filter((row) => rows.includes(row.key)) } : found;
    },
    whole,
    derived: <T>(name: string, compute: (model: Model) => T): T => {
      if (!values.has(name)) values.set(name, compute(whole()));
      return values.get(name) as T;
    },
  };
}
