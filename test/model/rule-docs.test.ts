import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { RULES } from '../../src/model/rules/index.ts';

test('the docs have an entry for each rule, and for no other', () => {
  const headings = readFileSync('docs/rules.md', 'utf8').match(/(?<=^### ).*/gm);
  expect(headings?.sort()).toEqual(RULES.map(({ id }) => id).sort());
});
