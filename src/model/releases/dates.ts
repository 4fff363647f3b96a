import { BINDINGS } from '../../bindings/index.ts';
import { GLOBAL, memberKey } from '../../schema/keys.ts';
import type { ClassCell, ClassEntry, Column, MemberCell, MemberRow, Model } from '../../schema/model.ts';
import type { History } from '../../schema/releases.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { byText } from '../../util/order.ts';
import { anyOf, type GoneClass, isRowOf, Timeline } from './timeline.ts';

type Dates = Pick<ClassCell, 'since' | 'until' | 'gaps'>;

export function datesOf(marks: string, { releases }: History): Dates {
  const [first, last] = [marks.indexOf('+'), marks.lastIndexOf('+')];
  if (first < 0) return {};
  const gaps = releases.filter((_, index) => index > first && index < last && marks[index] === '-');
  return {
    ...(first > 0 && { since: releases[first]?.release }),
    ...(last < marks.length - 1 && { until: releases[last]?.release }),
    ...(gaps.length > 0 && { gaps: gaps.map(({ release }) => release) }),
  };
}

/** The cell of something that only the earlier releases of one binding were seen to have. */
function goneCell(id: string, { columnId, binding }: Timeline): ClassCell {
  if (id === columnId) return { status: 'absent', names: [], evidence: 'measured' };
  const reason = `it is known only from earlier releases of ${binding.label}`;
  return { status: 'unknown', names: [], evidence: 'documented', reason };
}

function goneEntry(key: string, { module }: GoneClass, columns: readonly Column[], timeline: Timeline): ClassEntry {
  const cells = Object.fromEntries(columns.map(({ id }) => [id, goneCell(id, timeline)]));
  return { key, kind: 'class', module, bases: [], columns: cells, differences: [], members: [] };
}

function goneRow(entry: ClassEntry, member: ApiMember, timeline: Timeline): MemberRow {
  const name = member.enum ? `${member.enum}::${member.name}` : member.name;
  const having = Object.keys(entry.columns).filter((id) => entry.columns[id]?.status === 'present');
  return {
    key: memberKey(entry.kind === 'module' ? GLOBAL : entry.key, name),
    name,
    kind: member.kind,
    enum: member.enum,
    origin: 'unexplained',
    columns: Object.fromEntries(having.map((id) => [id, { ...goneCell(id, timeline), forms: [] }])),
    overloads: [],
    differences: [],
  };
}

/** What only earlier releases have gets an entry or a row, if no column gave it one. */
function addGone(model: Model, timeline: Timeline): void {
  const keys = new Set(model.classes.flatMap(({ key, members }) => [key, ...members.map((row) => row.key)]));
  const known = new Set(model.classes.map((entry) => timeline.goneClassOf(entry)));
  for (const gone of timeline.goneClasses.filter((each) => !known.has(each))) {
    const key = keys.has(gone.key) ? `${gone.module}::${gone.key}` : gone.key;
    keys.add(key);
    model.classes.push(goneEntry(key, gone, model.columns, timeline));
  }
  model.classes.sort((a, b) => byText(a.key, b.key));
  for (const entry of model.classes) {
    const rowless = timeline.goneIn(entry).filter(({ member }) => !entry.members.some((row) => isRowOf(row, member)));
    const rows = rowless.map(({ member }) => goneRow(entry, member, timeline)).filter(({ key }) => !keys.has(key));
    if (rows.length > 0) entry.members = [...entry.members, ...rows].sort((a, b) => byText(a.name, b.name));
  }
}

/** Gives a column's cells their `since` and `until`. */
export function addDates(model: Model, column: Column, history: History): void {
  const timeline = new Timeline(history, BINDINGS[column.binding], column.id);
  column.releases = history.releases.map(({ release }) => release);
  addGone(model, timeline);
  const byKey = new Map(model.classes.map((entry) => [entry.key, entry]));
  const date = (cell: ClassCell | MemberCell | undefined, marks: string): void => {
    if (cell && timeline.varies(marks)) Object.assign(cell, datesOf(marks, history));
  };
  for (const entry of model.classes) {
    const path = timeline.pathOf(entry);
    if (path === undefined) continue;
    date(entry.columns[column.id], timeline.marksOf(path));
    const gone = timeline.goneIn(entry);
    for (const row of entry.members) {
      const cell = row.columns[column.id];
      const isHere = cell?.status === 'present' && (cell.platforms?.includes('Linux') ?? true);
      const now = isHere ? timeline.marksOfForms(entry, cell, byKey.get(cell.inheritedFrom ?? '')) : [];
      const before = gone.filter(({ member }) => isRowOf(row, member)).map(({ marks }) => marks);
      date(cell, anyOf([...now, ...before]));
    }
  }
}
