import { Argument, Command, Option } from 'commander';
import { openBundledModel } from '../../src/model/bundled.ts';
import { writeRecording } from '../../src/model/semantics/measured/files.ts';
import { inventoryPath } from '../../src/model/semantics/measured/inventories.ts';
import { RECORDING_FILES, type Recording } from '../../src/model/semantics/measured/recordings.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import { UserError } from '../../src/schema/errors.ts';
import { bundledColumns, readBundledSnapshot } from '../../src/store/bundled.ts';
import { loadCases } from './cases/load.ts';
import { recordCases } from './cases/record.ts';
import type { Runner } from './cases/runner.ts';
import { cppRunner } from './cpp/runner.ts';
import { takeInventory } from './inventory/record.ts';
import { jambiRunner } from './jambi/runner.ts';
import { pythonRunner } from './python/runner.ts';
import { isPythonColumn, PYTHON_COLUMNS } from './runtimes.ts';
import { rustRunner } from './rust/runner.ts';
import { recordSweeps } from './sweeps/record.ts';

const RUNNERS = [cppRunner('qt5'), cppRunner('qt6'), ...PYTHON_COLUMNS.map(pythonRunner), jambiRunner, rustRunner];

function report(message: string): void {
  console.error(`  ${message}`);
}

function save(file: string, recording: Recording): void {
  writeRecording(file, recording);
  report(`${recording.experiments.length} recorded on ${Object.keys(recording.runtimes).join(', ')}`);
}

async function setup(runners: Runner[]): Promise<void> {
  for (const runner of runners) await runner.setUp();
}

async function inventory(runners: Runner[]): Promise<void> {
  const snapshots = bundledColumns().map((column) => readBundledSnapshot(column));
  for (const column of runners.map((runner) => runner.column).filter(isPythonColumn)) {
    const taken = await takeInventory(column, snapshots);
    writeRecording(inventoryPath(column), taken);
    report(`${column} ${taken.version}: ${taken.classes.length} classes in ${taken.modules.length} modules`);
    if (taken.unloaded?.length) report(`${column} could not load ${taken.unloaded.join(', ')}`);
  }
}

async function cases(runners: Runner[]): Promise<void> {
  save(RECORDING_FILES.cases, await recordCases(loadCases(), runners, openBundledModel(), report));
}

async function sweeps(runners: Runner[]): Promise<void> {
  const columns = runners.map(({ column }) => column).filter(isPythonColumn);
  if (columns.length < 2) throw new UserError('A sweep compares Python bindings: give --columns at least two.');
  save(RECORDING_FILES.sweeps, await recordSweeps(openBundledModel().whole(), columns, loadCases(), report));
}

/** In order: the model that cases and sweeps are rendered through depends on the inventories. */
const STEPS = { setup, inventory, cases, sweeps };

async function probe(chosen: string[], { columns }: { columns: ColumnId[] }): Promise<void> {
  for (const [name, step] of Object.entries(STEPS)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    console.error(name);
    await step(RUNNERS.filter(({ column }) => columns.includes(column)));
  }
}

const runnable = RUNNERS.map(({ column }) => column);
const command = new Command('npm run probe --')
  .description('Sets up the real bindings and records what they do in content/behaviour.')
  .addArgument(new Argument('[steps...]', 'what to do (default: all)').choices(Object.keys(STEPS)))
  .addOption(new Option('--columns <column...>', 'the runtimes to use').choices(runnable).default(runnable, 'all'))
  .action(probe);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
