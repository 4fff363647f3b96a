import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { stringify } from 'yaml';
import { packagePath } from '../../../src/store/package.ts';
import { accuracyPage } from '../../../tools/figures/page.ts';
import { percent } from '../../../tools/figures/record.ts';
import { measure, readTopics } from '../../../tools/figures/topics.ts';

const RECORD = `import('./tools/figures/record.ts').then((m) => m.recordFigure({ Kite: 'a|b', Flown: 1200 }))`;

function folderWith(fields: object) {
  const folder = mkdtempSync(join(tmpdir(), 'figures-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const topic = { title: 'Kites', method: 'Counted.', caveat: 'No wind.', rows: [{ Flown: 1 }], ...fields };
  writeFileSync(join(folder, 'kites.yaml'), stringify(topic));
  return folder;
}

test('docs/accuracy.md is what `npm run figures` writes, and every topic has been measured', () => {
  const topics = readTopics();
  expect(topics.filter(({ rows }) => rows.length === 0).map(({ id }) => id)).toEqual([]);
  expect(readFileSync(packagePath('docs/accuracy.md'), 'utf8')).toBe(accuracyPage(topics));
});

test('the rows that a command records replace the earlier ones', () => {
  const folder = folderWith({ command: `node --import tsx -e "${RECORD}"` });
  measure(readTopics(folder)[0]!);
  expect(accuracyPage(readTopics(folder))).toContain(
    '| Kite | Flown |\n| --- | --: |\n| a\\|b | 1,200 |\n\nCaveat: No wind.',
  );
});

test.each([
  [`node --import tsx -e "${RECORD}; process.exitCode = 1"`, 'failed'],
  ['node -e 0', 'recorded no figure'],
])('the earlier rows stay after %s', (command, message) => {
  const folder = folderWith({ command });
  expect(() => measure(readTopics(folder)[0]!)).toThrow(message);
  expect(readTopics(folder)[0]!.rows).toEqual([{ Flown: 1 }]);
});

test('a topic needs a caveat', () => {
  expect(() => readTopics(folderWith({ command: 'true', caveat: undefined }))).toThrow(/kites\.yaml: caveat/);
});

test('one miss is not rounded up to 100%', () => expect(percent(99_999, 100_000)).toBe('99.99%'));
