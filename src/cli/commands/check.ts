import type { Command } from 'commander';
import type { ColumnId } from '../../schema/columns.ts';
import { printable } from '../../util/printable.ts';
import { collectColumns, parseColumn } from '../lists.ts';
import { addReportOptions, type ReportFlags, runReport } from '../report-options.ts';

interface CheckFlags extends ReportFlags {
  from: ColumnId;
  to: ColumnId[];
}

const EXAMPLES = `
The code is read, never run. Folders are searched for .py files, leaving out virtual environments
and what .gitignore names. To silence a line, end it with "# qt-rosetta: ignore" or
"# qt-rosetta: ignore[rule]".

Examples:
  qt-rosetta check src --from pyqt5 --to pyside6
  qt-rosetta check app.py widgets --from pyside2 --to pyside6 pyqt6 --min-severity error
  qt-rosetta check . --from pyqt5 --to pyqt6 --format sarif --out qt.sarif
  qt-rosetta check . --from pyqt5 --to pyqt6 --write-baseline qt-baseline.json`;

export function registerCheck(program: Command): void {
  const command = program
    .command('check')
    .description('Find what must change in Python code to port it to another binding')
    .argument('<path...>', 'Python files and folders')
    .requiredOption('--from <column>', 'the binding that the code is written for', parseColumn)
    .requiredOption('--to <column...>', 'the bindings to port it to', collectColumns);
  addReportOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], flags: CheckFlags) =>
      runReport(flags, async () => {
        const { checkCode } = await import('../../check/index.ts');
        const onWarning = (message: string): void => console.error(`warning: ${printable(message)}`);
        return checkCode(paths, { from: flags.from, to: flags.to, onWarning });
      }),
    );
}
