import { expect, test } from 'vitest';
import queries from './fixtures/queries.json' with { type: 'json' };
import { missedOf } from './scored.ts';

test('90% of what people type and paste has the right answer first', () => {
  expect(missedOf('Written before the engine', queries).length).toBeLessThanOrEqual(queries.length / 10);
});
