// The core has no `node:path`. Its paths are absolute, with forward slashes: `/a/b.py`, `C:/a/b.py`.

/** The root is the empty text, or a drive, and is its own folder. */
export function folderOf(path: string): string {
  const end = path.lastIndexOf('/');
  return end < 0 ? path : path.slice(0, end);
}

export function baseName(path: string): string {
  return path.slice(path.lastIndexOf('/') + 1);
}

export function joined(folder: string, relative: string): string {
  return relative
    .split(/[\\/]/)
    .filter((step) => step !== '' && step !== '.')
    .reduce((path, step) => (step === '..' ? folderOf(path) : `${path}/${step}`), folder);
}
