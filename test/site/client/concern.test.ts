import { expect, it } from 'vitest';
import { concerns } from '../../../src/site/client/concern.ts';

it.each([
  ['1 6', 0b011, true],
  ['1 6', 0b110, false],
  ['1 6,3 4', 0b110, true],
  ['7', 0b111, false],
  [undefined, 0b111, false],
])('the groups %s concern a reader of the columns %d: %s', (groups, columns, expected) => {
  expect(concerns(groups, columns)).toBe(expected);
});
