import type { Model, Origin } from '../schema/model.ts';

const CALLABLE = new Set(['constructor', 'method', 'operator', 'signal', 'slot', 'function']);

/** How many of a column's own methods sit on a row of each origin. Each overload counts. */
export function alignmentOf(model: Model, columnId: string): Record<Origin, number> {
  const counts: Record<Origin, number> = { cpp: 0, 'binding-only': 0, newer: 0, undocumented: 0, unexplained: 0 };
  for (const row of model.classes.flatMap((entry) => entry.members)) {
    const cell = row.columns[columnId];
    if (cell && !cell.inheritedFrom)
      counts[row.origin] += cell.forms.filter(({ member }) => CALLABLE.has(member.kind)).length;
  }
  return counts;
}
