import { isOperatorName } from '../bindings/cpp/index.ts';
import { GLOBAL, memberKey } from '../schema/keys.ts';
import type { MemberCell, MemberRow, Origin } from '../schema/model.ts';
import { groupBy } from '../util/collections.ts';
import { lastName } from '../util/names.ts';
import { byText, isNewer } from '../util/order.ts';
import type { Comparison } from './align/comparison.ts';
import type { Hierarchy } from './align/hierarchy.ts';
import { memberCell, type RowFacts } from './align/member-status.ts';
import type { Placed, Side } from './align/side.ts';
import { originOutsideCpp } from './align/witnesses.ts';
import { findDifferences } from './differences.ts';
import { alignOverloads, overloadTable } from './row-overloads.ts';
import type { RowView } from './rules/rule.ts';

export interface ClassScope {
  classKey: string;
  origin: Origin;
  /** One for each side in which the class is present. */
  hierarchies: Hierarchy[];
}

function parameterTypes({ member }: Placed): string | undefined {
  return member.params?.map(({ type }) => type).join();
}

/** Bindings repeat what a class overrides. A repeat that C++ does not document and that changes nothing is no row. */
function isRepeat(name: string, hierarchy: Hierarchy): boolean {
  if (hierarchy.side.isCpp) return false;
  const inherited = hierarchy.inherited(name).flatMap(({ placed }) => placed.map(parameterTypes));
  const repeats = (types: string | undefined): boolean => types === undefined || inherited.includes(types);
  return inherited.length > 0 && (hierarchy.own(name) ?? []).map(parameterTypes).every(repeats);
}

function rowNames({ classKey, hierarchies }: ClassScope): string[] {
  const names = new Set<string>();
  for (const hierarchy of hierarchies) {
    for (const name of hierarchy.side.members.get(classKey)?.keys() ?? []) {
      if (!names.has(name) && !isRepeat(name, hierarchy)) names.add(name);
    }
  }
  return [...names].sort(byText);
}

function firstVersion(members: readonly Placed[]): string | undefined {
  const versions = members.map(({ member }) => member.since);
  return versions.reduce((a, b) => (a && b ? (isNewer(a, b) ? b : a) : undefined));
}

function modelAmong(members: readonly Placed[]): Placed {
  return members.find((each) => each.member.kind !== 'property') ?? (members[0] as Placed);
}

function rowFacts(name: string, scope: ClassScope, placed: Map<Side, Placed[]>, comparison: Comparison): RowFacts {
  const key = memberKey(scope.classKey, name);
  const [side, members] = [...placed][0] as [Side, Placed[]];
  const { member, owner } = modelAmong(members);
  const witnesses = comparison.witnesses(key, [...placed.keys()]);
  const outsideCpp = (): Origin => {
    const all = [...placed.values()].flat();
    const claimedAsOwn = all.every(({ claim }) => claim.bindingOnly);
    const wrapsCpp = all.some((each) => each.member.wraps);
    const classWitnesses = scope.classKey === GLOBAL ? [] : comparison.witnesses(scope.classKey, []);
    const origin = originOutsideCpp({
      witnesses,
      classWitnesses,
      claimedAsOwn,
      wrapsCpp,
      docsVersion: comparison.docsVersionIn(owner.module),
    });
    return scope.origin === 'cpp' || scope.origin === 'undocumented' || origin === 'binding-only'
      ? origin
      : scope.origin;
  };
  const origin = side.isCpp ? 'cpp' : outsideCpp();
  return {
    key,
    name,
    model: member,
    module: owner.module,
    origin,
    witnesses,
    since: side.isCpp ? firstVersion(members) : undefined,
  };
}

/** Most rows are the same in two releases of one binding, and need no pairing. */
function isUnchanged(columns: MemberRow['columns']): boolean {
  const [before, after] = Object.values(columns);
  const facts = ({ status, names, module, inheritedFrom, forms }: MemberCell): string =>
    JSON.stringify([status, names, module, inheritedFrom, forms.map(({ member }) => member)]);
  return before !== undefined && after !== undefined && facts(before) === facts(after);
}

function buildRow(name: string, scope: ClassScope, comparison: Comparison): MemberRow | undefined {
  const { hierarchies, classKey } = scope;
  const placed = new Map<Side, Placed[]>();
  for (const hierarchy of hierarchies) {
    const found = hierarchy.find(name);
    if (found) placed.set(hierarchy.side, found.placed);
  }
  if (![...placed.keys()].some((side) => !side.hidden)) return undefined;

  const facts = rowFacts(name, scope, placed, comparison);
  const cells = new Map(hierarchies.map((hierarchy) => [hierarchy.side, memberCell(facts, hierarchy, comparison)]));
  const columns: MemberRow['columns'] = {};
  for (const side of comparison.visible) {
    const cell = cells.get(side);
    if (cell) columns[side.column.id] = cell;
  }
  const { key, model, origin } = facts;
  const row: MemberRow = {
    key,
    name,
    kind: isOperatorName(name) ? 'operator' : model.kind,
    enum: model.enum,
    origin,
    columns,
    overloads: [],
    differences: [],
  };
  if (comparison.isOfReleases && isUnchanged(columns)) {
    const ids = Object.keys(columns);
    row.overloads = (Object.values(columns)[0]?.forms ?? []).map((_, index) =>
      Object.fromEntries(ids.map((id) => [id, [index]])),
    );
  } else {
    const view: RowView = {
      facts,
      classKey,
      cells,
      placed,
      comparison,
      ...alignOverloads(name, hierarchies, placed, comparison.types),
    };
    row.overloads = overloadTable(view);
    row.differences = findDifferences((rule) => rule.ofRow?.(view), comparison);
  }
  return row;
}

/** The names of the rows of the free functions, by the module in which the first side to have each keeps it. */
export function freeRowNames(scope: ClassScope): Map<string, string[]> {
  const shown = rowNames(scope).filter((name) => scope.hierarchies.some((each) => !each.side.hidden && each.own(name)));
  const moduleOf = (name: string): string =>
    modelAmong(scope.hierarchies.find((each) => each.own(name))?.own(name) ?? []).owner.module;
  return groupBy(shown, moduleOf);
}

/** A row for each member that a visible side has. */
export function buildRows(scope: ClassScope, comparison: Comparison, names = rowNames(scope)): MemberRow[] {
  // Bindings make a class of a namespace, constructor and all.
  const skipped = comparison.isNamespace(scope.classKey) ? lastName(scope.classKey) : undefined;
  return names.filter((name) => name !== skipped).flatMap((name) => buildRow(name, scope, comparison) ?? []);
}
