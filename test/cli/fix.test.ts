import { execFile } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { openBundledModel } from '../../src/model/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { project } from '../check/project.ts';

// Else every process below would make it.
beforeAll(() => void openBundledModel());

const OLD = 'from PyQt5.QtCore import Qt\nQt.AlignLeft\n';
const NEW = 'from PyQt6.QtCore import Qt\nQt.AlignmentFlag.AlignLeft\n';
const TSX = ['--import', pathToFileURL(packagePath('node_modules/tsx/dist/loader.mjs')).href];
const ROUTE = ['--from', 'pyqt5', '--to', 'pyqt6'];

const run = (program: string, args: string[], options) =>
  promisify(execFile)(program, args, options).then(
    (result) => ({ ...result, code: 0 }),
    (error) => error,
  );
const check = (cwd: string, args: string[], preload: string[] = []) =>
  run(process.execPath, [...TSX, ...preload, packagePath('src/cli/main.ts'), 'check', '.', ...ROUTE, ...args], { cwd });
const read = (folder: string, name = 'a.py') => readFileSync(join(folder, name), 'utf8');

test('--diff writes nothing, and --fix exits by what is left', async () => {
  const folder = project({ 'a.py': OLD });
  const patch = await check(folder, ['--diff']);
  expect([patch.code, read(folder)]).toEqual([1, OLD]);
  expect(patch.stdout).toMatch(/^--- a\/a\.py\n\+\+\+ b\/a\.py\n@@.*\+Qt\.AlignmentFlag\.AlignLeft\n$/s);
  const fixed = await check(folder, ['--fix']);
  expect([fixed.code, read(folder)]).toEqual([0, NEW]);
  expect(fixed.stdout).toContain('Fixed 2 findings in 1 file.');
});

test.each([
  [['pyside6', '--fix'], /one target/],
  [['--unsafe-fixes'], /needs --fix or --diff/],
  [['--diff', '--format', 'json'], /takes no --format/],
])('refuses %j', async (args, message) => {
  expect(await check(project({ 'a.py': OLD }), args)).toMatchObject({
    code: 2,
    stderr: expect.stringMatching(message),
  });
});

/** Kills the process in the middle of the second file's write. */
const KILLER = `import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
const write = fs.writeFileSync;
let writes = 0;
fs.writeFileSync = (file, contents, options) => {
  if (!String(file).includes('.py') || ++writes < 2) return write(file, contents, options);
  write(file, contents.subarray(0, 20), options);
  process.kill(process.pid, 'SIGKILL');
};
syncBuiltinESMExports();`;

test('a kill during --fix leaves each file old or new, and the next run finishes the job', async () => {
  const names = ['a.py', 'b.py', 'c.py'];
  const folder = project({ ...Object.fromEntries(names.map((name) => [name, OLD])), 'killer.mjs': KILLER });
  expect(await check(folder, ['--fix'], ['--import', './killer.mjs'])).toMatchObject({ signal: 'SIGKILL' });
  expect(names.map((name) => read(folder, name))).toEqual([NEW, OLD, OLD]);
  await check(folder, ['--fix']);
  expect(names.map((name) => read(folder, name))).toEqual([NEW, NEW, NEW]);
  expect(readdirSync(folder)).toEqual([...names, 'killer.mjs']);
});

test("the GitHub Action's script annotates, summarises and fails", async () => {
  const { inputs, runs } = parse(readFileSync(packagePath('action.yml'), 'utf8'));
  const { run: script, env } = runs.steps.at(-1);
  const given = { paths: 'my app\n', from: 'pyqt5', to: 'pyqt6' };
  const filled = (text: string) =>
    text.replace(/\$\{\{ inputs\.(\S+) \}\}/, (_, name) => given[name] ?? inputs[name].default);
  const main = JSON.stringify(pathToFileURL(packagePath('src/cli/main.ts')).href);
  const action = project({ 'dist/cli.js': `import(${main});` });
  const cwd = project({ 'my app/a.py': OLD });
  const { code, stdout } = await run('bash', ['-eo', 'pipefail', '-c', script], {
    cwd,
    env: {
      ...process.env,
      ...Object.fromEntries(Object.entries<string>(env).map(([name, text]) => [name, filled(text)])),
      NODE_OPTIONS: TSX.join(' '),
      GITHUB_ACTION_PATH: action,
      GITHUB_STEP_SUMMARY: 'summary.md',
    },
  });
  expect(code).toBe(1);
  expect(stdout).toContain('::error file=my app/a.py,line=2');
  expect(read(cwd, 'summary.md')).toContain('2 errors');
});
