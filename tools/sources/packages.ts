import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, UserError } from '../../src/schema/errors.ts';

export interface Fetched {
  inputs: string[];
  package: string;
  version: string;
}

export function run(command: string, args: string[], directory: string): void {
  mkdirSync(directory, { recursive: true });
  try {
    execFileSync(command, args, { cwd: directory, stdio: ['ignore', process.stderr, process.stderr] });
  } catch (error) {
    throw new UserError(`${command} could not get the source into ${directory}: ${messageOf(error)}`);
  }
}

/** The file in a folder whose name holds the wanted version, or else the highest. */
export function held(directory: string, name: RegExp, wanted?: string): { file: string; version: string } | undefined {
  const byVersion = new Intl.Collator('en', { numeric: true });
  return (existsSync(directory) ? readdirSync(directory) : [])
    .map((file) => ({ file: join(directory, file), version: name.exec(file)?.[1] ?? '' }))
    .filter(({ version }) => version !== '' && (wanted === undefined || version === wanted))
    .sort((a, b) => byVersion.compare(a.version, b.version))
    .at(-1);
}

/**
 * Gets a wheel with pip: the given version, or the newest. `python` is for wheels that no current Python takes, and
 * `platform` is the tag of another system's.
 */
export function fetchWheel(
  directory: string,
  name: string,
  version?: string,
  python?: string,
  platform?: string,
): Fetched {
  const wheelName = new RegExp(`^${name.replaceAll('-', '_')}-([^-]+)-.*\\.whl$`, 'i');
  if (version === undefined || !held(directory, wheelName, version)) {
    const options = ['--quiet', '--no-deps', '--only-binary=:all:', ...(python ? ['--python-version', python] : [])];
    if (platform) options.push('--platform', platform);
    run('python3', ['-m', 'pip', 'download', ...options, version ? `${name}==${version}` : name], directory);
  }
  const wheel = held(directory, wheelName, version);
  if (!wheel) throw new UserError(`pip left no wheel of ${name} in ${directory}.`);
  return { inputs: [wheel.file], package: name, version: wheel.version };
}

/**
 * Gets and unpacks a Debian package. Debian drops a revision once the next is out, so a pin holds only the upstream
 * version, which is all that the docs depend on.
 */
export function fetchDeb(directory: string, name: string, folder: string, version?: string): Fetched {
  const debName = new RegExp(`^${name}_([^_]+)_\\w+\\.deb$`);
  const unpacked = join(directory, name);
  const upstream = (text: string): string => text.replace(/[-+].*/, '');
  const fits = (found?: { version: string }): boolean => upstream(found?.version ?? '') === upstream(version ?? '');
  if (version === undefined || !fits(held(directory, debName))) {
    run('apt-get', ['download', name], directory);
    rmSync(unpacked, { recursive: true, force: true });
  }
  const deb = held(directory, debName);
  if (!deb) throw new UserError(`apt-get left no ${name} in ${directory}.`);
  if (version !== undefined && !fits(deb)) {
    throw new UserError(`This system offers ${name} ${deb.version}, not ${version}. Pass --latest to take it.`);
  }
  if (!existsSync(unpacked)) {
    run('dpkg-deb', ['--extract', deb.file, `${unpacked}.part`], directory);
    renameSync(`${unpacked}.part`, unpacked);
  }
  return { inputs: [join(unpacked, folder)], package: name, version: deb.version };
}
