import { expect, test } from 'vitest';
import { compareWith, DEFAULT_OPTIONS } from '../../../tools/oracle/compare.ts';
import { cppTarget } from '../../../tools/oracle/cpp-target.ts';

test.each([5, 6] as const)('the reference agrees with C++ Qt %d on 100,000 cases and more', (major) => {
  const target = cppTarget(major);
  const { agreed, mismatches, leftOut } = compareWith(target, DEFAULT_OPTIONS);
  expect(mismatches.slice(0, 10).map(({ row, ...rest }) => ({ id: row.id, ...rest }))).toEqual([]);
  expect(agreed.length).toBeGreaterThanOrEqual(100_000);
  expect(new Set(agreed.map(({ row }) => row)).size).toBe(target.rows.length);
  expect(leftOut.undefinedBehaviour + leftOut.flatPolygons).toBeLessThan(agreed.length * 0.03);
});
