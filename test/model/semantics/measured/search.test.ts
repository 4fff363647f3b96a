import { expect, test } from 'vitest';
import { findKey } from '../../../../src/code/find.ts';
import { openBundledModel } from '../../../../src/model/bundled.ts';
import { loadListedEntries } from '../../../../src/model/semantics/documented/listed.ts';
import { countFacts } from '../../../../src/model/semantics/measured/facts.ts';
import { readRecording } from '../../../../src/model/semantics/measured/files.ts';
import { RECORDING_FILES, type Recording } from '../../../../src/model/semantics/measured/recordings.ts';
import { percent, recordFigure } from '../../../../tools/figures/record.ts';

const { experiments } = readRecording<Recording>(RECORDING_FILES.search);
const { entry } = openBundledModel();

test.each([
  ['QByteArray::number', /number\(-\d+, (?:16|2|36)\)/],
  ['QTime::toString', /"zz"/],
  ['QTextDocument::toMarkdown', /"a\*b"/],
  ['QTimer::setInterval', /setInterval\(-\d+\); obj.interval/],
])('the search found the change in %s', (key, call) => {
  const found = experiments.filter(
    (each) => each.key === key && each.outcomes.some(({ expression }) => call.test(expression)),
  );
  expect(found.map(({ cause, subject }) => `${cause} ${subject.split(':')[0]}`)).toContain('qt-version search');
});

test('a pattern or a title counts once, and only if it was measured', () => {
  const difference = (title: string, more = {}) =>
    ({ rule: 'behaviour', evidence: 'measured', behaviour: { title }, ...more }) as never;
  const all = [
    difference('a'),
    difference('a'),
    difference('b', { pattern: 'p' }),
    difference('c', { pattern: 'p' }),
    difference('d', { evidence: 'inferred' }),
  ];
  expect(countFacts(all)).toBe(2);
});

test('the entries of Qt’s “Changes to” pages show on their class or member', () => {
  const differsOn = (key: string, subject?: string) => {
    const place = entry(key) ?? findKey(entry, key)?.row;
    if (subject) return place?.differences.some((each) => each.subject === subject);
    const apart = ({ groups }: { groups: { columns: string[] }[] }) =>
      new Set(
        ['qt5', 'qt6', 'pyqt5', 'pyqt6']
          .map((id) => groups.findIndex(({ columns }) => columns.includes(id)))
          .filter((index) => index >= 0),
      ).size > 1;
    return place?.differences.some(apart);
  };
  const entries = loadListedEntries().filter(({ noChange }) => !noChange);
  const unshown = entries.flatMap(({ anchor, shown = [], changes = [] }) => [
    ...shown.filter((key) => !differsOn(key)),
    ...changes.map(({ on }) => on).filter((key) => !differsOn(key, `listed:${anchor}`)),
  ]);
  expect(unshown).toEqual([]);
  const showing = entries.filter(({ excluded }) => !excluded).length;
  recordFigure({ Entries: entries.length, Shown: showing, Share: percent(showing, entries.length) });
  expect(showing / entries.length).toBeGreaterThan(0.9);
});
