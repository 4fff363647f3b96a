import { type Command, InvalidArgumentError } from 'commander';
import type { ColumnId } from '../../schema/columns.ts';
import { collectNames, parseColumn } from '../lists.ts';
import { addReportOptions, type ReportFlags, runReport } from '../report-options.ts';

interface DiffFlags extends ReportFlags {
  module?: string[];
  class?: string[];
  binding?: ColumnId[];
  bindingVersion?: string[];
  prose?: boolean;
}

const EXAMPLES = `
Examples:
  qt-rosetta diff pyqt5 pyqt6 --module QtWidgets --min-severity warning
  qt-rosetta diff qt6 pyside6 --rule absent --format html --out gaps.html
  qt-rosetta diff old/PySide6_Essentials-*.whl new/PySide6_Essentials-*.whl
  qt-rosetta diff qt6 stubs/ --write-baseline known.json
  qt-rosetta diff qt6 stubs/ --baseline known.json --format github`;

function parsePair(value: string): string[] {
  const values = value.split(',');
  if (values.length > 2) throw new InvalidArgumentError('It takes one value for both sources, or one for each.');
  return values;
}

function parseBindings(value: string): ColumnId[] {
  return parsePair(value).map(parseColumn);
}

export function registerDiff(program: Command): void {
  const command = program
    .command('diff')
    .description('Report what changes from one API to another')
    .argument('<from>', 'a column, a snapshot, or anything that scrape reads')
    .argument('<to>', 'likewise')
    .option('--module <name...>', 'only these modules, such as QtCore', collectNames)
    .option('--class <name...>', 'only these classes; * stands for any letters', collectNames)
    .option('--binding <from[,to]>', 'the columns, where docs do not tell or mix several', parseBindings)
    .option('--binding-version <from[,to]>', 'their versions, where docs do not tell', parsePair)
    .option('--prose', 'also show how the descriptions differ, word by word');
  addReportOptions(command).addHelpText('after', EXAMPLES).action(runDiff);
}

function runDiff(from: string, to: string, flags: DiffFlags): Promise<void> {
  return runReport(flags, async () => {
    const [{ surveyDiff }, { terminalReporter }] = await Promise.all([
      import('../../diff/index.ts'),
      import('../../../scraper/terminal.ts'),
    ]);
    const { clear, ...reporter } = terminalReporter();
    const [fromBinding, toBinding = fromBinding] = flags.binding ?? [];
    const [fromVersion, toVersion = fromVersion] = flags.bindingVersion ?? [];
    const sources = { fromBinding, toBinding, fromVersion, toVersion, prose: flags.prose, ...reporter };
    return surveyDiff(from, to, { modules: flags.module, classes: flags.class, ...sources }).finally(clear);
  });
}
