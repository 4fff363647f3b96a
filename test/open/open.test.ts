import { expect, test } from 'vitest';
import { openModel } from '../../src/open/index.ts';
import { python, thing } from '../model/api.ts';

test('column ids open the bundled model', async () => {
  const { isBundled, columnsOf } = await openModel(['pyqt6', 'qt5', 'pyqt6']);
  expect([isBundled, ...columnsOf.flat().map(({ id }) => id)]).toEqual([true, 'pyqt6', 'qt5', 'pyqt6']);
});

test('other sources are aligned, and each finds its column', async () => {
  const newer = python('pyqt6', thing('f(self)', 'g(self)'), { version: '6.99' });
  const older = python('pyqt6', thing('f(self)'), { version: '6.1' });
  const model = await openModel([newer, python('pyside2', thing('f(self)')), older, newer]);
  expect(model.columnsOf.flat().map(({ id }) => id)).toEqual(['pyqt6-6.99', 'pyside2', 'pyqt6-6.1', 'pyqt6-6.99']);
  expect(model.excerpt('QThing', { rows: ['QThing::g'] })!.members).toMatchObject([
    { columns: { 'pyqt6-6.99': { status: 'present' }, 'pyqt6-6.1': { status: 'absent' } } },
  ]);
  expect(model.entry('QNone')).toBeUndefined();
});

test('a source that is nothing is refused by name', async () => {
  await expect(openModel(['pyqt7'])).rejects.toThrow(/pyqt7 is not a file, a folder or a column/);
});
