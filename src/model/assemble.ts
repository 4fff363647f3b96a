import { GLOBAL } from '../schema/keys.ts';
import type { ClassCell, ClassEntry, Column, MemberRow, Model } from '../schema/model.ts';
import { unique } from '../util/collections.ts';
import { byText } from '../util/order.ts';
import { type ClassFacts, classCell, classFacts } from './align/class-status.ts';
import { Comparison, type OutsideWitnesses } from './align/comparison.ts';
import { Hierarchy } from './align/hierarchy.ts';
import { noteModuleGaps } from './align/module-gaps.ts';
import { lacksModule, moduleIn, type Side, type Source } from './align/side.ts';
import { findDifferences } from './differences.ts';
import { buildRows, type ClassScope, freeRowNames } from './rows.ts';

/** The entry for free functions whose source does not say which module they are in. */
const NO_MODULE = 'QtGlobal';

function hierarchyOf(side: Side, classKey: string, comparison: Comparison): Hierarchy {
  return new Hierarchy(side, classKey, comparison.cppOf(side.binding.id));
}

function plumbingOf(key: string, { visible }: Comparison): ClassEntry['plumbing'] {
  const names = visible.flatMap(({ column, plumbing }) =>
    plumbing.has(key) ? [[column.id, unique(plumbing.get(key) ?? []).sort(byText)]] : [],
  );
  return names.length > 0 ? Object.fromEntries(names) : undefined;
}

/** What each side says of a class itself. */
interface ClassHead {
  facts: ClassFacts;
  cells: Map<Side, ClassCell>;
}

function classHead(key: string, comparison: Comparison): ClassHead {
  const facts = classFacts(key, comparison);
  return { facts, cells: new Map(comparison.sides.map((side) => [side, classCell(facts, side, comparison)])) };
}

function classEntry({ facts, cells }: ClassHead, comparison: Comparison): ClassEntry {
  const { sides, visible } = comparison;
  const { key } = facts;
  const hierarchies = sides
    .filter((side) => cells.get(side)?.status === 'present')
    .map((side) => hierarchyOf(side, key, comparison));
  for (const { side, bases } of hierarchies) {
    if (side.classes.has(key)) (cells.get(side) as ClassCell).bases = bases;
  }
  const shown = hierarchies.filter(({ side }) => !side.hidden);
  return {
    key,
    kind: comparison.isNamespace(key) ? 'namespace' : 'class',
    module: shown.map(({ side }) => side.classes.get(key)?.record.module).find(Boolean) ?? facts.module,
    bases: unique(shown.flatMap(({ bases }) => bases)),
    columns: Object.fromEntries(visible.map((side) => [side.column.id, cells.get(side) as ClassCell])),
    differences: findDifferences((rule) => rule.ofClass?.({ facts, cells, hierarchies }), comparison),
    members: buildRows({ classKey: key, origin: facts.origin, hierarchies }, comparison),
    plumbing: plumbingOf(key, comparison),
  };
}

function moduleCell(module: string, side: Side, members: readonly MemberRow[]): ClassCell {
  const name = moduleIn(side, module);
  const holdsAny = members.some((row) => row.columns[side.column.id]?.status === 'present');
  if (!holdsAny && lacksModule(side, name)) return { status: 'absent', names: [], evidence: 'documented' };
  const known = members.some((row) => row.columns[side.column.id]?.status !== 'unknown');
  return known
    ? { status: 'present', names: [name], module: name, evidence: 'documented' }
    : { status: 'unknown', names: [], evidence: 'documented', reason: 'its free functions were not read' };
}

function moduleEntry(module: string, members: MemberRow[], comparison: Comparison): ClassEntry {
  return {
    key: module,
    kind: 'module',
    module,
    bases: [],
    columns: Object.fromEntries(comparison.visible.map((side) => [side.column.id, moduleCell(module, side, members)])),
    differences: [],
    members,
    plumbing: plumbingOf(module, comparison),
  };
}

/** A model whose classes are worked out one at a time, each time that they are asked for. */
export interface Alignment {
  columns: Column[];
  /** Sorted. */
  classKeys: string[];
  entry(key: string): ClassEntry | undefined;
}

/**
 * Aligns the sources by C++ key and finds their differences.
 * `witnesses` tells which bindings outside the comparison have a key, so that a narrow one judges as a wide one does.
 * For the same reason a class takes its module's name where that gives one of `knownKeys`.
 */
export function align(
  sources: readonly Source[],
  witnesses: OutsideWitnesses = () => [],
  knownKeys: Iterable<string> = [],
): Alignment {
  const comparison = new Comparison(sources, witnesses, knownKeys);
  const keys = unique(comparison.visible.flatMap((side) => [...side.classes.keys()])).filter((key) => key !== GLOBAL);
  const heads = new Map(keys.map((key) => [key, classHead(key, comparison)]));
  noteModuleGaps([...heads.values()], comparison.visible);

  // Free functions are aligned across modules, so that one that moved is one row, and then shared out.
  const hierarchies = comparison.sides.map((side) => hierarchyOf(side, GLOBAL, comparison));
  const free: ClassScope = { classKey: GLOBAL, origin: 'cpp', hierarchies };
  const freeNames = new Map([...freeRowNames(free)].map(([module, names]) => [module || NO_MODULE, names]));

  const entry = (key: string): ClassEntry | undefined => {
    const [head, names] = [heads.get(key), freeNames.get(key)];
    if (!head && !names) return undefined;
    const ofClass = head && classEntry(head, comparison);
    // A type that is a class in one version and an alias in another has the class's entry alone.
    const rows = [...(ofClass?.members ?? []), ...buildRows(free, comparison, names ?? [])];
    const members = rows.filter((row) => !heads.has(row.key));
    // QtConcurrent is both a module and a namespace, and has one entry.
    return ofClass ? { ...ofClass, members } : moduleEntry(key, members, comparison);
  };
  const classKeys = unique([...keys, ...freeNames.keys()]).sort(byText);
  return { columns: comparison.visible.map(({ column }) => column), classKeys, entry };
}

export function wholeOf({ columns, classKeys, entry }: Alignment): Model {
  return { columns, classes: classKeys.flatMap((key) => entry(key) ?? []) };
}

/** Every class of an alignment at once. */
export function compare(...given: Parameters<typeof align>): Model {
  return wholeOf(align(...given));
}
