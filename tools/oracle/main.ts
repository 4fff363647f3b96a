import { Argument, Command, InvalidArgumentError, Option } from 'commander';
import { UserError } from '../../src/schema/errors.ts';
import { recordFigure } from '../figures/record.ts';
import { tidyOutcome } from './agreement.ts';
import { formatOperand } from './cases.ts';
import { type Comparison, type ComparisonOptions, compareWith, DEFAULT_OPTIONS } from './compare.ts';
import { cppTarget } from './cpp-target.ts';
import { compareFurther, merged } from './further.ts';
import { record } from './recording.ts';
import { FURTHER_ROWS, ROWS, type Row } from './rows.ts';
import type { Target } from './target.ts';
import { WHEELS, wheelTarget } from './wheel-target.ts';

const EXAMPLES_PER_ROW = 3;

type Prepare = (suite: readonly Row[]) => Target;

const TARGETS = new Map<string, Prepare>([
  ['qt5', (suite) => cppTarget(5, suite)],
  ['qt6', (suite) => cppTarget(6, suite)],
  ...[...WHEELS].map(([version, wheels]): [string, Prepare] => [
    version,
    (suite) => wheelTarget(version, wheels, suite),
  ]),
]);

interface Options extends ComparisonOptions {
  record?: boolean;
  further?: boolean;
}

function oracle(names: string[], options: Options): void {
  for (const [name, prepare] of TARGETS) {
    if (names.length > 0 && !names.includes(name)) continue;
    const suite = options.further ? FURTHER_ROWS : ROWS;
    const comparison = (options.further ? runFurther : runGeometry)(prepare(suite), options);
    printMismatches(comparison);
    if (comparison.mismatches.length > 0) process.exitCode = 1;
    else if (options.record) record(comparison, suite);
  }
}

function runFurther(target: Target, { seed }: Options): Comparison {
  const byClass = compareFurther(target, seed);
  const comparison = merged([...byClass.values()]);
  recordFigure({
    Qt: comparison.qtVersion,
    Through: comparison.through,
    Overloads: new Set(comparison.agreed.map(({ row }) => row)).size,
    ...Object.fromEntries([...byClass].map(([name, { agreed }]) => [`Agree: ${name}`, agreed.length])),
    Mismatches: comparison.mismatches.length,
    'Left out: refused': comparison.leftOut.notCovered,
    'Left out: undefined': comparison.leftOut.undefinedBehaviour,
  });
  return comparison;
}

function runGeometry(target: Target, options: Options): Comparison {
  const comparison = compareWith(target, options);
  const { qtVersion, through, agreed, mismatches, leftOut } = comparison;
  const overloads = new Set(agreed.map(({ row }) => row)).size;
  recordFigure({
    Qt: qtVersion,
    Through: through,
    Overloads: overloads,
    Agree: agreed.length,
    Mismatches: mismatches.length,
    'Left out: undefined': leftOut.undefinedBehaviour,
    'Left out: flat polygon': leftOut.flatPolygons,
  });
  return comparison;
}

function printMismatches({ mismatches }: Comparison): void {
  for (const row of new Set(mismatches.map((mismatch) => mismatch.row))) {
    const ofRow = mismatches.filter((mismatch) => mismatch.row === row);
    console.log(`  ${row.id}: ${ofRow.length}`);
    const simplest = ofRow.toSorted((a, b) => a.operands.join().length - b.operands.join().length);
    for (const { operands, outcome, reference } of simplest.slice(0, EXAMPLES_PER_ROW)) {
      console.log(`    given     ${operands.map(formatOperand).join(' | ')}`);
      console.log(`    Qt        ${tidyOutcome(outcome)}\n    reference ${reference}`);
    }
  }
}

function parseCount(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError('It must be a whole number above 0.');
  return Number(text);
}

const command = new Command('npm run oracle --')
  .description('Runs seeded cases on real Qt and on the reference implementations, and prints where they differ.')
  .addArgument(
    new Argument('[targets...]', "the system's C++ Qt, or a Qt 6 minor through PyQt6 (default: all)").choices([
      ...TARGETS.keys(),
    ]),
  )
  .option('--cases-per-row <count>', 'cases for each overload', parseCount, DEFAULT_OPTIONS.casesPerRow)
  .option('--seed <text>', 'another seed gives other cases', DEFAULT_OPTIONS.seed)
  .option('--only <text>', 'only the overloads whose name holds this, such as QRect::contains')
  .addOption(
    new Option('--further', 'QTime, QDate, QColor and QTransform, in place of the geometry classes').conflicts([
      'only',
      'casesPerRow',
    ]),
  )
  .addOption(new Option('--record', 'keep a sample in content/behaviour').conflicts('only'))
  .action(oracle);

try {
  command.parse();
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  console.error(error.message);
  process.exitCode = 2;
}
