import type { ClassEntry, Column, MemberRow, Model } from '../schema/model.ts';

/** Two columns of a model, whose rows may be unpacked only as they are asked for. */
export interface Pair {
  from: Column;
  to: Column;
  /** Their `members` need not be filled. */
  classes: readonly ClassEntry[];
  rowsOf(entry: ClassEntry): readonly MemberRow[];
}

export function pairOf({ classes }: Model, from: Column, to: Column): Pair {
  return { from, to, classes, rowsOf: ({ members }) => members };
}
