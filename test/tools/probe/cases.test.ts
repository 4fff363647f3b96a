import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { causeOf } from '../../../tools/probe/cases/cause.ts';
import { type Case, loadCases } from '../../../tools/probe/cases/load.ts';
import { recordCases, snippetOf } from '../../../tools/probe/cases/record.ts';
import type { Runner } from '../../../tools/probe/cases/runner.ts';
import { snippetText } from '../../../tools/probe/cases/snippet.ts';
import { normalResult } from '../../../tools/probe/results.ts';

const model = openBundledModel();
const caseOf = (code: string): Case => ({ id: 'a', on: 'QSize::QSize', title: 'T', code });

function render(code: string, column: ColumnId) {
  const snippet = snippetOf(caseOf(code), column, model);
  return snippet && snippetText(snippet);
}

describe('a case is spelled by the alignment', () => {
  const SCALED = 'auto s = QSizeF(1, 2); s.scaled(4.0, 4.0, Qt::KeepAspectRatio)';
  test.each<[string, ColumnId, string | undefined]>([
    [SCALED, 'qt6', SCALED],
    [SCALED, 'pyqt6', 's = QSizeF(1, 2); s.scaled(4.0, 4.0, Qt.AspectRatioMode.KeepAspectRatio)'],
    [SCALED, 'jambi6', 'var s = new QSizeF(1, 2); s.scaled(4.0, 4.0, Qt.AspectRatioMode.KeepAspectRatio)'],
    [SCALED, 'qt4', undefined],
    ['QRect(0, 0, 4, 4).contains(1, 1)', 'rust', 'QRect::from_4_int(0, 0, 4, 4).contains_2_int(1, 1)'],
    ['QRect(0, 0, 4, 4).contains(QPoint(), true)', 'pyqt5', 'QRect(0, 0, 4, 4).contains(QPoint(), True)'],
    ['(-QPoint(1, 2) + QPoint()).x()', 'pyside6', '((-QPoint(1, 2)) + QPoint()).x()'],
    ['QSizeF(1, 2).width()', 'qyoto', 'new QSizeF(1, 2).Width'],
    ['QUrl("a::b auto c").isValid()', 'pyqt6', 'QUrl("a::b auto c").isValid()'],
    ['QSizeF(1, 2).rwidth()', 'pyqt6', undefined],
  ])('%s in %s', (code, column, expected) => expect(render(code, column)).toBe(expected));

  test.each([
    ['QSize(1, 2).depth()', 'QSize::depth is not a known key'],
    ['QSize(1, 2, 3)', 'no overload of QSize::QSize takes (int, int, int)'],
    ['auto s = QSize(1, 2)', 'ends in an expression'],
    ['QSize(1,', 'In the case `QSize(1,`'],
  ])('%s is refused', (code, fault) => expect(() => render(code, 'qt6')).toThrow(fault));
});

test.each([
  ['- { id: a, on: b, title: c }', /bad\.yaml: at 0: a case needs code or python/],
  ['- { id: a, on: b, title: c, code: d, colums: [] }', /colums/],
  ['- [', /bad\.yaml/],
  ['- { id: a, on: b, title: c, code: d }\n'.repeat(2), /two cases have the id a/],
])('the case file %j is refused', (text, fault) => {
  const folder = mkdtempSync(join(tmpdir(), 'cases-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'bad.yaml'), text);
  expect(() => loadCases(folder)).toThrow(fault);
});

test('results are compared without their language’s accent', () => {
  expect(normalResult("(True, 2.0, 1.0e-13, 'True', Infinity)")).toBe('(true, 2, 1e-13, "True", inf)');
  expect(normalResult('QVector2D(-0.0, 0.0)')).toBe('QVector2D(-0, 0)');
});

describe('the cause', () => {
  const versions = {
    qt5: '5.15.8',
    qt6: '6.4.2',
    pyside2: '5.15.8',
    pyside6: '6.12.1',
    pyqt6: '6.12.1',
    jambi6: '6.3.2',
  };
  const columns = Object.keys(versions) as (keyof typeof versions)[];
  const runtimes = Object.fromEntries(columns.map((id) => [id, { version: '1', qtVersion: versions[id] }]));
  test.each([
    ['ababbb', 'qt-version'],
    ['aaabba', 'qt-version'],
    ['aabbba', 'binding'],
    ['aaaaba', 'binding'],
    ['aaaaab', 'binding'],
  ])(`of %s on ${columns} is %s`, (groups, cause) => {
    const outcomes = columns.map((column, index) => ({ column, expression: '', result: '', group: groups[index] }));
    expect(causeOf(outcomes, runtimes)).toBe(cause);
  });
});

describe('columns that do not run', () => {
  async function record(result: string) {
    const run = async () => ({ version: '5.15.1', qtVersion: '5.15.2', results: [result] });
    const runner: Runner = { column: 'pyqt5', setUp: async () => {}, run };
    const warnings: string[] = [];
    const recording = await recordCases([caseOf('QSize(-1, 3) * 0.5')], [runner], model, (text) => warnings.push(text));
    return { outcomes: recording.experiments[0]!.outcomes, warnings };
  }

  test('follow the Qt version beneath, as inferred', async () => {
    const { outcomes } = await record('QSize(0, 2)');
    expect(outcomes.find(({ column }) => column === 'pyqt5')?.inferred).toBeUndefined();
    expect(outcomes.find(({ column }) => column === 'jambi6')).toMatchObject({
      result: 'QSize(-1, 2)',
      inferred: true,
    });
  });

  test('get nothing once a binding was seen to have a say', async () => {
    expect((await record('crashes')).outcomes.map(({ column }) => column)).toEqual(['pyqt5']);
  });

  test('and an unexpected refusal by a compiler is a warning, not an observation', async () => {
    const { outcomes, warnings } = await record('does not compile');
    expect(outcomes.map(({ column }) => column)).not.toContain('pyqt5');
    expect(warnings).toEqual(['pyqt5 refuses QSize(-1, 3) * 0.5']);
  });
});
