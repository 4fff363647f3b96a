import { closeSync, existsSync, openSync, readdirSync, readSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { constants, gunzipSync } from 'node:zlib';
import { COLUMN_IDS, isColumnId } from '../src/schema/columns.ts';
import { UserError } from '../src/schema/errors.ts';
import type { Snapshot } from '../src/schema/snapshot.ts';
import { readBundledSnapshot } from '../src/store/bundled.ts';
import { isSnapshotName } from '../src/store/snapshot-lines.ts';
import type { ScrapeOptions } from './options.ts';

/**
 * What a `<source>` argument stands for: a column id, a snapshot file, a folder of snapshots, or anything that
 * `scrape` reads. A column id wins over a file of that name, which `./qt5` reaches.
 */
export async function resolveSource(text: string, options: ScrapeOptions = {}): Promise<Snapshot[]> {
  if (isColumnId(text)) return [readBundledSnapshot(text)];
  if (/^[\w-]+$/.test(text) && !existsSync(text)) {
    throw new UserError(`${text} is not a file, a folder or a column. The columns are ${COLUMN_IDS.join(', ')}.`);
  }
  const files = snapshotFiles(text);
  if (files.length > 0) {
    const { readSnapshot } = await import('../src/store/snapshot.ts');
    return files.map((file) => readSnapshot(file));
  }
  const { scrape } = await import('./scrape.ts');
  return (await scrape([text], options)).snapshots;
}

/** Like `resolveSource`, but all that are docs are read together, as the parts of one doc set. */
export async function resolveTogether(texts: readonly string[], options: ScrapeOptions = {}): Promise<Snapshot[]> {
  const docs = texts.filter((text) => !isColumnId(text) && snapshotFiles(text).length === 0);
  const snapshots = await Promise.all(texts.flatMap((text) => (docs.includes(text) ? [] : resolveSource(text))));
  if (docs.length > 0) snapshots.push((await (await import('./scrape.ts')).scrape(docs, options)).snapshots);
  return snapshots.flat();
}

/** A folder counts as one of snapshots only if nothing else in it could be docs. */
function snapshotFiles(path: string): string[] {
  if (!existsSync(path) || !statSync(path).isDirectory())
    return isSnapshotName(path) || startsAsJson(path) ? [path] : [];
  const names = readdirSync(path).filter((name) => !/^\.|\.json$|^readme/i.test(name));
  return names.every(isSnapshotName) ? names.sort().map((name) => join(path, name)) : [];
}

/** `--out` takes any name, so a snapshot is also told by its first bytes. */
function startsAsJson(file: string): boolean {
  try {
    if (!statSync(file).isFile()) return false;
    const head = Buffer.alloc(1024);
    const descriptor = openSync(file, 'r');
    const start = head.subarray(0, readSync(descriptor, head));
    closeSync(descriptor);
    const bytes = start[0] === 0x1f ? gunzipSync(start, { finishFlush: constants.Z_SYNC_FLUSH }) : start;
    return /^\s*\{\s*"(format|binding|version)"/.test(bytes.toString('utf8', 0, 64));
  } catch {
    // Scraping it will name the fault.
    return false;
  }
}
