import type { ClassCell, ClassEntry, Column, MemberCell, MemberRow } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { datesOf } from './dates.ts';
import type { EntryOf } from './paths.ts';
import { anyOf, isRowOf, type Spelling, type Timeline } from './timeline.ts';

/** One release of a binding as a column, made from that binding's own column. */
export interface Release {
  column: Column;
  timeline: Timeline;
  /** Its place among the binding's releases. */
  index: number;
}

function absentCell(marks: string, { timeline, index }: Release): ClassCell {
  const { history } = timeline;
  const [next, last] = [marks.indexOf('+', index), marks.lastIndexOf('+', index)];
  const coming = next >= 0 && `${last >= 0 ? 'back' : 'added'} in ${history.releases[next]?.release}`;
  const gone = last >= 0 && `removed in ${history.releases[last + 1]?.release}`;
  const reason = [gone, coming].filter(Boolean).join(' and ');
  return { status: 'absent', names: [], evidence: 'measured', reason, ...datesOf(marks, history) };
}

export function classCellIn(entry: ClassEntry, release: Release): ClassCell | undefined {
  const { timeline, index } = release;
  const cell = entry.columns[timeline.columnId];
  const path = timeline.pathOf(entry);
  if (!cell || path === undefined) return cell;
  const marks = timeline.marksOf(path);
  if (marks[index] === '-') return absentCell(marks, release);
  const gone = cell.status === 'present' ? undefined : timeline.goneClassOf(entry);
  if (!gone) return cell;
  const dates = datesOf(marks, timeline.history);
  return {
    status: 'present',
    names: [gone.name],
    module: gone.module,
    evidence: 'measured',
    bases: entry.bases,
    ...dates,
  };
}

function written({ member }: Spelling): string {
  return member.enum ? `${member.enum}.${member.name}` : member.name;
}

/** A row's cell in a release that has the class, and which of the binding's own forms the release has. */
export function memberCellIn(
  entry: ClassEntry,
  row: MemberRow,
  release: Release,
  entryOf: EntryOf,
): { cell: MemberCell; kept: number[] } {
  const { timeline, index, column } = release;
  const own = row.columns[timeline.columnId];
  const now = timeline.marksOfForms(entry, row, entryOf);
  const before = timeline.goneIn(entry).filter(({ member }) => isRowOf(row, member));
  const marks = anyOf([...now, ...before.map((each) => each.marks)]);
  if (marks === '') {
    const reason = 'a class that has since gone was listed without what it inherits';
    const cell = own ?? { status: 'unknown', names: [], evidence: 'documented', reason, forms: [] };
    return { cell, kept: [...cell.forms.keys()] };
  }
  if (marks[index] === '-') return { cell: { ...absentCell(marks, release), forms: [] }, kept: [] };

  const current = now.length > 0 ? own : undefined;
  const kept = [...(current?.forms.keys() ?? [])].filter((position) => now[position]?.[index] === '+');
  const forms = kept.flatMap((position) => current?.forms[position] ?? []);
  const isKept = (name: string): boolean =>
    current?.forms.length === 0 || forms.some(({ member }) => name.split('.').at(-1) === member.name);
  const former = before.filter((each) => each.marks[index] === '+');
  const owner = entry.columns[column.id];
  const record = { name: owner?.names[0] ?? entry.key, module: owner?.module ?? entry.module, members: [] };
  const cell: MemberCell = {
    ...(current ?? { status: 'present', module: record.module, evidence: 'measured' }),
    ...datesOf(marks, timeline.history),
    names: unique([...(current?.names.filter(isKept) ?? []), ...former.map(written)]),
    forms: [...forms, ...former.map(({ member }) => ({ member, signature: timeline.binding.declare(member, record) }))],
  };
  return { cell, kept };
}
