import type { Command } from 'commander';
import { isColumnId } from '../../schema/columns.ts';
import { printable } from '../../util/printable.ts';
import { collectNames } from '../lists.ts';
import { addReportOptions, type ReportFlags, runReport } from '../report-options.ts';

interface CheckFlags extends ReportFlags {
  from: string;
  to: string[];
}

/** A column may be written as its package is: `PyQt5`, `PySide6@6.5`. */
function asSource(text: string): string {
  const lower = text.toLowerCase();
  return isColumnId(lower.replace(/@[\d.]+$/, '')) ? lower : text;
}

const EXAMPLES = `
The code is read, never run. Folders are searched for .py and .ui files, leaving out virtual environments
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
    .argument('<path...>', 'Python files, forms and folders')
    .requiredOption('--from <source>', 'the binding that the code is written for: a column, a release, or its stubs')
    .requiredOption('--to <source...>', 'the bindings to port it to', collectNames);
  addReportOptions(command)
    .addHelpText('after', EXAMPLES)
    .action((paths: string[], flags: CheckFlags) =>
      runReport(flags, async () => {
        const { checkCode, openRoute } = await import('../../check/index.ts');
        const onWarning = (message: string): void => console.error(`warning: ${printable(message)}`);
        return checkCode(paths, { route: await openRoute(asSource(flags.from), flags.to.map(asSource)), onWarning });
      }),
    );
}
