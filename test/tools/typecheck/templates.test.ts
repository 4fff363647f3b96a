import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

it('a type error in a template fails the check, and names the file', () => {
  const project = mkdtempSync(join(tmpdir(), 'qt-rosetta-test-'));
  onTestFinished(() => rmSync(project, { recursive: true, force: true }));
  mkdirSync(join(project, 'src'));
  symlinkSync(resolve('node_modules'), join(project, 'node_modules'), 'junction');
  const compilerOptions = { strict: true, moduleResolution: 'bundler', types: [], skipLibCheck: true };
  writeFileSync(join(project, 'tsconfig.json'), JSON.stringify({ compilerOptions }));
  writeFileSync(join(project, 'src/Right.astro'), '---\nconst count = 1;\n---\n<p>{count.toFixed()}</p>\n');
  writeFileSync(join(project, 'src/Wrong.astro'), '---\nconst count = 1;\n---\n<p>{count.trim()}</p>\n');

  const script = resolve('tools/typecheck/templates.ts');
  const { status, stdout } = spawnSync(process.execPath, ['--import', 'tsx', script], {
    cwd: project,
    encoding: 'utf8',
  });
  expect(stdout).toMatch(/Wrong\.astro.*'trim' does not exist/);
  expect(stdout).toContain('2 templates: 1 errors');
  expect(status).toBe(1);
});
