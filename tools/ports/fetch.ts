import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../src/store/package.ts';
import { pythonExecutable } from '../probe/runtimes.ts';
import { fetchDeb, fetchWheel, run } from '../sources/packages.ts';
import { type Release, TEST_NEEDS } from './applications.ts';

const DOWNLOADS = packagePath('.cache/ports/dl');

/** The folder of a release, which is fetched and unpacked the first time. */
export function fetchRelease({ kind, name, version, folder }: Release): string {
  if (kind === 'debian') return fetchDeb(DOWNLOADS, name, folder, version).inputs[0] as string;
  const unpacked = packagePath('.cache/ports', `${name}-${version}`);
  if (existsSync(unpacked)) return join(unpacked, folder);
  const archive = kind === 'wheel' ? fetchWheel(DOWNLOADS, name, version, '3.11').inputs[0] : `${folder}.tar.gz`;
  if (kind === 'source' && !existsSync(join(DOWNLOADS, `${archive}`)))
    run(
      'python3',
      ['-m', 'pip', 'download', '--quiet', '--no-deps', '--no-binary', name, `${name}==${version}`],
      DOWNLOADS,
    );
  run(
    'python3',
    ['-m', kind === 'wheel' ? 'zipfile' : 'tarfile', '--extract', `${archive}`, `${unpacked}.part`],
    DOWNLOADS,
  );
  renameSync(`${unpacked}.part`, unpacked);
  return join(unpacked, folder);
}

/** A folder with what the tests import, for any of the bindings' Pythons. */
export function fetchTestNeeds(): string {
  const folder = packagePath('.cache/ports/needs');
  if (existsSync(folder)) return folder;
  run(
    pythonExecutable('pyqt5'),
    ['-m', 'pip', 'install', '--quiet', '--target', `${folder}.part`, ...TEST_NEEDS],
    DOWNLOADS,
  );
  renameSync(`${folder}.part`, folder);
  return folder;
}
