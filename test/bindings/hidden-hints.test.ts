import { expect, it } from 'vitest';
import { readBundledSnapshot } from '../../src/store/bundled.ts';
import { percent, recordFigure } from '../../tools/figures/record.ts';
import { agreementWithHints } from './hidden-hints.ts';

const cppDocs = (['qt4', 'qt5', 'qt6'] as const).map((column) => readBundledSnapshot(column));

it.each(['jambi6', 'rust'] as const)('the naming rules alone find what the %s docs say is wrapped', (column) => {
  const { members, same, wrong, unaligned } = agreementWithHints(readBundledSnapshot(column), cppDocs);
  recordFigure({
    Column: column,
    Members: members,
    'Same key': percent(same, members),
    'Another key': wrong.length,
    'No key': unaligned.length,
  });
  expect(members).toBeGreaterThan(20_000);
  expect(same / members, unaligned.join('\n')).toBeGreaterThanOrEqual(0.98);
  expect(wrong.length / members, wrong.join('\n')).toBeLessThan(0.005);
});
