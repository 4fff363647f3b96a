import { innerType } from '../../../src/bindings/rust/types.ts';
import type { Snapshot } from '../../../src/schema/snapshot.ts';

/** What the driver prints for a value that it has no way to show: its type's path, then its `Debug` form. */
const UNSHOWN = /^((?:qt|cpp)_\w+::\S+) (?:\w+\((-?\d+)\)$)?/;

/** Enum values are numbers at run time. Their names come from the docs, as `AspectRatioMode.KeepAspectRatio`. */
export function namingResults(results: string[], { classes }: Snapshot): string[] {
  const values = classes.flatMap(({ members }) => members.filter(({ kind }) => kind === 'enum-value'));
  return results.map((result) => {
    const [, path, number] = UNSHOWN.exec(result) ?? [];
    if (path === undefined) return result;
    const type = innerType(path.replace(/\w+::/g, '')).replace(/^QFlags<(\w+)>$/, '$1');
    if (number === undefined) return `<${type}>`;
    const folder = /(\w+(?:::\w+)*)::\w+>?$/.exec(path)?.[1]?.replaceAll('::', '/');
    const names = values
      .filter(({ page, value }) => page === `${folder}/struct.${type}.html` && value === number)
      .map(({ name, wraps }) => wraps ?? name);
    return names.length > 0 ? `${type}.${names.sort()[0]}` : `${type}(${number})`;
  });
}
