import { usesOf } from '../model/usage.ts';
import type { ClassEntry, MemberRow } from '../schema/model.ts';

/** How many of the surveyed programs use a class or member. An enum is used through its values. */
export function programsUsing(entry: ClassEntry, row: MemberRow | undefined, rows: readonly MemberRow[]): number {
  const values =
    row?.kind === 'enum' ? rows.filter((each) => each.kind === 'enum-value' && each.enum === row.name) : [];
  return Math.max(...[row ?? entry, ...values].map(({ key }) => usesOf(key).programs));
}
