import { BINDINGS } from '../../bindings/index.ts';
import { GLOBAL, memberKey } from '../../schema/keys.ts';
import type { ClassCell, ClassEntry, Column, MemberCell, MemberRow } from '../../schema/model.ts';
import type { History } from '../../schema/releases.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { byText } from '../../util/order.ts';
import type { Alignment } from '../assemble.ts';
import type { EntryOf } from './paths.ts';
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

/** The classes that only earlier releases have and to which no column gives an entry, by the key that they get. */
function entrylessClasses({ classKeys, entry }: Alignment, timeline: Timeline): Map<string, GoneClass> {
  const keys = new Set(classKeys);
  const added = new Map<string, GoneClass>();
  for (const gone of timeline.goneClasses) {
    const qualified = `${gone.module}::${gone.key}`;
    if (keys.has(qualified) || (keys.has(gone.key) && entry(gone.key)?.module === gone.module)) continue;
    added.set(keys.has(gone.key) || added.has(gone.key) ? qualified : gone.key, gone);
  }
  return added;
}

function dateEntry(entry: ClassEntry, timeline: Timeline, headOf: EntryOf): void {
  const { history, columnId } = timeline;
  const path = timeline.pathOf(entry);
  if (path === undefined) return;
  const date = (cell: ClassCell | MemberCell | undefined, marks: string): void => {
    if (!cell || !timeline.varies(marks)) return;
    Object.assign(cell, datesOf(marks, history));
    if (cell.status === 'absent') cell.reason ??= `removed in ${history.releases[marks.lastIndexOf('+') + 1]?.release}`;
  };
  date(entry.columns[columnId], timeline.marksOf(path));
  const gone = timeline.goneIn(entry);
  const rowless = gone.filter(({ member }) => !entry.members.some((row) => isRowOf(row, member)));
  if (rowless.length > 0) {
    entry.members.push(...rowless.map(({ member }) => goneRow(entry, member, timeline)));
    entry.members.sort((a, b) => byText(a.name, b.name));
  }
  for (const row of entry.members) {
    const cell = row.columns[columnId];
    const before = gone.filter(({ member }) => isRowOf(row, member)).map(({ marks }) => marks);
    date(cell, anyOf([...timeline.marksOfForms(entry, row, headOf), ...before]));
  }
}

/** Gives a column's cells their `since` and `until`, and what only its earlier releases have a row or an entry. */
export function withDates(alignment: Alignment, dated: Column, history: History, headOf: EntryOf): Alignment {
  const timeline = new Timeline(history, BINDINGS[dated.binding], dated.id);
  const releases = history.releases.map(({ release }) => release);
  const columns = alignment.columns.map((column) => (column.id === dated.id ? { ...column, releases } : column));
  const added = entrylessClasses(alignment, timeline);
  const entry: EntryOf = (key) => {
    const gone = added.get(key);
    const found = gone ? goneEntry(key, gone, columns, timeline) : alignment.entry(key);
    if (found) dateEntry(found, timeline, headOf);
    return found;
  };
  return { columns, classKeys: [...alignment.classKeys, ...added.keys()].sort(byText), entry };
}
