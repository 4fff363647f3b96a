import { expect, test } from 'vitest';
import { compareOn } from './compare.ts';

test.each(['pyside6', 'pyqt6'] as const)('every program gives on %s what it gives as C++', async (to) => {
  const { same, different, partial } = await compareOn(to);
  expect(different.map(({ name, code, expected, actual }) => ({ name, code, expected, actual }))).toEqual([]);
  expect(partial.map(({ name }) => name)).toEqual([]);
  expect(same).toBeGreaterThanOrEqual(150);
});
