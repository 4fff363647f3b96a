// Fixes code in memory, again until nothing changes.
import type { Finding } from '../../schema/report.ts';
import { groupBy } from '../../util/collections.ts';
import { originOf } from '../findings.ts';
import { parseScript } from '../python/script.ts';
import { applyEdits } from './edits.ts';
import { planEdits } from './plan.ts';

/** A fix seldom reveals more than one further fix. A file that still changes after this many passes never settles. */
const MOST_PASSES = 12;

export interface FixedFile {
  /** As findings name it. */
  name: string;
  before: string;
  after: string;
  /** How many findings were fixed. */
  count: number;
}

export interface Fixing {
  unsafe?: boolean | undefined;
  /** Whether a finding is one to fix, by the rules and the baseline. All are by default. */
  wants?(finding: Finding): boolean;
  /** Why a file cannot be given a new text, if there is a reason. */
  refusal?(path: string, before: string): string | undefined;
}

export interface Fixed<Result> {
  /** By path. */
  files: Map<string, FixedFile>;
  /** By name, the files that have fixes but were left as they are, with the reason. */
  refused: Map<string, string>;
  /** That of the fixed code. */
  result: Result;
}

/** `check` looks at the code, with the given texts in the place of those files, for one target. */
export function fixInPasses<Result extends { findings: readonly Finding[] }>(
  check: (texts: ReadonlyMap<string, string>) => Result,
  { unsafe, wants, refusal }: Fixing = {},
): Fixed<Result> {
  const files = new Map<string, FixedFile>();
  const refused = new Map<string, string>();
  for (let pass = 1; ; pass++) {
    const result = check(new Map([...files].map(([path, { after }]) => [path, after])));
    const due = result.findings.flatMap((finding) => {
      const { fix, file: name = '' } = finding;
      const isDue = fix && (unsafe || fix.safety === 'safe') && !refused.has(name) && wants?.(finding) !== false;
      const origin = isDue ? originOf(fix) : undefined;
      return origin ? { ...origin, name } : [];
    });
    let hasChanged = false;
    for (const [review, group] of groupBy(due, (each) => each.review)) {
      const { text, scope } = review.script;
      const after = applyEdits(
        text,
        planEdits(
          review,
          group.map(({ fix }) => fix),
        ),
      );
      if (after === text) continue;
      const [{ name }, earlier] = [group[0], files.get(scope.file)];
      const reason =
        (earlier ? undefined : refusal?.(scope.file, text)) ??
        (pass > MOST_PASSES ? 'its fixes do not settle' : undefined) ??
        (parseScript(scope.file, after).brokenAt === undefined ? undefined : 'the fixed code would not parse');
      if (reason) refused.set(name, reason);
      else
        files.set(scope.file, {
          name,
          before: earlier?.before ?? text,
          after,
          count: (earlier?.count ?? 0) + group.length,
        });
      hasChanged = !reason || files.delete(scope.file) || hasChanged;
    }
    if (!hasChanged) return { files, refused, result };
  }
}
