import { UserError } from '../schema/errors.ts';
import type { ClassEntry } from '../schema/model.ts';
import type { Pair } from './pair.ts';

export interface DiffScope {
  /** Only the classes that either source has in one of these modules. */
  modules?: readonly string[] | undefined;
  /** Only these classes and those nested in them, in either source's spelling. `*` stands for any letters. */
  classes?: readonly string[] | undefined;
  /** Also compare the descriptions, word by word. */
  prose?: boolean | undefined;
}

function normalised(name: string): string {
  return name.toLowerCase().replaceAll('::', '.');
}

/** Without a regular expression, whose time could grow with the number of stars. */
function matchesGlob(name: string, pattern: string): boolean {
  const [head = '', ...pieces] = pattern.split('*');
  const tail = pieces.pop();
  if (tail === undefined || !name.startsWith(head)) return name === pattern;
  let position = head.length;
  for (const piece of pieces) {
    const at = name.indexOf(piece, position);
    if (at < 0) return false;
    position = at + piece.length;
  }
  return name.slice(position).endsWith(tail);
}

/** A name that matches nothing is an error: a misspelled filter would otherwise pass every run. */
function narrowed(
  entries: readonly ClassEntry[],
  what: string,
  patterns: readonly string[] | undefined,
  namesOf: (entry: ClassEntry) => string[],
): readonly ClassEntry[] {
  if (!patterns) return entries;
  const kept = new Set(
    patterns.flatMap((pattern) => {
      const wanted = normalised(pattern);
      const matching = entries.filter((entry) =>
        namesOf(entry)
          .map(normalised)
          .some((name) => matchesGlob(name, wanted) || name.startsWith(`${wanted}.`)),
      );
      if (matching.length === 0) throw new UserError(`Nothing to compare: neither source has the ${what} ${pattern}.`);
      return matching;
    }),
  );
  return entries.filter((entry) => kept.has(entry));
}

/** The classes that either column has, within the scope. */
export function entriesInScope({ classes, from, to }: Pair, scope: DiffScope): ClassEntry[] {
  const cellsOf = ({ columns }: ClassEntry): ClassEntry['columns'][string][] =>
    [columns[from.id], columns[to.id]].flatMap((cell) => (cell?.status === 'present' ? cell : []));
  const had = classes.filter((entry) => cellsOf(entry).length > 0);
  const inModules = new Set(
    narrowed(had, 'module', scope.modules, (entry) => cellsOf(entry).map(({ module }) => module ?? entry.module)),
  );
  const named = narrowed(had, 'class', scope.classes, (entry) => [
    entry.key,
    ...cellsOf(entry).flatMap(({ names }) => names),
  ]);
  return named.filter((entry) => inModules.has(entry));
}
