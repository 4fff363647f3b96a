import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { missedOf } from '../../search/scored.ts';
import { DOCS } from '../scrape/docs.ts';

test('90% of the shared queries have the right answer first', () => {
  const queries = JSON.parse(readFileSync(join(DOCS, 'cases/queries.json'), 'utf8'));
  expect(missedOf('Known while it was written', queries).length).toBeLessThanOrEqual(queries.length / 10);
});
