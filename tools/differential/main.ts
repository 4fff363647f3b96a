import { rmSync } from 'node:fs';
import { Command } from 'commander';
import { writeRecording } from '../../src/model/semantics/measured/files.ts';
import { RECORDING_FILES } from '../../src/model/semantics/measured/recordings.ts';
import { UserError } from '../../src/schema/errors.ts';
import { normalResult } from '../probe/results.ts';
import { loadCauses } from './causes.ts';
import { CPP_COLUMNS } from './cpp.ts';
import { type Fact, factsOf } from './facts.ts';
import { listedExperiments } from './listed.ts';
import { experimentsOf, type Witnesses } from './record.ts';
import { evaluateAll } from './shrink.ts';
import { CACHE, confirmInCpp, dateByRelease, SEED, search } from './stages.ts';

/** Refuses advice that does not give, in every binding, what Qt 5 gave for one of its fact's findings. */
async function checkAdvice(facts: readonly Fact[]): Promise<void> {
  const { results } = await evaluateAll(facts.flatMap(({ cause }) => cause?.keep ?? []));
  const faults = facts.flatMap(({ cause, findings }) => {
    if (!cause?.keep) return [];
    const given = Object.values(results.get(cause.keep) ?? {}).map(normalResult);
    const olds = findings.map((each) => normalResult(each.results.pyqt5 ?? each.results.pyside2 ?? ''));
    const holds = given.length === 4 && new Set(given).size === 1 && olds.includes(given[0] ?? '');
    return holds ? [] : `${cause.keep} gives ${given.join(', ')}, not ${olds[0]}`;
  });
  if (faults.length > 0) throw new UserError(faults.join('\n'));
}

async function record({ again, quick }: { again?: boolean; quick?: boolean }): Promise<void> {
  if (again) rmSync(CACHE, { recursive: true, force: true });
  const { findings, runtimes } = await search(SEED);
  const facts = factsOf(findings, loadCauses());
  const witnesses: Witnesses = { cpp: {}, releases: quick ? {} : await dateByRelease(findings) };
  for (const column of quick ? [] : CPP_COLUMNS) {
    const run = await confirmInCpp(column, findings);
    witnesses.cpp[column] = run;
    runtimes[column] = { version: run.version, qtVersion: run.qtVersion };
  }
  await checkAdvice(facts);
  const experiments = facts.flatMap((fact) => experimentsOf(fact, witnesses));
  writeRecording(RECORDING_FILES.search, { runtimes, experiments: [...experiments, ...(await listedExperiments())] });
  console.error(`${findings.length} findings make ${facts.length} facts, on ${experiments.length} members`);
}

try {
  await new Command('npm run differential --')
    .description('Runs seeded calls on the Python bindings, and records those that give different results.')
    .option('--again', 'run Qt again, and do not use the runs that are kept in .cache/differential')
    .option('--quick', 'leave out C++ and the earlier releases')
    .action(record)
    .parseAsync();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
