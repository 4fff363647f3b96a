import { expect, test } from 'vitest';
import { diff } from '../../../src/diff/index.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { inScratch } from '../../bench/figure.ts';
import { RELEASES, runPython, unpackStubs, wheelOf } from './tools.ts';

interface Removal {
  path: string;
  overloadedNow: boolean;
}

/** What griffe calls removed and is no loss of API. One that no longer applies fails the test. */
const EXCEPTIONS = [
  // A TypeVar that the stubs use in their own annotations.
  'PySide6.QtCore.PlaceHolderType',
  // Empty placeholders for container types, which several modules repeat. QtCore and QtGui still have them.
  'PySide6.QtWidgets.QPointFList',
  'PySide6.QtWidgets.QPointList',
];

test('two PySide6 wheels give every removal that griffe finds in their stubs', async () => {
  const [removals, { findings }] = await Promise.all([
    inScratch((folder) =>
      runPython<Removal[]>('griffe_removals.py', ...RELEASES.map((version) => unpackStubs(version, folder))),
    ),
    diff(wheelOf(RELEASES[0]), wheelOf(RELEASES[1]), { rules: ['absent'] }),
  ]);
  const keyOf = (path: string) => path.split('.').slice(2).join('::');
  const absent = findings.map(({ key }) => key);
  const real = removals.filter(({ overloadedNow }) => !overloadedNow).map(({ path }) => path);
  const overloaded = removals.filter(({ overloadedNow }) => overloadedNow).map(({ path }) => keyOf(path));

  recordFigure({
    'Removed, says griffe': removals.length,
    'Only gained an overload': overloaded.length,
    'Not Qt API': EXCEPTIONS.length,
    'Reported by diff': absent.length,
  });
  expect(real.length).toBeGreaterThan(EXCEPTIONS.length);
  expect(real.filter((path) => !absent.includes(keyOf(path))).sort()).toEqual(EXCEPTIONS);
  expect(overloaded.filter((key) => absent.includes(key))).toEqual([]);
  // Nor do we find one that griffe does not.
  expect(absent.filter((key) => !real.map(keyOf).includes(key))).toEqual([]);
});
