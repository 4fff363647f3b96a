import type { Command } from 'commander';
import type { Survey } from '../../report/report.ts';
import { isColumnId } from '../../schema/columns.ts';
import { UserError } from '../../schema/errors.ts';
import { printable } from '../../util/printable.ts';
import { EXIT } from '../exit.ts';
import { collectNames } from '../lists.ts';
import { addReportOptions, type ReportFlags, runReport } from '../report-options.ts';

interface CheckFlags extends ReportFlags {
  from: string;
  to: string[];
  fix?: boolean;
  unsafeFixes?: boolean;
  diff?: boolean;
}

/** A column may be written as its package is: `PyQt5`, `PySide6@6.5`. */
function asSource(text: string): string {
  const lower = text.toLowerCase();
  return isColumnId(lower.replace(/@[\d.]+$/, '')) ? lower : text;
}

const EXAMPLES = `
The code is read, never run. Folders are searched for .py and .ui files, leaving out virtual
environments and what .gitignore names. To silence a line, end it with "# qt-rosetta: ignore" or
"# qt-rosetta: ignore[rule]".

Examples:
  qt-rosetta check src --from pyqt5 --to pyside6
  qt-rosetta check src --from pyqt5 --to pyqt6 --fix
  qt-rosetta check src --from pyside6 --to pyside6@6.5
  qt-rosetta check app.py widgets --from pyside2 --to pyside6 pyqt6 --min-severity error
  qt-rosetta check . --from pyqt5 --to pyqt6 --format sarif --out qt.sarif
  qt-rosetta check . --from pyqt5 --to pyqt6 --write-baseline qt-baseline.json`;

export function registerCheck(program: Command): void {
  const command = program
    .command('check')
    .description('Find what must change in Python code to port it to another binding')
    .argument('<path...>', 'Python files, forms and folders')
    .requiredOption('--from <source>', 'the binding that the code is written for: a column, a release, or its stubs')
    .requiredOption('--to <source...>', 'the bindings to port it to', collectNames)
    .option('--fix', 'make the safe fixes, and report what is left')
    .option('--unsafe-fixes', 'with --fix or --diff, also those that may change what the code does')
    .option('--diff', 'print the fixes as a patch, and write nothing');
  addReportOptions(command).addHelpText('after', EXAMPLES).action(runCheck);
}

function checkFixFlags({ to, fix, diff, unsafeFixes, format, out, writeBaseline }: CheckFlags): void {
  if (unsafeFixes && !fix && !diff) throw new UserError('--unsafe-fixes needs --fix or --diff.');
  if ((fix || diff) && to.length > 1)
    throw new UserError(`${diff ? '--diff' : '--fix'} takes one target, not ${to.length}.`);
  if (diff && (format !== 'text' || out !== undefined || writeBaseline !== undefined)) {
    throw new UserError(
      '--diff prints a patch and writes nothing, so it takes no --format, --out or --write-baseline.',
    );
  }
}

/** Checks the code, with some texts in the place of its files. Each warning is given once, however often that runs. */
async function checkerOf(paths: string[], flags: CheckFlags): Promise<(texts?: ReadonlyMap<string, string>) => Survey> {
  const { checkCode, openRoute } = await import('../../check/index.ts');
  const route = await openRoute(asSource(flags.from), flags.to.map(asSource));
  const told = new Set<string>();
  const onWarning = (message: string): void => {
    if (!told.has(message)) console.error(`warning: ${printable(message)}`);
    told.add(message);
  };
  return (texts) => checkCode(paths, { route, texts, onWarning });
}

async function printPatch(paths: string[], flags: CheckFlags): Promise<void> {
  const [{ patchFiles }, { reportOptionsOf }, { createReport, filterOf }] = await Promise.all([
    import('../../check/fix/files.ts'),
    import('../deliver-report.ts'),
    import('../../report/report.ts'),
  ]);
  const options = await reportOptionsOf(flags);
  const fixing = { unsafe: flags.unsafeFixes, wants: filterOf(options) };
  const { patch, notes, before } = patchFiles(await checkerOf(paths, flags), fixing);
  // Nothing was written, so the code's findings stand.
  process.exitCode = createReport(before, options).failed ? EXIT.negative : EXIT.done;
  process.stdout.write(process.stdout.isTTY ? patch.toString().replace(/[^\t\r\n]+/g, printable) : patch);
  for (const note of notes) console.error(printable(note));
}

function runCheck(paths: string[], flags: CheckFlags): Promise<void> {
  checkFixFlags(flags);
  if (flags.diff) return printPatch(paths, flags);
  return runReport(flags, async (options) => {
    const check = await checkerOf(paths, flags);
    if (!flags.fix) return check();
    const [{ fixFiles }, { filterOf }] = await Promise.all([
      import('../../check/fix/files.ts'),
      import('../../report/report.ts'),
    ]);
    return fixFiles(check, { unsafe: flags.unsafeFixes, wants: filterOf(options) });
  });
}
