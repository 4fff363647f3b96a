import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { translate } from '../../../src/translate/index.ts';
import { percent, recordFigure } from '../../../tools/figures/record.ts';
import { pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { runInScratch } from '../../../tools/probe/scratch.ts';
import { docBlocks } from './doc-blocks.ts';

/** Whether PySide6 has every class of Qt's that the text names. It has no QString, for one. */
function namesOnlyItsClasses(text: string): boolean {
  const model = openBundledModel();
  const names = text.replace(/\/\/.*|"(?:\\.|[^"\\\n])*"/g, '').match(/\bQ\w+/g) ?? [];
  return names.every((name) => (model.excerpt(name, { rows: [] })?.columns.pyside6?.status ?? 'present') === 'present');
}

test("the C++ blocks of Qt's class pages become Python that PySide6 knows", async () => {
  const blocks = docBlocks().map((block) => ({ ...block, ...translate(block.text, { from: 'qt6', to: 'pyside6' }) }));
  const script = ['-B', join(import.meta.dirname, 'unresolved_names.py'), 'PySide6'];
  const problems: string[][] = JSON.parse(
    await runInScratch(pythonExecutable('pyside6'), script, JSON.stringify(blocks.map(({ code }) => code))),
  );
  const results = blocks.map((block, index) => ({ ...block, problems: problems[index]! }));
  const doesNotParse = ({ problems }) => problems.some((each) => each.startsWith('syntax'));
  const rowOf = (title: string, some: typeof results) => {
    const whole = some.filter(({ untranslated }) => untranslated.length === 0);
    const unknown = whole.filter(({ problems }) => problems.length > 0);
    const parse = some.filter((each) => !doesNotParse(each)).length;
    recordFigure({
      Blocks: title,
      Count: some.length,
      Parse: parse,
      'Nothing left untranslated': percent(whole.length, some.length),
      'Of those, with a Qt name that does not exist': unknown.length,
    });
    return { share: whole.length / some.length, unknown: unknown.map(({ page, problems }) => `${page}: ${problems}`) };
  };
  const all = rowOf('All', results);
  const eligible = rowOf(
    'PySide6 has their classes',
    results.filter(({ text }) => namesOnlyItsClasses(text)),
  );
  expect(results.length).toBeGreaterThan(1800);
  expect(results.filter(doesNotParse).map(({ code }) => code)).toEqual([]);
  expect(all.unknown).toEqual([]);
  expect(eligible.share).toBeGreaterThanOrEqual(0.85);
});
