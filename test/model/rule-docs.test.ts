import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/model/rules/index.ts';

test('the docs have an entry for each rule, and for no other', () => {
  const [, table = ''] = readFileSync('docs/diff.md', 'utf8').split(/\| Rule +\| Reports +\|/);
  expect(table.match(/(?<=^\| `)[\w-]+/gm)?.sort()).toEqual(RULES.map(({ id }) => id).sort());
});
