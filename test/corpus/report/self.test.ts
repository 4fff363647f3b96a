import { expect, test } from 'vitest';
import { diff } from '../../../src/diff/index.ts';
import { COLUMN_IDS } from '../../../src/schema/columns.ts';
import { readBundledSnapshot } from '../../../src/store/bundled.ts';

// As two snapshots that are aligned afresh: by its id, a column would only meet its own cells.
test.each(COLUMN_IDS)('%s against itself is empty', async (column) => {
  const { findings, counts } = await diff(readBundledSnapshot(column), readBundledSnapshot(column));
  expect(findings).toEqual([]);
  expect(counts.members).toBeGreaterThan(10);
});
