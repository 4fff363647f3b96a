import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  readdirSync,
  realpathSync,
  renameSync,
  rmSync,
  type Stats,
  statSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { UserError } from '../schema/errors.ts';
import { codeOf, fileError } from './file-errors.ts';

type Contents = string | Uint8Array;
type Stage = 'new' | 'old';

/**
 * Leaves the old file or the new one, whatever happens. Creates missing folders, and writes through a link.
 * `lastCheck` runs just before the swap, and may throw to stop it.
 */
export function writeFileAtomic(file: string, contents: Contents, lastCheck?: () => void): void {
  writeFilesAtomic(new Map([[file, contents]]), lastCheck);
}

/** Replaces no file until all of them are safely on disk. */
export function writeFilesAtomic(files: ReadonlyMap<string, Contents>, lastCheck?: () => void): void {
  const staged: string[] = [];
  let current = '';
  try {
    for (const [file, contents] of files) {
      current = file;
      const existing = statSync(file, { throwIfNoEntry: false });
      // A device or pipe cannot be renamed over, and a folder fails here with the right error.
      if (existing && !existing.isFile()) {
        writeFileSync(file, contents);
        continue;
      }
      const target = prepare(file);
      staged.push(target);
      writeFileSync(sibling(target, 'new'), contents, { flush: true, flag: 'wx' });
      if (existing) takeAttributes(sibling(target, 'new'), existing);
    }
    lastCheck?.();
    for (const target of staged) renameSync(sibling(target, 'new'), target);
  } catch (error) {
    for (const target of staged) rmSync(sibling(target, 'new'), { force: true });
    throw error instanceof UserError ? error : fileError('write', current, error);
  }
}

function takeAttributes(file: string, { uid, gid, mode }: Stats): void {
  try {
    chownSync(file, uid, gid);
  } catch (error) {
    // Only root may give a file away.
    if (!codeOf(error)) throw error;
  }
  chmodSync(file, mode);
}

/**
 * Has `fill` write into an empty folder beside the target, then swaps the two. The caller decides whether the
 * target may be replaced. Node cannot swap in one call: if killed between the two renames, the next run restores it.
 */
export async function replaceFolder(folder: string, fill: (staging: string) => Promise<void> | void): Promise<void> {
  let staging: string | undefined;
  try {
    const target = prepare(folder);
    if (statSync(target, { throwIfNoEntry: false })?.isDirectory() === false) {
      throw new UserError(`Cannot write ${folder}: it is a file, not a folder.`);
    }
    staging = sibling(target, 'new');
    mkdirSync(staging);
    await fill(staging);
    swap(staging, target);
  } catch (error) {
    if (staging) rmSync(staging, { recursive: true, force: true });
    throw codeOf(error) ? fileError('write', folder, error) : error;
  }
}

function swap(staging: string, target: string): void {
  const old = sibling(target, 'old');
  const replacing = existsSync(target);
  if (replacing) renameSync(target, old);
  try {
    renameSync(staging, target);
  } catch (error) {
    if (replacing) renameSync(old, target);
    throw error;
  }
  rmSync(old, { recursive: true, force: true });
}

function sibling(target: string, stage: Stage): string {
  return join(dirname(target), `.${basename(target)}.${process.pid}.qt-rosetta-${stage}`);
}

/** The real path to write, with its folder made and the leavings of killed runs cleared. */
function prepare(path: string): string {
  const target = existsSync(path) ? realpathSync(path) : resolve(path);
  mkdirSync(dirname(target), { recursive: true });
  const prefix = `.${basename(target)}.`;
  for (const name of readdirSync(dirname(target))) {
    const match = name.startsWith(prefix) && /^(\d+)\.qt-rosetta-(new|old)$/.exec(name.slice(prefix.length));
    if (!match || isAnotherRun(Number(match[1]))) continue;
    const left = join(dirname(target), name);
    if (match[2] === 'old' && !existsSync(target)) renameSync(left, target);
    else rmSync(left, { recursive: true, force: true });
  }
  return target;
}

function isAnotherRun(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return codeOf(error) === 'EPERM';
  }
}
