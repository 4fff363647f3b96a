import { expect, it } from 'vitest';
import { parseRelease } from '../../../src/model/releases/source-name.ts';
import { rowOf } from '../api.ts';
import { findings, withColumns } from './fixture.ts';

const serious = (from, to) =>
  findings(from, to).flatMap(({ severity, rule, key }) => (severity === 'info' ? [] : `${rule} ${key}`));

it('finds what is too new for a release', () => {
  expect(serious('pyside6', 'pyside6@6.6')).toEqual([
    'absent QBoxKite::soar',
    'absent QKite::Gale',
    'absent QKite::dive',
    'absent QKite::soar',
    'behaviour QKite::span',
    'absent QReel',
  ]);
});

it('finds what an upgrade breaks', () => {
  expect(serious('pyside6@6.6', 'pyside6')).toEqual([
    'absent QKite::raise',
    'behaviour QKite::span',
    'absent QKite::tow',
    'absent QSpool',
  ]);
});

it('compares two releases, each fact once', () => {
  expect(serious('pyside6@6.6', 'pyside6@6.7')).toEqual(['absent QKite::flap', 'absent QKite::raise']);
  expect(serious('pyside6@6.7', 'pyside6@6.8')).toEqual([
    'behaviour QKite::span',
    'absent QKite::tow',
    'absent QSpool',
    'absent QtGraphs::QKite',
  ]);
});

it('finds nothing between the newest release and its column', () => {
  expect(findings('pyside6', 'pyside6@6.9')).toEqual([]);
});

it("keeps the differences that a release shares with its binding's column", () => {
  expect(serious('qt6', 'pyside6@6.8')).toContain('absent QKite::raise');
  expect(serious('qt6', 'pyside6@6.6')).not.toContain('absent QKite::raise');
});

it('puts what Qt added after a release down to Qt, and what the binding was late with down to the binding', () => {
  const byKey = Object.fromEntries(findings('pyside6', 'pyside6@6.6').map((each) => [each.key, each]));
  expect(byKey['QKite::soar']).toMatchObject({ cause: 'qt-version', evidence: 'measured' });
  expect(byKey['QKite::soar'].message).toContain('added in 6.8');
  expect(byKey['QKite::dive'].cause).toBe('binding');
});

it('spells what has gone as the release did', () => {
  const model = withColumns('pyside6@6.6');
  expect(rowOf(model, 'QKite::raise').columns['pyside6@6.6']).toMatchObject({ status: 'present', names: ['raise_'] });
  expect(rowOf(model, 'QSpool::wind').columns['pyside6@6.6'].status).toBe('present');
});

it('takes a patch for its minor release', () => {
  expect(withColumns('pyside6@6.7.1').columns.at(-1)).toMatchObject({
    id: 'pyside6@6.7',
    label: 'PySide6 6.7',
    version: '6.7.3',
  });
});

it('says which releases there are', () => {
  expect(() => withColumns('pyside6@6.1')).toThrow('Those of PySide6 are 6.6, 6.7, 6.8, 6.9.');
  expect(() => withColumns('pyqt5@5.12')).toThrow('The releases of PyQt5 are not recorded');
});

it.each(['pyside6', 'docs@2024', 'pyside6@6.5/QtCore.pyi'])('does not take %s for a release', (text) => {
  expect(parseRelease(text)).toBeUndefined();
});
