import { describe, expect, test } from 'vitest';
import { entriesFor, firstSteps } from '../../src/report/entries.ts';
import { renderReport } from '../../src/report/formats/index.ts';
import { baselineFor, createReport } from '../../src/report/report.ts';
import { PLAIN } from '../../src/util/text-style.ts';
import { finding, surveyOf } from './surveys.ts';

const many = (count, prefix, extra = {}) =>
  Array.from({ length: count }, (_, index) => finding(`${prefix}${index}`, { uses: index, ...extra }));
const keysOf = (entries) => entries.map((entry) => entry.map(({ key }) => key).join('+'));

test.each([
  ['a pattern is one entry, led by its most used place', many(4, 'Q', { pattern: 'P' }), ['Q3+Q2+Q1+Q0']],
  ['a few places stand alone', many(3, 'Q', { pattern: 'P' }), ['Q2', 'Q1', 'Q0']],
  ['a module is always one entry', ['QA', 'QB'].map((key) => finding(key, { class: key, pattern: 'P' })), ['QA+QB']],
  [
    'a milder place is not folded into a worse entry',
    [finding('QMild', { pattern: 'P', severity: 'info', uses: 9 }), ...many(4, 'Q', { pattern: 'P' })],
    ['Q3+Q2+Q1+Q0', 'QMild'],
  ],
  [
    'one overload of a much used name comes after a name that is gone',
    [finding('QA', { rule: 'overload-missing', uses: 9 }), finding('QB', { uses: 3 })],
    ['QB', 'QA'],
  ],
])('%s', (_, findings, expected) => expect(keysOf(entriesFor(findings))).toEqual(expected));

test('the first steps are the ten most used, each name once, and no info', () => {
  const findings = [
    ...many(12, 'Q'),
    finding('Q11', { rule: 'renamed', uses: 11 }),
    finding('QNew', { severity: 'info', uses: 99 }),
  ];
  expect(keysOf(firstSteps(findings))).toEqual([11, 10, 9, 8, 7, 6, 5, 4, 3, 2].map((index) => `Q${index}`));
  expect(keysOf(firstSteps(many(12, 'Q', { advice: 'Do without' })))).toEqual(['Q11']);
  expect(firstSteps(many(10, 'Q'))).toEqual([]);
  expect(firstSteps(many(12, 'Q', { file: 'app.py' }))).toEqual([]);
});

describe('a report with a pattern', () => {
  const symptom = (subject) =>
    many(20, 'QEnum', { rule: 'behaviour', subject, message: `Symptom ${subject}.`, pattern: '<Enums>' });
  const survey = surveyOf([...symptom('a'), ...symptom('b'), ...many(11, 'QGone')]);
  const report = createReport(survey);

  test.each(['text', 'markdown', 'html'])(
    'in %s counts it, shows each symptom, and ends with the first steps',
    (format) => {
      const text = renderReport(report, format);
      const shown = text.replace(/<details><summary>Every place.*?<\/details>/s, '');
      expect(shown).toContain('(40 places)');
      expect(shown.match(/Symptom \w/g)).toEqual(['Symptom a', 'Symptom b']);
      expect(text.slice(text.indexOf('Do these first')).match(/QGone\d+/g)).toHaveLength(9);
      if (format !== 'text') expect(text).not.toContain('<Enums>');
    },
  );

  test('keeps every place in JSON, HTML and baselines, and in text on request', () => {
    const texts = [
      renderReport(report, 'json'),
      renderReport(report, 'html'),
      renderReport(report, 'text', { ...PLAIN, listsAll: true }),
    ];
    for (const text of texts) expect(text.match(/Symptom \w/g).length).toBeGreaterThanOrEqual(40);
    expect(baselineFor(survey)).toHaveLength(51);
  });
});
