import { GLOBAL, outerKey } from '../../schema/keys.ts';
import type { ClassEntry, Column, Difference, MemberRow, Model } from '../../schema/model.ts';
import { documentedDifferences } from './documented/index.ts';

/** Puts a recorded difference in terms of the model's columns. What ran on another version is inferred for this one. */
function forColumns(
  difference: Difference,
  columns: readonly Column[],
  recorded: ReadonlySet<string>,
): Difference | undefined {
  const of = (binding: string): Column[] => columns.filter((column) => column.binding === binding);
  const groups = difference.groups
    .map((group) => ({ ...group, columns: group.columns.flatMap((binding) => of(binding).map(({ id }) => id)) }))
    .filter((group) => group.columns.length > 0);
  // A trap that all bindings share has one group from the start.
  if (groups.length < Math.min(2, difference.groups.length) || groups.length === 0) return undefined;
  const shown = groups.flatMap((group) => group.columns);
  const observations = difference.behaviour?.observations.flatMap((observation) =>
    of(observation.column).map(({ id }) => ({
      ...observation,
      column: id,
      evidence: recorded.has(id) || observation.evidence !== 'measured' ? observation.evidence : ('inferred' as const),
    })),
  );
  const measured = observations?.filter(({ evidence }) => evidence === 'measured').map(({ column }) => column) ?? [];
  const stillMeasured =
    groups.filter((group) => group.columns.some((id) => measured.includes(id))).length >= Math.min(2, groups.length);
  return {
    ...difference,
    groups,
    columns: columns.map(({ id }) => id).filter((id) => shown.includes(id)),
    evidence: difference.evidence === 'measured' && !stillMeasured ? 'inferred' : difference.evidence,
    behaviour: difference.behaviour && { ...difference.behaviour, observations: observations ?? [] },
  };
}

/**
 * Adds the recorded and the documented semantic differences to a model's rows.
 * `recorded` holds the ids of the columns whose version is the one that the recordings are for.
 */
export function addSemantics(
  model: Model,
  behaviours: ReadonlyMap<string, Difference[]>,
  recorded: ReadonlySet<string>,
): void {
  const byKey = new Map<string, ClassEntry | MemberRow>();
  for (const entry of model.classes) {
    byKey.set(entry.key, entry);
    for (const row of entry.members) {
      byKey.set(row.key, row);
      row.differences.push(...documentedDifferences(entry, row, model.columns));
    }
  }
  for (const [key, differences] of behaviours) {
    // A class speaks for a member that has no row, but the global names together speak for none.
    const outer = outerKey(key);
    const target = byKey.get(key) ?? (outer === GLOBAL ? undefined : byKey.get(outer));
    target?.differences.push(
      ...differences.flatMap((difference) => forColumns(difference, model.columns, recorded) ?? []),
    );
  }
}
