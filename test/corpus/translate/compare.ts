import type { ColumnId } from '../../../src/schema/columns.ts';
import { translate } from '../../../src/translate/index.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { isPythonColumn } from '../../../tools/probe/runtimes.ts';
import { isSameOutput, programs } from './programs.ts';
import { runCpp, runJava, runPython, runRust } from './runners.ts';

/** Translates every program, and runs those that are translated whole beside their C++. */
export async function compareOn(to: ColumnId) {
  const all = programs();
  const expected = runCpp(all);
  const translated = all.map(({ name, definitions, statements }, index) => ({
    name,
    expected: expected[index]!,
    ...translate(definitions + statements, { from: 'qt6', to }),
  }));
  // The Rust runtime is built without its widgets.
  const whole = translated.filter(
    ({ untranslated, code }) => untranslated.length === 0 && !code.includes('qt_widgets'),
  );
  const codes = whole.map(({ code }) => code);
  const outputs = isPythonColumn(to)
    ? await runPython(to, codes)
    : to === 'rust'
      ? runRust(codes)
      : await runJava(codes);
  const different = whole
    .map((each, index) => ({ ...each, actual: outputs[index] }))
    .filter(({ expected, actual }) => !isSameOutput(expected, actual));
  const same = whole.length - different.length;
  recordFigure({ Target: to, Programs: all.length, 'Translated whole': whole.length, 'Same output as C++': same });
  return { same, different, partial: translated.filter(({ untranslated }) => untranslated.length > 0) };
}
