// Tries the findings of sample.yaml on the real thing, with code written for each. It shares none with tools/signatures.

import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { packagePath } from '../../src/store/package.ts';
import { groupBy } from '../../src/util/collections.ts';
import { recordFigure } from '../figures/record.ts';
import { isPythonColumn, PYTHON_RUNTIMES, pythonExecutable, runTool } from '../probe/runtimes.ts';
import { runInScratch } from '../probe/scratch.ts';

/** Code, and a pattern for what it must do if the finding is true: `gives 1`, `raises TypeError`, `compiles`, `error`. */
type Check = [code: string, expected: string];

interface Sampled {
  route: string;
  rule: string;
  key: string;
  source?: Check;
  target?: Check;
}

interface Job {
  finding: Sampled;
  column: string;
  code: string;
  expected: string;
}

const HEADERS = ['Core', 'Gui', 'Widgets', 'Network', 'Sql', 'Xml', 'Test', 'PrintSupport', 'DBus'];

async function compile(column: string, jobs: readonly Job[]): Promise<string[]> {
  const flags = await runTool('pkg-config', ['--cflags', ...HEADERS.map((name) => `Qt${column.at(-1)}${name}`)]);
  const input = [
    ...HEADERS.map((name) => `#include <Qt${name}>`),
    'template <class T> T &a();',
    '#line 1 "sample"',
    ...jobs.map(({ code }, index) => `void f${index}() { ${code}; }`),
  ].join('\n');
  const options = [...flags.trim().split(/\s+/), '-std=c++17', '-fPIC', '-fsyntax-only', '-xc++', '-'];
  const { stderr } = spawnSync('g++', options, { input, encoding: 'utf8', maxBuffer: 1 << 28 });
  if (stderr.includes('fatal error')) throw new Error(stderr);
  const said = (line: number, what: string): string | undefined =>
    new RegExp(`^sample:${line}:\\d+: (${what}.*)`, 'm').exec(stderr)?.[1];
  return jobs.map((_, index) => said(index + 1, 'error') ?? `compiles ${said(index + 1, 'warning.*deprecated') ?? ''}`);
}

async function run(column: string, jobs: readonly Job[]): Promise<string[]> {
  if (!isPythonColumn(column)) return compile(column, jobs);
  const args = ['-B', packagePath('tools/audit/run.py'), PYTHON_RUNTIMES[column].package];
  const printed = await runInScratch(pythonExecutable(column), args, JSON.stringify(jobs));
  return [...printed.matchAll(/^= (.*)/gm)].map(([, text]) => JSON.parse(text ?? '') as string);
}

const { findings } = parse(readFileSync(packagePath('tools/audit/sample.yaml'), 'utf8')) as { findings: Sampled[] };
const jobs = findings.flatMap((finding) =>
  [finding.source, finding.target].flatMap((check, end): Job[] => {
    const column = finding.route.split(' ')[end] ?? '';
    return check ? [{ finding, column, code: check[0], expected: check[1] }] : [];
  }),
);
const wrong = new Set<Sampled>();
for (const [column, own] of groupBy(jobs, (job) => job.column)) {
  const results = await run(column, own);
  for (const [index, { finding, code, expected }] of own.entries()) {
    if (new RegExp(`^(?:${expected})`).test(results[index] ?? '')) continue;
    wrong.add(finding);
    console.error(`${finding.key} in ${column}: ${code}\n  expected ${expected}, but ${results[index]?.slice(0, 200)}`);
  }
}
for (const [rule, own] of groupBy(findings, (finding) => finding.rule)) {
  const ends = (count: number): number =>
    own.filter((each) => !wrong.has(each) && [each.source, each.target].filter(Boolean).length === count).length;
  const False = own.filter((each) => wrong.has(each)).length;
  recordFigure({
    Rule: rule,
    Drawn: own.length,
    'True at both ends': ends(2),
    'True at one': ends(1),
    'Not tried': ends(0),
    False,
  });
}
