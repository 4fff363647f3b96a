import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';

const folder = mkdtempSync(join(tmpdir(), 'translate-'));
afterAll(() => rmSync(folder, { recursive: true }));

function run(files: string[], input = '') {
  const args = ['--import', 'tsx', 'src/cli/main.ts', 'translate', ...files, '--from', 'qt6', '--to', 'pyside6'];
  return spawnSync(process.execPath, args, { input, encoding: 'utf8' });
}

test('standard input that is translated whole gives exit 0', () => {
  expect(run(['-'], 'QSize size(1, 2);')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('size = QSize(1, 2)'),
    stderr: '',
  });
});

test('several files are one program, in any encoding, and what is left is named by its file and line', () => {
  writeFileSync(join(folder, 'a.cpp'), 'int half() {\r\n  goto end;\r\n  return side / 2;\r\n}\r\n');
  writeFileSync(join(folder, 'a.h'), Buffer.from('\ufeffconst int side = 8; // größe\n', 'utf16le'));
  const { status, stdout, stderr } = run([join(folder, 'a.cpp'), join(folder, 'a.h')]);
  expect(stdout).toMatch(/größe[\s\S]*return side \/\/ 2/);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.cpp:2: untranslated: a goto/)]);
});

test('a missing file is exit 2', () => {
  expect(run([join(folder, 'none.cpp')])).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/^error: Cannot read .*none\.cpp/),
  });
});
