import { expect, test } from 'vitest';
import { cppTarget } from '../../../tools/oracle/cpp-target.ts';
import { compareFurther, merged } from '../../../tools/oracle/further.ts';
import { FURTHER_ROWS } from '../../../tools/oracle/rows.ts';

test.each([5, 6] as const)('dates, times, colours and transforms agree with C++ Qt %d', (major) => {
  const target = cppTarget(major, FURTHER_ROWS);
  const { agreed, mismatches, leftOut } = merged([...compareFurther(target, '1', 15_000).values()]);
  expect(mismatches.slice(0, 10).map(({ row, ...rest }) => ({ id: row.id, ...rest }))).toEqual([]);
  expect(new Set(agreed.map(({ row }) => row)).size).toBe(target.rows.length);
  expect(leftOut.undefinedBehaviour + leftOut.notCovered).toBeLessThan(agreed.length * 0.03);
});
