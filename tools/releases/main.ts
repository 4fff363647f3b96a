import { Argument, Command, Option } from 'commander';
import { historyPath, loadHistory } from '../../src/model/releases/history.ts';
import { platformsPath } from '../../src/model/releases/platforms.ts';
import { readRecording, writeRecording } from '../../src/model/semantics/measured/files.ts';
import { loadInventories } from '../../src/model/semantics/measured/inventories.ts';
import { RECORDING_FILES, type Recording } from '../../src/model/semantics/measured/recordings.ts';
import { UserError } from '../../src/schema/errors.ts';
import type { Inventory } from '../../src/schema/inventory.ts';
import type { History } from '../../src/schema/releases.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, type PythonColumn, requireDebianPackages } from '../probe/runtimes.ts';
import { recordBehaviours } from './cases.ts';
import { recordNames } from './names.ts';
import { comparePlatforms, readPlatforms } from './platforms.ts';
import { listerOf } from './run.ts';
import { flagsTypes } from './running.ts';
import { RELEASE_WHEELS, RELEASED_COLUMNS, type ReleasedColumn } from './wheels.ts';

/** Up to 6.3, QtMultimedia links against these. */
const OLD_MULTIMEDIA_NEEDS = ['libgstreamer-plugins-base1.0-0', 'libgstreamer-gl1.0-0'];
const EMPTY: History = { releases: [], names: {}, steady: [], behaviours: [] };

function inventoryOf(column: PythonColumn): Inventory {
  const [inventory] = loadInventories([column]);
  if (!inventory) throw new UserError(`${column} has no inventory. Run \`npm run probe -- inventory\` first.`);
  return inventory;
}

async function names(column: ReleasedColumn): Promise<Partial<History>> {
  const wheels = RELEASE_WHEELS[column];
  await requireDebianPackages([...PYTHON_RUNTIMES[column].debian, ...OLD_MULTIMEDIA_NEEDS]);
  const { listings, names } = await recordNames(wheels.map(listerOf), flagsTypes(inventoryOf(column)));
  const releases = wheels.map(({ release, version }, index) => ({
    release,
    version,
    qtVersion: listings[index]?.qtVersion ?? release,
  }));
  return { releases, names };
}

function cases(column: ReleasedColumn): Promise<Partial<History>> {
  return recordBehaviours(RELEASE_WHEELS[column], readRecording<Recording>(RECORDING_FILES.cases).experiments);
}

async function platforms(column: PythonColumn): Promise<void> {
  writeRecording(platformsPath(column), comparePlatforms(await readPlatforms(column), inventoryOf(column)));
}

const HISTORY_STEPS = { names, cases };

async function record(chosen: string[], { columns }: { columns: PythonColumn[] }): Promise<void> {
  const isChosen = (step: string): boolean => chosen.length === 0 || chosen.includes(step);
  for (const column of RELEASED_COLUMNS.filter((each) => columns.includes(each))) {
    let history = loadHistory(column) ?? EMPTY;
    for (const [name, step] of Object.entries(HISTORY_STEPS).filter(([each]) => isChosen(each))) {
      console.error(`${column}: ${name}`);
      history = { ...history, ...(await step(column)) };
      writeRecording(historyPath(column), history);
    }
  }
  for (const column of isChosen('platforms') ? columns : []) {
    console.error(`${column}: platforms`);
    await platforms(column);
  }
}

const command = new Command('npm run releases --')
  .description('Records in content/releases how the Python bindings differ between releases and platforms.')
  .addArgument(
    new Argument('[steps...]', 'what to record (default: all)').choices([...Object.keys(HISTORY_STEPS), 'platforms']),
  )
  .addOption(
    new Option('--columns <column...>', 'whose releases').choices(PYTHON_COLUMNS).default(PYTHON_COLUMNS, 'all'),
  )
  .action(record);

try {
  await command.parseAsync();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
