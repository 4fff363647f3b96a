// Measures the topic `translate-examples` of docs/accuracy.md. With a folder as its argument, it keeps the translations there.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { messageOf } from '../../../src/schema/errors.ts';
import { packagePath } from '../../../src/store/package.ts';
import { translate } from '../../../src/translate/index.ts';
import { groupBy } from '../../../src/util/collections.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { runInScratch } from '../../../tools/probe/scratch.ts';
import { fetchDeb } from '../../../tools/sources/packages.ts';

const INSIDE = 'usr/lib/x86_64-linux-gnu/qt5/examples/widgets';
/** What would reach beyond its own process is not run. */
const REACHES_OUT = /QNetwork|QTcp|QUdp|QDBus|QProcess\b/;

const root = fetchDeb(packagePath('.cache/examples/qt5'), 'qtbase5-examples', INSIDE, '5.15.8').inputs[0]!;
const files = readdirSync(root, { recursive: true, encoding: 'utf8' }).sort();
const folders = files.filter((file) => file.endsWith('/main.cpp')).map((file) => dirname(file));

const examples = folders.flatMap((folder) => {
  const own = files.filter((file) => file.startsWith(`${folder}/`));
  if (own.some((file) => file.endsWith('.ui'))) return [];
  const sources = [...own.filter((file) => file.endsWith('.h')), ...own.filter((file) => file.endsWith('.cpp'))];
  const text = sources.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
  try {
    return { folder, isRun: !REACHES_OUT.test(text), ...translate(text, { from: 'qt5', to: 'pyside6' }) };
  } catch (error) {
    return { folder, isRun: false, code: '', untranslated: [{ line: 0, message: messageOf(error) }] };
  }
});

const run = examples.filter(({ isRun }) => isRun);
const script = join(import.meta.dirname, 'start_examples.py');
const outcomes: string[] = JSON.parse(
  await runInScratch(pythonExecutable('pyside6'), ['-B', script], JSON.stringify(run.map(({ code }) => code))),
);
const results = examples.map((each) => ({ ...each, outcome: outcomes[run.indexOf(each)] ?? 'not run' }));
const started = results.filter(({ outcome }) => outcome === 'started');
recordFigure({
  Examples: results.length,
  Start: started.length,
  'Start, with nothing left untranslated': started.filter(({ untranslated }) => untranslated.length === 0).length,
});

const causeOf = ({ untranslated, outcome }: (typeof results)[number]) =>
  untranslated.length > 0 ? 'A part is left untranslated' : `Translated whole: ${outcome.replace(/:.*/s, '')}`;
const failed = results.filter(({ outcome }) => outcome !== 'started');
for (const [cause, alike] of [...groupBy(failed, causeOf)].sort(([, a], [, b]) => b.length - a.length)) {
  recordFigure({ 'Why the rest do not start': cause, Examples: alike.length });
}
for (const { folder, outcome } of failed) console.log(`${relative('.', folder)}: ${outcome}`);

const [, , kept] = process.argv;
for (const { folder, code } of kept ? results : []) {
  mkdirSync(kept!, { recursive: true });
  writeFileSync(join(kept!, `${folder.replaceAll('/', '-')}.py`), code);
}
