import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { runCompiled, type Toolchain } from '../../../tools/probe/compiled.ts';

const DRIVER = `const cases = require('./cases.js');
const print = (line) => require('fs').writeSync(1, line + '\\n');
print('# 1.0 6.9');
for (const run of cases.slice(Number(process.argv[1]))) print('= ' + run());`;

/** Node stands in for a compiler: like a real one, it reports only its first error. */
const node: Toolchain = {
  prepare: async (snippets, folder) => {
    const lines = snippets.map(({ statements, result }) => `() => { ${statements.join(' ')} return ${result}; },`);
    await writeFile(join(folder, 'cases.js'), `module.exports = [${lines.join('\n')}\n];`);
    return { program: process.execPath, args: ['--check', 'cases.js'] };
  },
  errorLine: /cases\.js:(\d+)$/gm,
  placeholder: { statements: [], result: '0' },
  driver: () => ({ program: process.execPath, args: ['--eval', DRIVER] }),
};

const snippets = (...results: string[]) => results.map((result) => ({ statements: [], result }));

it('goes on after snippets that are rejected or crash', async () => {
  const run = await runCompiled(snippets('1 + 1', '1 +* 1', 'process.exit(9)', '?', '3', 'process.exit(9)'), node);
  const results = ['2', 'does not compile', 'crashes', 'does not compile', '3', 'crashes'];
  expect(run).toEqual({ version: '1.0', qtVersion: '6.9', results });
});

it('gives up on a snippet that hangs', async () => {
  const sleep = 'Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)';
  expect((await runCompiled(snippets(sleep, '1'), node, 3000)).results).toEqual(['hangs', '1']);
});

it('blames no snippet for a compiler or a driver that does not start', async () => {
  const missing = { program: 'qt-rosetta-no-such-program', args: [] };
  await expect(runCompiled(snippets('1'), { ...node, prepare: async () => missing })).rejects.toThrow(/-- setup/);
  await expect(runCompiled(snippets('1'), { ...node, driver: () => missing })).rejects.toThrow(/did not start/);
});
