import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const SAMPLES = ['.ci/run', 'package.json', 'src/index.ts', 'src/site/pages/index.astro', 'content/api/qt6.jsonl.gz'];

it('a checkout with core.autocrlf, as on Windows, has the bytes of any other', () => {
  const folder = mkdtempSync(join(tmpdir(), 'qt-rosetta-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const path of ['.gitattributes', ...SAMPLES]) cpSync(path, join(folder, path));
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], { cwd: folder, stdio: 'pipe' });
  git('init');
  git('add', '.');
  git('checkout-index', '--all', '--prefix=checkout/');
  expect(SAMPLES.filter((path) => !readFileSync(join(folder, 'checkout', path)).equals(readFileSync(path)))).toEqual(
    [],
  );
});
