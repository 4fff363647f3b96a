// Ports real applications with `check --fix` alone, and holds the result against the real target.
// Names on the command line choose among them. What was missed is printed under each row.
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { UserError } from '../../src/schema/errors.ts';
import type { Finding, Report } from '../../src/schema/report.ts';
import { packagePath } from '../../src/store/package.ts';
import { groupBy } from '../../src/util/collections.ts';
import { percent, recordFigure } from '../figures/record.ts';
import { APPLICATIONS, type Application } from './applications.ts';
import { fetchRelease } from './fetch.ts';
import { resolveNames, runTests } from './offline.ts';

const CLI = ['--import', import.meta.resolve('tsx'), packagePath('src/cli/main.ts')];

function errorsIn(folder: string, { from, to }: Application, ...flags: string[]): Finding[] {
  const args = [
    ...CLI,
    'check',
    '.',
    '--from',
    from,
    '--to',
    to,
    '--format',
    'json',
    '--min-severity',
    'error',
    ...flags,
  ];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 28 });
  if (stdout === '') throw new UserError(`check failed on ${folder}: ${stderr}`);
  return (JSON.parse(stdout) as Report).findings;
}

function list(title: string, lines: readonly string[]): void {
  if (lines.length > 0) console.log(`  ${title}:\n${lines.map((line) => `    ${line}`).join('\n')}`);
}

function byKey(findings: readonly Finding[]): string[] {
  const groups = groupBy(findings, ({ rule, key }) => `[${rule}] ${key}`);
  return [...groups].map(([title, all]) => `${all.length} ${title}, first at ${all[0].file}:${all[0].line}`);
}

/** The tests that pass on the source, and how those of them fail that do not pass on the target. */
function compareTests(
  application: Application,
  before: string,
  fixed: string,
  left: Finding[],
  scratch: string,
): string {
  const { from, to, tests } = application;
  if (!tests) return 'none packaged';
  const passing = [...runTests(from, before, tests, scratch)].flatMap(([id, fault]) => (fault === '' ? id : []));
  const outcomes = runTests(to, fixed, tests, scratch);
  const failing = passing.filter((id) => outcomes.get(id) !== '');
  const faultOf = (id: string): string => outcomes.get(id) ?? outcomes.get(id.split('::')[0] ?? '') ?? '';
  const groups = groupBy(failing, (id) => faultOf(id).trim().split('\n').slice(-4).join('\n      '));
  list(
    'Tests that no longer pass',
    [...groups].map(([fault, ids]) => `${ids.length}, first ${ids[0]}:\n      ${fault}`),
  );
  const isReported = (id: string): boolean =>
    left.some(
      ({ file, line, key }) => faultOf(id).includes(`${file}:${line}:`) || faultOf(id).includes(`name '${key}'`),
    );
  const reported = failing.filter(isReported).length;
  return `${passing.length - failing.length} of ${passing.length}${reported > 0 ? `; ${reported} stop at a reported error` : ''}`;
}

function port(application: Application, scratch: string, withTests: boolean): void {
  const { label, from, to } = application;
  const copy = (release: Application['before'], name: string): string => {
    cpSync(fetchRelease(release), join(scratch, name), { recursive: true });
    return join(scratch, name);
  };
  const [before, fixed, after] = [
    copy(application.before, 'before'),
    copy(application.before, 'fixed'),
    copy(application.after, 'after'),
  ];
  console.log(`\n${label}`);
  const errors = errorsIn(before, application);
  const left = errorsIn(fixed, application, '--fix');
  list('Left by --fix', byKey(left));

  const lastName = (name: string): string => name.slice(name.lastIndexOf('.') + 1);
  // What did not resolve on the source either is dead code, or is for another platform.
  const dead = new Set(
    resolveNames(from, before, scratch).unresolved.map(({ file, name }) => `${file} ${lastName(name)}`),
  );
  const { count, unresolved } = resolveNames(to, fixed, scratch);
  const lost = unresolved.filter(({ file, name }) => !dead.has(`${file} ${lastName(name)}`));
  const missed = lost.filter(({ file, line }) => !left.some((each) => each.file === file && each.line === line));
  list(
    'Names that do not resolve, and are not reported',
    missed.map(({ file, line, name }) => `${file}:${line} ${name}`),
  );

  const tests = withTests ? compareTests(application, before, fixed, left, scratch) : 'not run';
  const later = errorsIn(after, application);
  list(
    'Errors in the ported release',
    later.map(({ file, line, message }) => `${file}:${line} ${message}`),
  );
  recordFigure({
    Application: `${label} ${application.before.version}`,
    Port: `${from} to ${to}`,
    Errors: errors.length,
    'Left by `--fix`': `${left.length} (${percent(left.length, errors.length)})`,
    'Qt names': count,
    'Do not resolve': lost.length,
    'Of those, not reported': missed.length,
    'Own tests that still pass': tests,
    'Errors in the ported release': `${later.length} in ${application.after.version}`,
  });
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { 'no-tests': { type: 'boolean' }, keep: { type: 'boolean' } },
});
for (const application of APPLICATIONS.filter(({ label }) => positionals.length === 0 || positionals.includes(label))) {
  const scratch = mkdtempSync(join(tmpdir(), 'qt-rosetta-port-'));
  try {
    port(application, scratch, !values['no-tests']);
  } finally {
    if (values.keep) console.log(`Kept ${scratch}`);
    else rmSync(scratch, { recursive: true, force: true });
  }
}
