import type { Survey } from '../../report/report.ts';
import { counted } from '../../util/counted.ts';
import { type Fixed, type FixedFile, type Fixing, fixInPasses } from './passes.ts';
import { patchOf } from './patch.ts';
import { type Original, readOriginal, replaceFile } from './write.ts';

type Check = (texts: ReadonlyMap<string, string>) => Survey;
export type FileFixing = Omit<Fixing, 'refusal'>;

type Change = FixedFile & { path: string; original: Original };

function fixInMemory(check: Check, fixing: FileFixing): Omit<Fixed<Survey>, 'files'> & { changes: Change[] } {
  const originals = new Map<string, Original>();
  const refusal = (path: string, text: string): string | undefined => {
    const original = readOriginal(path, text);
    if (typeof original === 'string') return original;
    originals.set(path, original);
    return undefined;
  };
  const { files, refused, result } = fixInPasses(check, { ...fixing, refusal });
  const changes = [...files].map(([path, file]) => ({ ...file, path, original: originals.get(path) as Original }));
  return { changes, refused, result };
}

function refusalNotes(refused: ReadonlyMap<string, string>): string[] {
  return [...refused].map(([name, reason]) => `Not fixed: ${name}, as ${reason}.`);
}

function summary(verb: string, changes: readonly { count: number }[]): string {
  const count = changes.reduce((sum, change) => sum + change.count, 0);
  return `${verb} ${counted(count, 'finding')} in ${counted(changes.length, 'file')}.`;
}

/** Writes the fixes, and gives what is left. */
export function fixFiles(check: Check, fixing: FileFixing): Survey {
  const { changes, refused, result } = fixInMemory(check, fixing);
  const written = changes.filter(({ path, name, original, after }) => {
    const reason = replaceFile(path, original, after);
    if (reason) refused.set(name, reason);
    return !reason;
  });
  const left = written.length === changes.length ? result : check(new Map());
  const fixed = written.reduce((sum, { count }) => sum + count, 0);
  return {
    ...left,
    counts: { ...left.counts, fixed, fixedFiles: written.length, unfixedFiles: refused.size },
    notes: [summary('Fixed', written), ...refusalNotes(refused), ...left.notes],
  };
}

/** The same fixes as a patch. Nothing is written, and `before` is what the code has as it stands. */
export function patchFiles(check: Check, fixing: FileFixing): { patch: Buffer; notes: string[]; before: Survey } {
  const before = check(new Map());
  const { changes, refused } = fixInMemory((texts) => (texts.size === 0 ? before : check(texts)), fixing);
  const patches = changes.map(({ name, original, after }) => patchOf(name, original.bytes, original.encode(after)));
  return { patch: Buffer.concat(patches), notes: [summary('Would fix', changes), ...refusalNotes(refused)], before };
}
