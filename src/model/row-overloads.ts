import { GLOBAL } from '../schema/keys.ts';
import type { MemberCell, MemberRow } from '../schema/model.ts';
import type { Hierarchy } from './align/hierarchy.ts';
import { formOf } from './align/member-status.ts';
import { type Placed, readsWhole, type Side } from './align/side.ts';
import type { OverloadView, RowView } from './rules/rule.ts';
import { type Candidate, pairOverloads, type SideOverloads } from './signatures/overloads.ts';
import { tabulateParameters } from './signatures/parameter-table.ts';
import { hintedShape, shapeOf } from './signatures/shape.ts';
import { describeType, type TypeSystem } from './signatures/types.ts';

function subjectOf({ shape }: Candidate): string {
  const names = shape.slots.map(({ type, param }) =>
    type.name === 'unknown' ? (param.type ?? '?') : describeType(type),
  );
  return `${shape.reflected ? 'reflected' : ''}(${names.join(', ')})`;
}

function candidatesOf(list: readonly Placed[], side: Side, classKey: string, types: TypeSystem): Candidate[] {
  const candidates: Candidate[] = [];
  const context = { types, classKey };
  for (const placed of list) {
    const shape = shapeOf(placed, side, context);
    if (shape) candidates.push({ side, placed, shape, hint: hintedShape(placed, context) });
  }
  return candidates;
}

/** Pairs a row's overloads, and says in which sides every overload is known. */
export function alignOverloads(
  name: string,
  hierarchies: readonly Hierarchy[],
  placed: Map<Side, Placed[]>,
  types: TypeSystem,
): Pick<RowView, 'overloads' | 'complete'> {
  const complete = new Set<Side>();
  const sides = new Map<Side, SideOverloads>();
  for (const hierarchy of hierarchies) {
    const { side, classKey } = hierarchy;
    const record = side.classes.get(classKey)?.record;
    if (record && !hierarchy.own(name) && side.binding.omitsOverrides?.(record)) continue;
    const members = placed.get(side) ?? [];
    const own = candidatesOf(members, side, hierarchy.find(name)?.classKey ?? classKey, types);
    if (own.length === 0) continue;
    const unstated = members.some(({ member }) => !member.params && member.kind !== 'property');
    // A free function's overloads are spread over the pages of many classes.
    const whole =
      classKey === GLOBAL
        ? side.classes.has(GLOBAL) && members.every(({ owner }) => readsWhole(side, owner.module))
        : !hierarchy.gap;
    if (whole && !unstated) complete.add(side);
    let inherited: Candidate[] | undefined;
    const fromBases = (): Candidate[] =>
      hierarchy
        .inherited(name)
        .flatMap((found) => (found.placed === members ? [] : candidatesOf(found.placed, side, found.classKey, types)));
    const once = (): Candidate[] => {
      inherited ??= fromBases();
      return inherited;
    };
    sides.set(side, { side, own, inherited: once });
  }

  const allOf = (side: Side): Candidate[] => [...(sides.get(side)?.own ?? []), ...(sides.get(side)?.inherited() ?? [])];
  const overloads = pairOverloads([...sides.values()], complete, types).map(
    (overload, index): OverloadView =>
      Object.assign(overload, tabulateParameters(overload, allOf, types), { index, subject: subjectOf(overload.seed) }),
  );
  return { overloads, complete };
}

type OverloadLine = MemberRow['overloads'][number];

function addForm(line: OverloadLine, columnId: string, index: number): void {
  line[columnId] = [...(line[columnId] ?? []), index];
}

/** The overloads as indexes into each cell's forms. An inherited overload that fills a gap becomes a form too. */
export function overloadTable({ overloads, placed, cells }: RowView): MemberRow['overloads'] {
  const table: MemberRow['overloads'] = overloads.map(() => ({}));
  const properties: OverloadLine = {};
  for (const [side, members] of placed) {
    if (side.hidden) continue;
    const { id } = side.column;
    const { forms } = cells.get(side) as MemberCell;
    const listed = [...members];
    const unplaced = new Set(members.keys());
    overloads.forEach(({ members: paired, covers }, index) => {
      const cover = covers.get(side);
      const candidates = paired.get(side) ?? (cover ? [cover] : []);
      for (const { placed: each } of candidates) {
        if (!listed.includes(each)) forms[listed.push(each) - 1] = formOf(each, side);
        unplaced.delete(listed.indexOf(each));
        addForm(table[index] as OverloadLine, id, listed.indexOf(each));
      }
    });
    for (const index of unplaced) {
      const isProperty = side.isCpp && members[index]?.member.kind === 'property' && overloads.length > 0;
      table[0] ??= {};
      addForm(isProperty ? properties : table[0], id, index);
    }
  }
  return Object.keys(properties).length > 0 ? [...table, properties] : table;
}
