import { GLOBAL } from '../schema/keys.ts';
import type { ClassCell, ClassEntry, MemberRow, Model } from '../schema/model.ts';
import { append, unique } from '../util/collections.ts';
import { byText } from '../util/order.ts';
import { classCell, classFacts } from './align/class-status.ts';
import { Comparison, type OutsideWitnesses } from './align/comparison.ts';
import { Hierarchy } from './align/hierarchy.ts';
import { moduleIn, type Side, type Source } from './align/side.ts';
import { findDifferences } from './differences.ts';
import { buildRows } from './rows.ts';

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

function classEntry(key: string, comparison: Comparison): ClassEntry {
  const { sides, visible } = comparison;
  const facts = classFacts(key, comparison);
  const cells = new Map(sides.map((side) => [side, classCell(facts, side, comparison)]));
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
    members: buildRows({ classKey: key, origin: facts.origin, hierarchies }, comparison).map(({ row }) => row),
    plumbing: plumbingOf(key, comparison),
  };
}

function moduleCell(module: string, side: Side, members: readonly MemberRow[]): ClassCell {
  const name = moduleIn(side, module);
  const known = members.some((row) => row.columns[side.column.id]?.status !== 'unknown');
  return known
    ? { status: 'present', names: [name], module: name, evidence: 'documented' }
    : { status: 'unknown', names: [], evidence: 'documented', reason: 'its free functions were not read' };
}

/** Free functions are aligned across modules, so that one that moved is one row, and then shared out. */
function moduleEntries(comparison: Comparison): ClassEntry[] {
  const hierarchies = comparison.sides.map((side) => hierarchyOf(side, GLOBAL, comparison));
  const byModule = new Map<string, MemberRow[]>();
  for (const { row, module } of buildRows({ classKey: GLOBAL, origin: 'cpp', hierarchies }, comparison)) {
    append(byModule, module || NO_MODULE, row);
  }
  return [...byModule].map(([module, members]) => ({
    key: module,
    kind: 'module',
    module,
    bases: [],
    columns: Object.fromEntries(comparison.visible.map((side) => [side.column.id, moduleCell(module, side, members)])),
    differences: [],
    members,
    plumbing: plumbingOf(module, comparison),
  }));
}

/**
 * Aligns the sources by C++ key and finds their differences.
 * `witnesses` tells which bindings outside the comparison have a key, so that a narrow one judges as a wide one does.
 */
export function compare(sources: readonly Source[], witnesses: OutsideWitnesses = () => []): Model {
  const comparison = new Comparison(sources, witnesses);
  const modules = moduleEntries(comparison);
  const keys = new Set(comparison.visible.flatMap((side) => [...side.classes.keys()]));
  for (const key of [GLOBAL, ...modules.map((entry) => entry.key)]) keys.delete(key);
  const classes = [...modules, ...[...keys].map((key) => classEntry(key, comparison))];
  // A type that is a class in one version and an alias in another has the class's entry alone.
  for (const entry of classes) entry.members = entry.members.filter((row) => !keys.has(row.key));
  return {
    columns: comparison.visible.map(({ column }) => column),
    classes: classes.sort((a, b) => byText(a.key, b.key)),
  };
}
