import type { ClassEntry } from '../schema/model.ts';

/** `start` and all that it derives from, nearest first, each once even if the bases form a cycle. */
export function ancestry(start: string, basesOf: (key: string) => readonly string[]): string[] {
  const keys = new Set([start]);
  for (const key of keys) for (const base of basesOf(key)) keys.add(base);
  return [...keys];
}

/** A class and its bases, nearest first: those of one column, or else of any. */
export function lineage(
  entryOf: (key: string) => ClassEntry | undefined,
  classKey: string,
  columnId?: string,
): ClassEntry[] {
  const basesOf = (key: string): string[] => {
    const entry = entryOf(key);
    return (columnId === undefined ? undefined : entry?.columns[columnId]?.bases) ?? entry?.bases ?? [];
  };
  return ancestry(classKey, basesOf).flatMap((key) => entryOf(key) ?? []);
}
