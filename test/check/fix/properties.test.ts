import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseScript } from '../../../src/check/python/script.ts';
import type { Finding } from '../../../src/schema/report.ts';
import { onRoute } from '../code.ts';

const MODULES = {
  QtCore: ['Qt', 'QPoint', 'QRectF', 'pyqtSignal', 'QTextCodec'],
  QtGui: ['QFontMetrics', 'QMouseEvent', 'QColor'],
  QtWidgets: ['QAction', 'QDialog', 'QShortcut', 'QCheckBox', 'qApp'],
};
const USES = [
  'Qt.AlignLeft',
  'int(Qt.ShiftModifier)',
  'QAction("é😀").setShortcut(Qt.CTRL + Qt.Key_A)',
  'QDialog().exec_()',
  'QRectF().contains(QPoint())',
  'pyqtSignal(int)',
  "QFontMetrics(f).width('a')",
  'cast(QMouseEvent, a).globalPos()',
  'QCheckBox().checkState() == 2',
  'qApp.quit()',
  'QShortcut',
  'QColor(a / 2, 0, 0)',
  'Qt.Alignment()',
];
const FRAMES = [
  '$',
  'x = [\n    $,  # c1\n]',
  'def f():\n\treturn $',
  'if a: $; b = "keep"',
  'print("😀", $)  # c2',
  'y = lambda: \\\n    $',
];
const LAYOUTS = [
  (names: string[]) => names.join(', '),
  (names: string[]) => `${names.join(',')}  # c3`,
  (names: string[]) => names.join(', \\\n    '),
  (names: string[]) => `(${names.join(',\n        ')})`,
  (names: string[]) => `(  # c4\n${names.map((name) => `    ${name},  # c5\n`).join('')})`,
];

const importsOf = ([module, names]: [string, string[]]) =>
  fc
    .tuple(
      fc.shuffledSubarray(names, { minLength: names.length }),
      fc.nat(names.length - 1),
      fc.constantFrom(...LAYOUTS),
    )
    .map(([order, cut, layout]) =>
      [order.slice(0, cut), order.slice(cut)]
        .filter((some) => some.length > 0)
        .map((some) => `from PyQt5.${module} import ${layout(some)}`),
    );
const statement = fc
  .tuple(fc.constantFrom(...FRAMES), fc.constantFrom(...USES))
  .map(([frame, use]) => frame.replace('$', use));
const program = fc
  .tuple(
    fc.tuple(...Object.entries(MODULES).map(importsOf)),
    fc.array(statement, { maxLength: 6 }),
    fc.constantFrom('\n', '\r\n', '\r'),
    fc.boolean(),
  )
  .map(([imports, body, newline, isEnded]) =>
    ([...imports.flat(), ...body].join('\n') + (isEnded ? '\n' : '')).replaceAll('\n', newline),
  );
const route = fc.constantFrom(onRoute('pyqt5', 'pyqt6'), onRoute('pyqt5', 'pyside6'));
const OPTIONS = { seed: 13, numRuns: 60 };

/** As a program would that reads the JSON report. */
function rangesOf(text: string, { edits }: NonNullable<Finding['fix']>) {
  const lines = text.split(/(?<=\n|\r(?!\n))/);
  const offset = (line: number, column: number) => lines.slice(0, line - 1).join('').length + column - 1;
  return edits.map((edit) => ({
    start: offset(edit.line, edit.column),
    end: offset(edit.endLine, edit.endColumn),
    text: edit.text,
  }));
}

const parses = (text: string) => parseScript('/a.py', text).brokenAt === undefined;
const comments = (text: string) => text.match(/# c\d/g)?.sort();
const lineEnds = (text: string) => [...new Set(text.match(/\r\n?|\n/g))];

test("each finding's own edits keep the file parseable, and touch only its line and the imports", () => {
  fc.assert(
    fc.property(program, route, (text, { findings }) => {
      const importsEnd = parseScript('/a.py', text).imports.at(-1)!.end;
      for (const { fix, line } of findings(text)) {
        const ranges = fix ? rangesOf(text, fix) : [];
        for (const [index, { start }] of ranges.entries())
          expect(start).toBeGreaterThanOrEqual(ranges[index - 1]?.end ?? 0);
        const after = ranges.reduceRight(
          (done, { start, end, text: put }) => done.slice(0, start) + put + done.slice(end),
          text,
        );
        expect(parses(after), after).toBe(true);
        expect(comments(after)).toEqual(comments(text));
        const isAtImport =
          rangesOf(text, { edits: [{ line, column: 1, endLine: line, endColumn: 1 }] })[0]!.start < importsEnd;
        const elsewhere =
          fix?.edits.filter((edit, index) => edit.line !== line && ranges[index]!.start > importsEnd) ?? [];
        if (!isAtImport) expect(elsewhere).toEqual([]);
      }
    }),
    { ...OPTIONS, numRuns: 30 },
  );
});

test('all fixes together leave no error, keep comments and line ends, and change nothing a second time', () => {
  fc.assert(
    fc.property(program, route, (text, { fixed, findings }) => {
      const after = fixed(text);
      expect(parses(after), after).toBe(true);
      expect(
        findings(after).filter(({ severity }) => severity === 'error'),
        after,
      ).toEqual([]);
      expect([comments(after), lineEnds(after)]).toEqual([comments(text), lineEnds(text)]);
      expect(after.match(/"keep"|😀|'a'/gu)).toEqual(text.match(/"keep"|😀|'a'/gu));
      expect(fixed(after)).toBe(after);
    }),
    OPTIONS,
  );
});
