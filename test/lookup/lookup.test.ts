import { expect, test } from 'vitest';
import { type LookupResult, lookup, namesOf, renderLookup } from '../../src/lookup/index.ts';
import { COLUMN_IDS } from '../../src/schema/columns.ts';
import { readQuestion } from '../../src/search/question.ts';
import { resolveName } from '../../src/search/search.ts';

const rulesOf = (...args: Parameters<typeof lookup>) => lookup(...args).matches[0]!.differences.map(({ rule }) => rule);

test('a shelf resolves a name as the whole catalog does', () => {
  const names = [
    'QPoint.x',
    'Qt.AlignmentFlag.AlignLeft',
    'set_text',
    'QRect',
    'operator+=',
    'qwidget show',
    '__iadd__',
  ];
  const shelved = names.map((name) => namesOf().exactHits(readQuestion(name)));
  expect(shelved.every((hits) => hits.length > 0)).toBe(true);
  expect(shelved).toEqual(names.map((name) => resolveName(namesOf().whole, name)));
});

test.each(['QRect.cnotains', 'QRect.contanis', 'QRect.containz', 'QRect.conta', 'QRect.ontains', 'QRcet.contains'])(
  'the shelves find what is near %s',
  (name) =>
    expect(
      lookup(name)
        .suggestions.slice(0, 3)
        .map(({ key }) => key),
    ).toContain('QRect::contains'),
);

test.each([
  ['QRect::contains', 'QRect::contains'],
  ['QApplication.exec_', 'QApplication::exec'],
  ['contains_2_int', 'QRect::contains'],
  ['move_to_2a', 'QPainterPath::moveTo'],
  ['QPushButton.show', 'QWidget::show'],
  ['QSizeF.__itruediv__', 'QSizeF::operator/='],
  ['PyQt6.QtCore.Qt.AlignmentFlag.AlignLeft', 'Qt::AlignLeft'],
  ['pyqtSignal', 'Signal'],
])('%s is %s', (name, key) => expect(lookup(name).matches[0]?.key).toBe(key));

test('a match has a status, names and a module for every column', () => {
  const { columns, differences } = lookup('QSizeF::rwidth').matches[0]!;
  expect(Object.keys(columns)).toEqual(COLUMN_IDS);
  expect(columns.qt6).toMatchObject({ status: 'present', names: ['rwidth'], module: 'QtCore' });
  expect(columns.pyqt6).toMatchObject({ status: 'absent', names: [], module: null });
  expect(differences).toContainEqual(
    expect.objectContaining({
      rule: 'absent',
      columns: expect.arrayContaining(['pyqt6']),
      evidence: expect.any(String),
      message: expect.any(String),
    }),
  );
});

test('one spelling may serve two keys, and a limit only names the rest', () => {
  expect(lookup('QSizeF.Width').matches.map(({ key }) => key)).toEqual(['QSizeF::width', 'QSizeF::setWidth']);
  expect(lookup('QSizeF.Width', { limit: 1 })).toMatchObject({ matches: [{}], others: ['QSizeF::setWidth'] });
});

test('`to` keeps its columns, and the differences that concern them', () => {
  const name = 'QFileDialog.getOpenFileName';
  expect(Object.keys(lookup(name, { to: ['pyqt6', 'qt6'] }).matches[0]!.columns)).toEqual(['pyqt6', 'qt6']);
  expect(rulesOf(name, { to: ['pyside6', 'pyqt6'] })).toContain('keyword-name');
  expect(rulesOf(name, { to: ['pyqt5', 'pyqt6'] })).not.toContain('keyword-name');
  expect(rulesOf(`PyQt5.QtWidgets.${name}`, { to: ['pyside6'] })).toContain('keyword-name');
  expect(rulesOf(`PyQt5.QtWidgets.${name}`, { to: ['pyqt6'] })).not.toContain('keyword-name');
});

test('an inherited member says where the class that was asked for is gone', () => {
  const result = lookup('QDesktopWidget.show', { to: ['pyqt5', 'pyqt6'] });
  expect(result.matches[0]!.through).toEqual({ key: 'QDesktopWidget', columns: { pyqt5: 'present', pyqt6: 'absent' } });
  expect(renderLookup('', result)).toContain('QDesktopWidget inherits it, but is absent in PyQt6.');
});

test('a miss has no match, and near names', () => {
  const result = lookup('QWidget.setWindowTitel');
  expect(result.matches).toEqual([]);
  expect(renderLookup('it', result)).toMatch(/^No match for it\. Nearest:\n {2}QWidget::setWindowTitle\n/);
});

test('a behaviour is shown with its expression, results, evidence and cause', () => {
  const text = renderLookup('', lookup('QRect.normalized', { to: ['pyqt5', 'pyqt6'] }));
  expect(text).toContain('behaviour (measured, due to the Qt version)');
  expect(text).toMatch(/QRect\(10, 10, -5, -5\)\.normalized\(\)/);
  expect(text).toContain('4, 4, 7, 7');
  expect(text).toContain('5, 5, 5, 5');
});

test.each(['QRect::contains', 'QPoint::operator*', 'QFileDialog.getOpenFileName', 'QAction'])(
  '%s fits 80 columns',
  (name) => {
    expect(
      renderLookup(name, lookup(name))
        .split('\n')
        .filter((line) => line.length > 80),
    ).toEqual([]);
  },
);

test('no text can drive the terminal', () => {
  const result = lookup('QPoint::operator*');
  const hostile = JSON.stringify(result).replaceAll('QPoint', 'Q\\u001b[2J\\u202e');
  const text = renderLookup('\u001b[2J', JSON.parse(hostile) as LookupResult);
  expect(text).toContain('Q\\u001b[2J\\u202e');
  expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
});

test("a defect in one binding's docs is not shown to the users of another", () => {
  expect(rulesOf('QSizeF::operator+=', { to: ['jambi4'] })).toContain('doc-defect');
  expect(rulesOf('QSizeF::operator+=', { to: ['jambi6'] })).not.toContain('doc-defect');
});

test('an enum value shows how its enum behaves', () => {
  expect(rulesOf('Qt.CheckState.Checked', { to: ['pyqt5', 'pyqt6'] })).toEqual(
    expect.arrayContaining(['enum-scoping', 'behaviour']),
  );
});

test('the cause of a difference is judged among the columns compared', () => {
  const { differences } = lookup('QString::midRef', { to: ['qt5', 'qt6'] }).matches[0]!;
  expect(differences.find(({ rule }) => rule === 'absent')?.cause).toBe('qt-version');
});
