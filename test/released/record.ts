// Writes the fixtures from a release: `npx tsx test/released/record.ts <its built checkout> [<its built site>]`.
import { execFileSync } from 'node:child_process';
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { RELEASED_ADDRESSES } from '../../src/site/build/released.ts';
import { APP, DIFF_CLASSES, fixture } from './recorded.ts';
import { listAddresses, siteFieldsOf } from './site.ts';
import { exportsOf, flagsOf, jsonFieldsOf, methodsOf } from './surface.ts';

const [checkout, site] = process.argv.slice(2) as [string, string?];
const load = (path: string) => import(join(checkout, path));
const run = (...args: string[]) =>
  execFileSync(process.execPath, [join(checkout, 'dist/cli.js'), ...args], { encoding: 'utf8' });

function write(name: string, lines: readonly string[]) {
  const text = `${[...new Set(lines)].join('\n')}\n`;
  writeFileSync(fixture(name), name.endsWith('.gz') ? gzipSync(text, { level: 9 }) : text);
}

const [library, reference] = await Promise.all([load('dist/index.js'), load('dist/reference.js')]);
const { OVERLOADS } = await load('src/reference/overloads.ts');
const { RULES } = await load('src/compare/rules/index.ts');
const isPublic = (owner: string, name: string) =>
  name === 'toString' || OVERLOADS.some((overload) => overload.owner === owner && overload.method === name);

write('exports.txt', [...exportsOf(library, reference), ...methodsOf(reference, isPublic)]);
write('fields.txt', await jsonFieldsOf(library));
write(
  'rules.txt',
  RULES.map(({ id }) => id),
);
const commands = ['scrape', 'build', 'lookup', 'diff', 'check'];
write('flags.txt', [
  ...flagsOf('qt-rosetta', run('--help')),
  ...commands.flatMap((command) => flagsOf(command, run(command, '--help'))),
]);

for (const name of ['snapshot.jsonl', 'snapshot.jsonl.gz']) {
  run('scrape', fixture('stubs'), '--binding', 'pyqt5', '--binding-version', '5.15.0', '--out', fixture(name));
}
run('scrape', fixture('docs'), '--prose', '--out', fixture('prose.jsonl'));
write(
  'snapshots.read.jsonl',
  ['snapshot.jsonl', 'prose.jsonl'].map((name) => JSON.stringify(library.readSnapshot(fixture(name)))),
);

for (const name of ['diff-baseline.json', 'check-baseline.json']) rmSync(fixture(name), { force: true });
run('diff', 'pyqt5', 'pyqt6', '--class', ...DIFF_CLASSES, '--write-baseline', fixture('diff-baseline.json'));
run('check', APP, '--from', 'pyqt5', '--to', 'pyqt6', 'pyside6', '--write-baseline', fixture('check-baseline.json'));

if (site) {
  const listing = listAddresses(site);
  // The site's build reads it too.
  write(`../../../${RELEASED_ADDRESSES}`, listing);
  write('site-fields.txt', siteFieldsOf(listing, site));
}
