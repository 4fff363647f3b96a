import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../store/package.ts';

const INPUTS = [
  'content/api',
  'content/behaviour',
  'content/headers',
  'content/notes',
  'content/own-modules',
  'content/releases',
  'src/bindings',
  'src/model',
  'src/reference',
  'src/schema',
  'src/util',
];

/** A hash of the files under some folders of the checkout. */
export function fingerprint(folders: readonly string[]): string {
  const hash = createHash('sha1');
  for (const folder of folders.map((each) => packagePath(each)).filter((each) => existsSync(each))) {
    const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
    for (const file of files.map((entry) => join(entry.parentPath, entry.name)).sort()) hash.update(readFileSync(file));
  }
  return hash.digest('hex').slice(0, 16);
}

/** In a checkout, the packed model is made on first use, and again when its data or code changes. */
export function checkoutModelDirectory(): string {
  // Lets someone who works on a page or a command keep one packed model while its inputs change.
  if (process.env.QT_ROSETTA_MODEL) return process.env.QT_ROSETTA_MODEL;
  const directory = packagePath(`.cache/model/${fingerprint(INPUTS)}`);
  if (!existsSync(directory)) {
    // In a child process, so that readers of the model need not import what builds it.
    const args = ['--import', 'tsx', packagePath('tools/build/pack-model.ts'), directory];
    execFileSync(process.execPath, args, { cwd: packagePath('.'), stdio: ['ignore', 'ignore', 'inherit'] });
  }
  return directory;
}
