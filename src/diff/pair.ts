import type { ClassEntry, Column, MemberRow, Model } from '../schema/model.ts';

/** Two columns of a model, whose rows may be unpacked only as they are asked for. */
export interface Pair {
  from: Column;
  to: Column;
  /** Their `members` need not be filled. */
  classes: readonly ClassEntry[];
  rowsOf(entry: ClassEntry): readonly MemberRow[];
  /** A class with its rows, for writing advice. */
  entryOf(key: string): ClassEntry | undefined;
}

export function pairOf({ classes }: Model, from: Column, to: Column): Pair {
  const byKey = new Map(classes.map((entry) => [entry.key, entry]));
  return { from, to, classes, rowsOf: ({ members }) => members, entryOf: (key) => byKey.get(key) };
}
