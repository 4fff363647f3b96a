import type { Import, ImportStatement, Name } from '../python/syntax.ts';
import type { Edit } from './edits.ts';

/** A safe fix keeps what the code did. An unsafe one makes it run, but it may then do something else. */
export type Safety = 'safe' | 'unsafe';

/** A name to import: `from <from> import <name> as <alias>`, or without `from` a plain `import <name>`. */
export interface NewImport {
  from?: string | undefined;
  name: string;
  alias?: string | undefined;
  /** The statement beside which it belongs. */
  near: ImportStatement;
}

/** What mends one finding. Imports are kept as wishes, since the fixes of a file share its import statements. */
export interface Fix {
  safety: Safety;
  edits: Edit[];
  adds: NewImport[];
  drops: Import[];
  /** The names that the edits overwrite. An import goes when its last use does. */
  frees: Name[];
  /** The imports that the new code relies on. */
  keeps: Import[];
  /** The fixes of other findings, without which this one would break the file. */
  requires: Fix[];
}

export function fixOf(safety: Safety, parts: Partial<Fix>): Fix {
  return { safety, edits: [], adds: [], drops: [], frees: [], keeps: [], requires: [], ...parts };
}

export function leastSafe(fixes: readonly Fix[]): Safety {
  return fixes.some(({ safety }) => safety === 'unsafe') ? 'unsafe' : 'safe';
}
