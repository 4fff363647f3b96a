import { existsSync, readdirSync, readFileSync, realpathSync, type Stats, statSync } from 'node:fs';
import { basename, join, parse, resolve, sep } from 'node:path';
import { UserError } from '../../src/schema/errors.ts';
import { causeOf, fileError } from '../../src/store/file-errors.ts';
import { decompressorFor } from './compression.ts';
import {
  checkEntryCount,
  type Entry,
  isClutter,
  isHelpFile,
  oversized,
  type Place,
  type Selection,
  sizeLimit,
} from './entry.ts';
import { bytesAt } from './head.ts';

const ARCHIVE_NAME = /\.(zip|whl|jar|deb|tar|tgz|txz|tar\.(?:gz|xz|zst))$/i;
const TAR_MAGIC_OFFSET = 257;

interface Walk extends Selection {
  root: string;
  /** Real paths, so that links neither loop nor read a folder twice. */
  visited: Set<string>;
  count: number;
}

/** The files of a file, folder or archive on disk. A file that is named outright is read whatever its ending. */
export async function* localEntries(input: string, selection: Selection): AsyncGenerator<Entry> {
  try {
    const stats = statSync(input);
    if (stats.isDirectory()) {
      yield* folderEntries(input, [], { ...selection, root: input, visited: new Set(), count: 0 });
    } else if (!stats.isFile()) {
      throw new UserError(`${input} is not a file, a folder or an archive.`);
    } else {
      yield* (await archiveEntries(input, selection)) ?? [fileEntry(placeOf(input, basename(input)), stats, selection)];
    }
  } catch (error) {
    throw fileError('read', input, error);
  }
}

function placeOf(file: string, path: string): Place {
  return { path, location: resolve(file).replaceAll(sep, '/'), label: file };
}

function fileEntry(place: Place, stats: Stats, { limits }: Selection): Entry {
  return stats.size > sizeLimit(place, limits)
    ? oversized(place, limits)
    : { ...place, bytes: readFileSync(place.label) };
}

async function* folderEntries(folder: string, parts: string[], walk: Walk): AsyncGenerator<Entry> {
  if (parts.length > walk.limits.folderDepth) {
    throw new UserError(`${walk.root} nests folders deeper than the limit of ${walk.limits.folderDepth}.`);
  }
  const real = realpathSync(folder);
  if (walk.visited.has(real)) return;
  walk.visited.add(real);
  for (const name of readdirSync(folder).sort()) {
    if (isClutter(name)) continue;
    checkEntryCount(walk.root, ++walk.count, walk.limits);
    const place = placeOf(join(folder, name), [...parts, name].join('/'));
    try {
      const stats = statSync(place.label);
      if (stats.isDirectory()) yield* folderEntries(place.label, [...parts, name], walk);
      else if (!stats.isFile() || isBesideItsPages(place.label)) yield place;
      else if (walk.wants(place.path)) yield fileEntry(place, stats, walk);
      else yield* (ARCHIVE_NAME.test(name) && (await archiveEntries(place.label, walk))) || [place];
    } catch (error) {
      if (error instanceof UserError) throw error;
      yield { ...place, problem: causeOf(error) };
    }
  }
}

/** Qt installs `qtcore.qch` beside the folder `qtcore`, which has the same pages and their index. */
function isBesideItsPages(file: string): boolean {
  return isHelpFile(file) && existsSync(join(file.slice(0, -'.qch'.length), `${parse(file).name}.index`));
}

/** Tells an archive by its first bytes, and loads the library for its kind only then. */
async function archiveEntries(file: string, selection: Selection): Promise<AsyncGenerator<Entry> | undefined> {
  const head = bytesAt(file, 0, 512);
  const text = head.toString('latin1');
  if (decompressorFor(head) || text.startsWith('ustar', TAR_MAGIC_OFFSET)) {
    return (await import('./tar.ts')).tarEntries(file, selection);
  }
  if (text.startsWith('!<arch>\n')) return (await import('./deb.ts')).debEntries(file, selection);
  if (text.startsWith('PK') && (head[2] === 3 || head[2] === 5)) {
    return (await import('./zip.ts')).zipEntries(file, selection);
  }
  if (ARCHIVE_NAME.test(file)) throw new UserError(`${file} is damaged or not an archive: it does not start like one.`);
  return undefined;
}
