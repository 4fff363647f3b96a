// Ports Debian's examples with --fix, and starts them.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fixFiles } from '../../../src/check/fix/files.ts';
import { bundledRoute, checkCode } from '../../../src/check/index.ts';
import type { Finding } from '../../../src/schema/report.ts';
import { pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { underBinding } from './examples.ts';

export type Target = 'pyqt6' | 'pyside6';

/** Every file that is meant to be run: it has a main block, or starts an event loop at its top. */
export function programsIn(folder: string): string[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter(
      (file) => file.endsWith('.py') && /__main__|^\S.*\.exec_?\(\)/m.test(readFileSync(join(folder, file), 'utf8')),
    )
    .sort();
}

/** Fixes the PyQt5 code in a folder, and gives the findings that are left. */
export function fixFolder(folder: string, target: Target, unsafe = false): Finding[] {
  const route = bundledRoute('pyqt5', [target]);
  return fixFiles((texts) => checkCode([folder], { route, texts }), { unsafe }).findings;
}

/** Runs the commands that the findings on generated files name. */
export function regenerate(findings: Finding[], target: Target): void {
  const bins = [target, 'pyside6' as const].map((column) => dirname(pythonExecutable(column)));
  for (const { file, advice } of findings) {
    const command = /^Run `(.*)`$/.exec(advice ?? '')?.[1];
    const env = { PATH: [...bins, '/usr/bin', '/bin'].join(':') };
    // A source that is not shipped cannot be compiled, and its program then counts as failed.
    if (command) execFileSync('sh', ['-c', `${command} || true`], { cwd: dirname(file!), env, stdio: 'ignore' });
  }
}

/** For each program "started", or why not. */
export function start(column: 'pyqt5' | Target, folder: string, programs: string[], home: string): string[] {
  return underBinding(
    column,
    'start.py',
    programs.map((program) => join(folder, program)),
    home,
  );
}
