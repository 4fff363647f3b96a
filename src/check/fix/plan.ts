import { unique } from '../../util/collections.ts';
import type { Import } from '../python/syntax.ts';
import type { Review } from '../subjects/review.ts';
import { type Edit, joinEdits, overlaps } from './edits.ts';
import type { Fix } from './fix.ts';
import { importEdits } from './import-edits.ts';

/** The fixes that can be made together. One that collides with an earlier one waits for the next pass. */
function compatible(fixes: readonly Fix[]): Set<Fix> {
  const accepted = new Set<Fix>();
  const taken: Edit[] = [];
  const accept = (fix: Fix): boolean => {
    if (accepted.has(fix)) return true;
    if (!fix.requires.every(accept)) return false;
    if (fix.edits.some((edit) => taken.some((other) => overlaps(edit, other)))) return false;
    taken.push(...fix.edits);
    accepted.add(fix);
    return true;
  };
  for (const fix of fixes) accept(fix);
  return accepted;
}

/** The imports whose every use the fixes overwrite. */
function leftUnused({ imports }: Review, fixes: readonly Fix[]): Import[] {
  const freed = new Set(fixes.flatMap(({ frees }) => frees));
  const kept = new Set(fixes.flatMap(({ keeps }) => keeps));
  return unique([...freed].flatMap((name) => imports.behind(name))).filter(
    (entry) => !kept.has(entry) && imports.usesOf(entry).every((use) => freed.has(use)) && !imports.isShared(entry),
  );
}

/** The edits that make some fixes of one file, imports included, in the order of the text. */
export function planEdits(review: Review, wanted: readonly Fix[]): Edit[] {
  const fixes = [...compatible(wanted)];
  const edits = fixes.flatMap((fix) => fix.edits);
  const adds = fixes.flatMap((fix) => fix.adds);
  const drops = new Set([...fixes.flatMap((fix) => fix.drops), ...leftUnused(review, fixes)]);
  if (adds.length + drops.size === 0) return joinEdits(edits);
  const ofImports = importEdits(review, adds, drops);
  return joinEdits([...ofImports, ...edits.filter((edit) => !ofImports.some((other) => overlaps(edit, other)))]);
}
