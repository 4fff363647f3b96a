import { isEssential } from '../../../src/model/modules.ts';
import type { Inventory, InventoryClass, InventoryMember } from '../../../src/schema/inventory.ts';
import type { Snapshot } from '../../../src/schema/snapshot.ts';
import { readSourceList } from '../../../src/store/bundled.ts';
import { evaluatePython, type PythonVersions, runPythonScript, SHARED_BATCH } from '../python/run.ts';
import type { PythonColumn } from '../runtimes.ts';
import { sampleOf } from '../samples.ts';
import { needsTrial, trialsOf } from './trials.ts';

interface ListedClass extends InventoryClass {
  metaMethods: InventoryMember[];
}

interface Listing extends PythonVersions {
  modules: string[];
  unloaded: string[];
  classes: ListedClass[];
}

/** By class, or under '' for any module, every name that some source gives it: `getattr` finds things that `dir` does not list. */
function candidateNames(snapshots: Snapshot[]): Record<string, string[]> {
  const names = new Map<string, Set<string>>();
  const add = (owner: string, name: string): void => {
    names.set(owner, (names.get(owner) ?? new Set<string>()).add(name));
  };
  for (const { name, kind, members } of snapshots.flatMap(({ classes }) => classes)) {
    const path = name.split(/::|\./);
    add(path.slice(0, -1).join('.'), path.at(-1) ?? name);
    for (const member of members) add(kind === 'module' ? '' : path.join('.'), member.name);
  }
  return Object.fromEntries([...names].map(([owner, set]) => [owner, [...set].sort()]));
}

/** An abstract class is tried through the classes derived from it. */
function samplesOfFamily({ name, module }: ListedClass, classes: ListedClass[]): string[] {
  const own = sampleOf(name, module);
  const derived = isEssential(module)
    ? classes.filter((each) => isEssential(each.module) && each.bases.includes(name))
    : [];
  return [...(own ? [own] : []), ...derived.flatMap((each) => samplesOfFamily(each, classes))];
}

/** By member name, the snippets that would prove it. */
function trialsOfClass(listed: ListedClass, classes: ListedClass[]): Map<string, string[]> {
  const sample = sampleOf(listed.name, listed.module);
  const family = listed.metaMethods.length > 0 ? samplesOfFamily(listed, classes) : [];
  const operators = listed.members.map(({ name }) => name).filter(needsTrial);
  return new Map([
    ...operators.map((name) => [name, sample ? trialsOf(name, sample) : []] as const),
    ...listed.metaMethods.map(({ name }) => [name, family.map((each) => `hasattr(${each}, '${name}')`)] as const),
  ]);
}

function settle(listed: ListedClass, answers: Map<string, (string | undefined)[]>): InventoryClass {
  const { metaMethods, disabled, ...rest } = listed;
  const holds = ({ name }: InventoryMember): boolean => answers.get(name)?.includes('True') ?? true;
  const refuted = ({ name }: InventoryMember): boolean => answers.get(name)?.includes('False') ?? false;
  const onInstances = metaMethods.filter(holds).map((member) => ({ ...member, instanceOnly: true as const }));
  const open = [...listed.members, ...metaMethods.filter((member) => !refuted(member))];
  const undecided = open.filter((member) => !holds(member)).map(({ name }) => name);
  return {
    ...rest,
    members: [...listed.members.filter(holds), ...onInstances],
    ...(undecided.length > 0 && { undecided }),
    ...(disabled?.length && { disabled }),
  };
}

/** PySide has a second `Qt` in QtGui, which is the same namespace. */
function mergeParts(classes: InventoryClass[]): InventoryClass[] {
  const byName = new Map<string, InventoryClass>();
  for (const record of classes) {
    const name = isEssential(record.module) ? record.name : `${record.module} ${record.name} ${record.isNamespace}`;
    const first = byName.get(name);
    if (!first) byName.set(name, record);
    const added = record.members.filter(({ name }) => !first?.members.some((member) => member.name === name));
    first?.members.push(...added.map((member) => ({ ...member, module: record.module })));
  }
  return [...byName.values()];
}

/** Lists what a binding has at run time. `snapshots` suggest names; the column's own is the one to be corrected. */
export async function takeInventory(column: PythonColumn, snapshots: Snapshot[]): Promise<Inventory> {
  const listing = await runPythonScript<Listing>(column, 'inventory.py', candidateNames(snapshots), 'every-module');
  const plans = listing.classes.map((listed) => ({ listed, trials: trialsOfClass(listed, listing.classes) }));
  const snippets = plans.flatMap(({ trials }) => [...trials.values()].flat());
  const { results } = await evaluatePython(column, snippets, SHARED_BATCH, 'every-module');
  const resultOf = new Map(snippets.map((snippet, index) => [snippet, results[index]]));
  const classes = plans.map(({ listed, trials }) => {
    const answers = [...trials].map(([name, each]) => [name, each.map((snippet) => resultOf.get(snippet))] as const);
    return settle(listed, new Map(answers));
  });
  const { version, qtVersion, modules, unloaded } = listing;
  const appliesTo =
    snapshots.find(({ binding }) => binding === column)?.version ?? readSourceList()[column]?.version ?? version;
  return { binding: column, version, qtVersion, appliesTo, modules, unloaded, classes: mergeParts(classes) };
}
