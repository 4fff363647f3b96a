import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';
import { UserError } from '../schema/errors.ts';
import { fileError } from '../store/file-errors.ts';
import { byText } from '../util/order.ts';

const SOURCE_FILE = /\.(?:pyw?|ui)$/i;
const NOT_OWN_CODE = new Set([
  '.git',
  '.hg',
  '.svn',
  '.tox',
  '.nox',
  '__pycache__',
  '__pypackages__',
  'node_modules',
  'site-packages',
]);
const ENVIRONMENT_MARKS = ['pyvenv.cfg', 'conda-meta', 'bin/activate', 'Scripts/activate'];

/** The patterns of one ignore file, and the folder to which they are relative. */
interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

export function withSlashes(path: string): string {
  return path.replaceAll(sep, '/');
}

function ignoreFilesIn(folder: string): IgnoreFile[] {
  return ['.git/info/exclude', '.gitignore']
    .map((name) => join(folder, name))
    .filter((file) => existsSync(file) && statSync(file).isFile())
    .map((file) => ({ folder, patterns: ignore({ ignorecase: false }).add(readFileSync(file, 'utf8')) }));
}

/** Those between `folder` and the root of its repository, or else the working folder, outermost first. */
function ignoreFilesAbove(folder: string): IgnoreFile[] {
  const folders = [folder];
  for (let each = folder; !existsSync(join(each, '.git')) && dirname(each) !== each; each = dirname(each)) {
    folders.push(dirname(each));
  }
  const inRepository = existsSync(join(folders.at(-1) ?? folder, '.git'));
  const above = inRepository ? folders.slice(1) : folders.slice(1, folders.indexOf(process.cwd()) + 1);
  const files = above.reverse().flatMap(ignoreFilesIn);
  // A folder that is asked for by name is checked though it is ignored.
  return isIgnored(`${folder}${sep}`, files) ? [] : files;
}

/** The innermost file that has a say decides. A folder's path ends in a separator. */
function isIgnored(path: string, files: readonly IgnoreFile[]): boolean {
  for (const { folder, patterns } of files.toReversed()) {
    const inside = withSlashes(relative(folder, path)) + (path.endsWith(sep) ? '/' : '');
    if (!ignore.isPathValid(inside)) continue;
    const { ignored, unignored } = patterns.test(inside);
    if (ignored || unignored) return ignored;
  }
  return false;
}

/** Like git, follows no link to a folder. */
function* filesUnder(folder: string, above: readonly IgnoreFile[]): Generator<string> {
  const ignoreFiles = [...above, ...ignoreFilesIn(folder)];
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) {
      const isForeign = NOT_OWN_CODE.has(entry.name) || ENVIRONMENT_MARKS.some((mark) => existsSync(join(path, mark)));
      if (!isForeign && !isIgnored(`${path}${sep}`, ignoreFiles)) yield* filesUnder(path, ignoreFiles);
    } else if (SOURCE_FILE.test(entry.name) && !isIgnored(path, ignoreFiles)) {
      if (existsSync(path) && statSync(path).isFile()) yield path;
    }
  }
}

/** A script without an ending counts if its first line asks for Python. */
function isSource(file: string): boolean {
  return /\.(?:py[iw]?|ui)$/i.test(file) || /^#!.*python/.test(readFileSync(file, 'latin1'));
}

function filesOf(path: string): string[] {
  const absolute = resolve(path);
  try {
    const stats = statSync(absolute);
    if (stats.isDirectory()) return [...filesUnder(absolute, ignoreFilesAbove(absolute))];
    return stats.isFile() && isSource(absolute) ? [absolute] : [];
  } catch (error) {
    throw fileError('read', path, error);
  }
}

/** The absolute paths of the Python files and forms in some files and folders, sorted, each once. */
export function findSourceFiles(paths: readonly string[]): string[] {
  const sorted = paths.flatMap(filesOf).sort(byText);
  if (sorted.length === 0) throw new UserError(`Nothing to check: no Python file in ${paths.join(', ')}.`);
  const byRealPath = new Map(sorted.toReversed().map((file) => [realpathSync(file), file]));
  return [...byRealPath.values()].sort(byText);
}
