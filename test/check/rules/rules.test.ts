// Runs each rule's table, which is the file of its id in this folder.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { CHECK_RULES } from '../../../src/check/rules/index.ts';
import { onRoute } from '../code.ts';
import type { Table } from './table.ts';

const tables: Table[][] = await Promise.all(
  CHECK_RULES.map(async ({ id }) => (await import(`../rules/${id}.ts`)).default),
);
const manual = readFileSync('docs/check.md', 'utf8');

describe.each(CHECK_RULES.map((rule, index) => [rule.id, rule, tables[index]!] as const))('%s', (id, rule, own) => {
  test('has valid and invalid code, reports under its ids, and is in the manual', () => {
    const found = own.flatMap(({ invalid = [], unsafe = [] }) => [...invalid, ...unsafe].map(([, each]) => each));
    expect(own.some(({ valid }) => valid?.length)).toBe(true);
    expect(found.some((each) => rule.reports.some((reported) => each.includes(` ${reported} `)))).toBe(true);
    expect(manual).toContain(rule.reason);
  });

  for (const { route, valid = [], invalid = [], unsafe = [] } of own) {
    const { found, fixed, unchanged } = onRoute(...route, id === 'package');
    test.each(valid)('passes %j', (code) => expect(found(code)).toBe(''));
    test.each(invalid.map((row) => [row[0], row] as const))('finds %j', (code, [, findings, after]) => {
      expect([found(code), fixed(code)]).toEqual([findings, after ?? unchanged(code)]);
    });
    test.each(unsafe)('has an unsafe fix for %j', (code, findings, after) => {
      expect([found(code), fixed(code), fixed(code, true)]).toEqual([findings, unchanged(code), after]);
    });
  }
});
