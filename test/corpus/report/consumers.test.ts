import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Ajv from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { describe, expect, test } from 'vitest';
import { diff } from '../../../src/diff/index.ts';
import { renderReport } from '../../../src/report/formats/index.ts';
import { createReport } from '../../../src/report/report.ts';
import { inScratch } from '../../bench/figure.ts';
import { finding, HOSTILE_SURVEY, surveyOf } from '../../report/surveys.ts';
import { runPython, toolPath } from './tools.ts';

// One pattern of the published schema is not valid with the u flag.
const ajv = addFormats(new Ajv({ strict: false, unicodeRegExp: false }));
const isSarif = ajv.compile(JSON.parse(readFileSync(toolPath('sarif-schema.json'), 'utf8')));

describe.each([
  ['a real diff', await diff('pyqt5', 'pyside6', { modules: ['QtCore'] })],
  ['hostile text', createReport(HOSTILE_SURVEY, { baseline: [{ rule: 'absent', key: 'QStale' }] })],
  ['an absolute path', createReport(surveyOf([finding('QA', { file: '/src/é #1.py', line: 1 })]))],
  ['no finding', createReport(surveyOf([]))],
])('%s', (_, report) => {
  test('is SARIF 2.1.0 by the published schema', () => {
    const log = JSON.parse(renderReport(report, 'sarif'));
    expect(log.runs[0].results).toHaveLength(Math.min(report.findings.length, 5000));
    expect(isSarif(log) || isSarif.errors).toBe(true);
    expect(isSarif({ ...log, runs: [{ ...log.runs[0], results: [{ level: 'info' }] }] })).toBe(false);
  });

  test('is read by junitparser, a failure for each error', async () => {
    const cases: { suite: string; name: string; results: [string, string][] }[] = await inScratch((folder) => {
      writeFileSync(join(folder, 'report.xml'), renderReport(report, 'junit'));
      return runPython('read_junit.py', join(folder, 'report.xml'));
    });
    const failures = cases.flatMap(({ results }) => results.filter(([kind]) => kind === 'Failure'));
    expect(failures.map(([, message]) => message.slice(0, 40))).toEqual(
      report.findings.filter(({ severity }) => severity === 'error').map(({ message }) => message.slice(0, 40)),
    );
    // GitLab shows only the first of two cases with one name.
    expect(new Set(cases.map(({ suite, name }) => `${suite} ${name}`)).size).toBe(cases.length);
  });
});
