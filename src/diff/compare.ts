import { BINDINGS } from '../bindings/index.ts';
import { advisedDifference } from '../code/index.ts';
import { compare as align } from '../model/compare.ts';
import type { ColumnId } from '../schema/columns.ts';
import type { ClassEntry, MemberRow, Model } from '../schema/model.ts';
import type { Snapshot } from '../schema/snapshot.ts';

/**
 * The model of some snapshots and bundled columns; by default, of every bundled column. What Qt 6 or one of its
 * bindings has lost carries advice.
 */
export function compare(sources?: readonly (ColumnId | Snapshot)[]): Model {
  const { columns, classes } = align(sources);
  const byKey = new Map(classes.map((entry) => [entry.key, entry]));
  const onQt6 = columns.filter(({ binding }) => BINDINGS[binding].cppColumn === 'qt6');
  const advised = <Subject extends ClassEntry | MemberRow>(subject: Subject): Subject => ({
    ...subject,
    differences: subject.differences.map((each) =>
      advisedDifference(subject.key, each, onQt6, (key) => byKey.get(key)),
    ),
  });
  return { columns, classes: classes.map((entry) => ({ ...advised(entry), members: entry.members.map(advised) })) };
}
