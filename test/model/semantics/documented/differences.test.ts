import { describe, expect, it } from 'vitest';
import { deriveFacts } from '../../../../scraper/prose/index.ts';
import { parseCppDeclaration } from '../../../../scraper/signatures/cpp.ts';
import { parseCsharpDeclaration } from '../../../../scraper/signatures/csharp.ts';
import { parseJavaDeclaration } from '../../../../scraper/signatures/java.ts';
import { parsePythonSignature, pythonMethodKind } from '../../../../scraper/signatures/python.ts';
import { openBundledModel } from '../../../../src/model/bundled.ts';
import { documentedDifferences } from '../../../../src/model/semantics/documented/index.ts';
import { modelOf } from '../../api.ts';

const VERSIONS = { qt4: '4.8', qt5: '5.15', qt6: '6.9', pyqt4: '4.10', pyqt6: '6.9', jambi4: '4.5', qyoto: '4.0' };

function parse(binding: string, text: string, className: string) {
  if (binding.startsWith('qt')) return parseCppDeclaration(text, className);
  if (binding === 'jambi4') return parseJavaDeclaration(text, className);
  if (binding === 'qyoto') return parseCsharpDeclaration(text, className);
  const { name, params, result } = parsePythonSignature(text, 'types')!;
  return { name, params, result, kind: pythonMethodKind(name) };
}

/** The differences of one class, from each column's declarations and their descriptions. */
function differences(columns: Record<string, Record<string, string>>, name = 'QSizeF', values: string[] = []) {
  const model = modelOf(
    ...Object.entries(columns).map(([binding, described]) => {
      const members = [
        ...Object.entries(described).map(([text, doc]) => deriveFacts({ ...parse(binding, text, name), doc })),
        ...values.map((value) => ({ name: value, kind: 'enum-value' })),
      ];
      return { format: 1, binding, version: VERSIONS[binding], classes: [{ name, module: 'QtCore', members }] };
    }),
  );
  return model.classes.flatMap((entry) =>
    entry.members.flatMap((row) => documentedDifferences(entry, row, model.columns)),
  );
}

describe('documented behaviour', () => {
  it('splits the columns by what they state, and infers it for a binding without text', () => {
    const found = differences({
      qt4: { 'bool isNull()': 'True if both are +0.0.' },
      qt6: { 'bool isNull()': 'True if both are 0.0 (ignoring the sign).' },
      pyqt6: { 'isNull() -> bool': '' },
    });
    expect(found).toMatchObject([
      {
        subject: 'signed-zero',
        cause: 'qt-version',
        groups: [{ columns: ['qt4'] }, { columns: ['qt6', 'pyqt6'] }],
        behaviour: { observations: [{ evidence: 'documented' }, { evidence: 'documented' }, { evidence: 'inferred' }] },
      },
    ]);
  });

  it('shows a caveat that one text lacks as a matter of the docs, not of behaviour', () => {
    const [found] = differences({
      qt5: { 'void grow(qreal by)': 'Grows by the given amount.' },
      qt6: { 'void grow(qreal by)': 'Grows by the given finite amount.' },
    });
    expect(found).toMatchObject({ cause: 'docs', pattern: 'documented-finite-only' });
    expect(found.behaviour).toBeUndefined();
  });

  it.each([
    ['numbers', '1', '2', 1],
    ['two values of its enum', 'Box', 'Delta', 1],
    ['a value and its older name', 'Delta', 'ShapeDelta', 0],
    ['a value and a name that does not exist', 'Rhombus', 'Delta', 0],
    ['a value and silence', 'whatever fits', '2', 0],
  ])('compares defaults that are %s', (_title, before, after, count) => {
    const stating = (value) => ({ 'int shape()': `The default is ${value}.` });
    const columns = { qt5: stating(before), qt6: stating(after) };
    expect(differences(columns, 'QKite', ['Box', 'Delta', 'ShapeDelta'])).toHaveLength(count);
  });
});

describe('an example', () => {
  const example = (point, stated) => ({
    'QPoint &operator*=(double by)': `Scales.\n\n\`\`\`\nQPoint a(${point});\na *= 1.5; // a becomes (${stated})\n\`\`\``,
  });

  it('is a defect only in the version of Qt that gives another result', () => {
    const same = example('-5, 6', '-8, 9');
    expect(differences({ qt4: same, qt5: same, qt6: same }, 'QPoint')).toMatchObject([
      {
        rule: 'doc-defect',
        columns: ['qt5'],
        evidence: 'measured',
        message: expect.stringContaining('QPoint(-5, 6) *= 1.5 gives (-8, 9); Qt 5.15 gives (-7, 9)'),
      },
    ]);
  });

  it('is not blamed for minus signs that were lost when the page was saved', () => {
    expect(differences({ qt5: example('5, 6', '7, 9') }, 'QPoint')).toEqual([]);
  });
});

describe('misplaced text', () => {
  const qt4 = { 'void fit(const QRect &r)': 'Fits a rectangle.', 'void fit(int w, int h)': 'Fits two lengths.' };
  const messages = (columns) => differences(columns).map(({ message }) => message);

  it('is one defect for two swapped overloads', () => {
    const pyqt4 = { 'fit(QRect r)': 'Fits two lengths.', 'fit(int w, int h)': 'Fits a rectangle.' };
    expect(messages({ qt4, pyqt4 })).toEqual([
      expect.stringContaining("fit(QRect) carries the text of C++'s fit(int, int)"),
    ]);
  });

  it('is not claimed for the right text, or for text of its own', () => {
    expect(messages({ qt4, pyqt4: { 'fit(QRect r)': 'Fits a rectangle.', 'fit(int w, int h)': 'Fits.' } })).toEqual([]);
  });

  it('is not claimed where a list may stand for a pointer and its length', () => {
    const cpp = {
      'void draw(const QList<QLine> &l)': 'Draws a list.',
      'void draw(const QLine *l, int n)': 'Draws some.',
    };
    expect(messages({ qt4: cpp, pyqt4: { 'draw(list-of-QLine l)': 'Draws some.' } })).toEqual([]);
  });

  it.each([
    ['qyoto', 'QSizeF(QSizeF copy)', 'Constructs an empty kite.', 'the constructor without arguments'],
    ['pyqt4', '__add__(QSizeF b)', 'Returns kite unmodified.', 'the unary operator+'],
    ['qyoto', 'double Rwidth()', 'Returns a reference to the span.', 'returns a plain double'],
    ['jambi4', 'public QSizeF add(QSizeF b)', 'Adds b and returns the result.', 'changes the receiver'],
  ])('shows by itself in %s: %s', (binding, declaration, doc, fault) => {
    const cpp = { 'QSizeF &operator+=(const QSizeF &b)': '', 'qreal &rwidth()': '' };
    expect(messages({ qt4: cpp, [binding]: { [declaration]: doc } })).toEqual([expect.stringContaining(fault)]);
  });
});

it.each([
  ['QSizeF', 'isNull', 'signed-zero', 'qt4'],
  ['QSizeF', 'operator+=', 'changes-receiver', 'jambi4'],
  ['QSizeF', 'rwidth', 'no-reference', 'qyoto'],
  ['QPoint', 'operator*=', 'example:QPoint(-1, 4) *= 2.5', 'qt5'],
])('shows %s::%s in the bundled model', (key, name, subject, column) => {
  const row = openBundledModel()
    .entry(key)!
    .members.find((each) => each.name === name)!;
  expect(row.differences.find((each) => each.subject === subject)?.groups[0].columns).toContain(column);
});
