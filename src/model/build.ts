import { COLUMN_IDS } from '../schema/columns.ts';
import type { Model } from '../schema/model.ts';
import type { Snapshot } from '../schema/snapshot.ts';
import { bundledColumns, readBundledSnapshot } from '../store/bundled.ts';
import type { Source } from './align/side.ts';
import { compare } from './assemble.ts';
import { type BundledModel, openBundledModel } from './bundled.ts';
import { headerWitnesses } from './headers.ts';
import { addSemantics } from './semantics/index.ts';
import { loadInventories } from './semantics/measured/inventories.ts';
import { loadBehaviours } from './semantics/measured/load.ts';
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

function compareGiven(snapshots: readonly Snapshot[]): Model {
  const [inHeaders, inBindings] = [headerWitnesses(), bundledWitnesses()];
  const model = compare([...sourcesOf(snapshots), ...hiddenCpp(snapshots)], (key) => [
    ...inHeaders(key),
    ...inBindings(key),
  ]);
  const bundled = openBundledModel().columns;
  const recorded = model.columns.filter(({ binding, version }) =>
    bundled.some((column) => column.binding === binding && column.version === version),
  );
  addSemantics(model, loadBehaviours(), new Set(recorded.map(({ id }) => id)));
  return model;
}

/** The model of some snapshots, with the columns in their usual order; by default, of the bundled ones. */
export function buildModel(snapshots?: readonly Snapshot[]): Model {
  if (snapshots) {
    return compareGiven(snapshots.toSorted((a, b) => COLUMN_IDS.indexOf(a.binding) - COLUMN_IDS.indexOf(b.binding)));
  }
  const columns = bundledColumns();
  const model = compare(sourcesOf(columns.map((column) => readBundledSnapshot(column))), headerWitnesses());
  addSemantics(model, loadBehaviours(), new Set(columns));
  return model;
}

/** A model with exactly two columns, `from` first. */
export function buildPairModel(from: Snapshot, to: Snapshot): Model {
  return compareGiven([from, to]);
}

/** The model of some snapshots, read as the bundled one is. Its columns are in the order given. */
export function openGivenModel(snapshots: readonly Snapshot[]): Omit<BundledModel, 'files'> {
  const model = compareGiven(snapshots);
  const entries = new Map(model.classes.map((entry) => [entry.key, entry]));
  const values = new Map<string, unknown>();
  return {
    columns: model.columns,
    classKeys: [...entries.keys()],
    entry: (key) => entries.get(key),
    excerpt: (key, { rows }) => {
      const entry = entries.get(key);
      return entry && rows ? { ...entry, members: entry.members.filter((row) => rows.includes(row.key)) } : entry;
    },
    whole: () => model,
    derived: <T>(name: string, compute: (whole: Model) => T): T => {
      if (!values.has(name)) values.set(name, compute(model));
      return values.get(name) as T;
    },
  };
}
