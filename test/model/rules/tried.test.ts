import { describe, expect, test } from 'vitest';
import { compare } from '../../../src/model/assemble.ts';
import { applies } from '../../../src/model/trials/corrections.ts';
import { withTrials } from '../../../src/model/trials/load.ts';
import { cpp, findingsOf, modelOf, python, rowOf, thing } from '../api.ts';
import { measured, shown, splits, told } from './support.ts';

const RAN = { appliesTo: '6.9', ranOn: '6.9' };
const docs = (binding, ...members) => cpp(binding, { QRect: ['int x()'], QThing: members });
const bound = (binding, ...signatures) => python(binding, thing(...signatures));

function modelWith(sources, trials = [], corrections = [], columns = { qt6: RAN, pyqt6: RAN, pyside6: RAN }) {
  return compare(withTrials(sources, { columns, trials }, corrections));
}

describe('an overload that one stub lacks', () => {
  const sources = [
    docs('qt6', 'void f(int n)', 'void f(QRect r)'),
    bound('pyqt6', 'f(self, n: int)', 'f(self, r: QRect)'),
    bound('pyside6', 'f(self, n: int)'),
  ].map(shown);
  const trial = (outcome, more = {}) => ({
    ...{ key: 'QThing::f', rule: 'overload-missing', subject: '(QRect)', from: 'pyqt6', to: 'pyside6', outcome },
    ...more,
  });
  const met = (model) =>
    findingsOf(model, 'pyqt6', 'pyside6').map(({ severity, evidence }) => `${severity} ${evidence}`);

  test.each([
    ['is no error untried', [], ['warning documented']],
    ['is an error once confirmed', [trial('confirmed')], ['error measured']],
    ['is info if the source refuses the call too', [trial('doubted')], ['info documented']],
    ['is nothing once refuted', [trial('refuted')], []],
    ['is nothing once refuted from any source', [trial('refuted', { from: 'qt6' })], []],
    ['stays if another route confirms it', [trial('refuted', { from: 'qt6' }), trial('confirmed')], ['error measured']],
    ['is dropped on the route that refuted it', [trial('confirmed', { from: 'qt6' }), trial('refuted')], []],
    ["takes no other overload's trial", [trial('refuted', { subject: '(int)' })], ['warning documented']],
    ["takes no other rule's trial", [trial('refuted', { rule: 'default-value' })], ['warning documented']],
  ])('%s', (_, trials, expected) => expect(met(modelWith(sources, trials))).toEqual(expected));

  test('is no difference once refuted', () => {
    expect(splits(modelWith(sources, [trial('refuted')]), 'overload-missing')).toEqual([]);
  });

  test.each(['pyqt6', 'pyside6'])('takes no trial of another version of %s', (column) => {
    const columns = { pyqt6: RAN, pyside6: RAN, [column]: { appliesTo: '6.2', ranOn: '6.2' } };
    expect(met(modelWith(sources, [trial('refuted')], [], columns))).toEqual(['warning documented']);
  });
});

test('an untried overload stays an error where Qt itself removed it, and between two releases', () => {
  const [both, one] = [['f(self, n: int)', 'f(self, r: QRect)'], ['f(self, n: int)']];
  const byQt = modelOf(
    docs('qt5', 'void f(int n)', 'void f(QRect r)'),
    docs('qt6', 'void f(int n)'),
    bound('pyqt5', ...both),
    bound('pyqt6', ...one),
  );
  expect(told(byQt, 'pyqt5', 'pyqt6', 'overload-missing')[0]).toMatch(/^error/);
  const releases = compare([
    { id: 'pyqt6-1', snapshot: bound('pyqt6', 'f(self, n: int)', 'f(self, s: str)') },
    { id: 'pyqt6-2', snapshot: bound('pyqt6', ...one) },
  ]);
  expect(told(releases, 'pyqt6-1', 'pyqt6-2', 'overload-missing')[0]).toMatch(/^error/);
});

test('a type that could not be tried on a binding that runs is info', () => {
  const model = compare([shown(docs('qt6', 'int f()')), measured(bound('pyqt6', 'f(self) -> str'), ['f'])]);
  expect(told(model, 'qt6', 'pyqt6', 'result-type')).toEqual([
    'info: QThing::f returns string in PyQt6, and int in Qt 6. This rests on one stub, and was not tried.',
  ]);
});

describe('a correction', () => {
  const declared = 'f(a: int, b: int) -> int';
  const stubs = bound('pyside6', 'f(self, a: int, b: int) -> int', 'f(self) -> int');
  const correction = (change) => ({ column: 'pyside6', owner: 'QThing', declared, seen: '', ...change });

  test.each([
    [{ result: 'str' }, 'f(a: int, b: int) -> str'],
    [{ parameter: 0, type: 'str' }, 'f(a: str, b: int) -> int'],
    [{ parameter: 1, optional: true }, 'f(a: int, b: int = ...) -> int'],
    [{ parameter: 0, positionalOnly: true }, 'f(a: int, /, b: int) -> int'],
    [{ result: 'str', owner: 'QOther' }, declared],
    [{ result: 'str', column: 'pyqt6' }, declared],
  ])('%j gives %s', (change, expected) => {
    const { forms } = rowOf(modelWith([shown(stubs)], [], [correction(change)]), 'QThing::f').columns.pyside6;
    expect(forms.map(({ signature }) => signature)).toEqual([expected, 'f() -> int']);
  });

  test('no longer applies once the declaration has changed', () => {
    expect(applies(correction({}), stubs)).toBe(true);
    expect(applies(correction({}), bound('pyside6', 'f(self, a: int, b: int) -> str'))).toBe(false);
  });

  test('leaves two releases of one binding alone', () => {
    const model = modelWith([{ id: 'pyside6-6.9', snapshot: stubs }], [], [correction({ result: 'str' })]);
    expect(rowOf(model, 'QThing::f').columns['pyside6-6.9'].forms[0].signature).toBe(declared);
  });
});
