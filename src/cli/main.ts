#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { COLUMN_IDS } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import { causeOf, codeOf } from '../store/file-errors.ts';
import { packageVersion } from '../store/version.ts';
import { printable } from '../util/printable.ts';
import { registerBuild } from './commands/build.ts';
import { registerCheck } from './commands/check.ts';
import { registerDiff } from './commands/diff.ts';
import { registerLookup } from './commands/lookup.ts';
import { registerScrape } from './commands/scrape.ts';
import { registerTranslate } from './commands/translate.ts';
import { EXIT } from './exit.ts';

const COMMANDS = [registerScrape, registerBuild, registerLookup, registerDiff, registerCheck, registerTranslate];

const AFTER_HELP = `
Columns:
  ${COLUMN_IDS.slice(0, 9).join(' ')}
  ${COLUMN_IDS.slice(9).join(' ')}

Exit codes:
  0 done; 1 findings at or above --fail-on, no match, or a part untranslated;
  2 could not do the job

Examples:
  qt-rosetta lookup QRect::contains --to pyside6 rust
  qt-rosetta diff pyqt5 pyqt6 --class QFileDialog
  qt-rosetta check src --from pyqt5 --to pyside6
  qt-rosetta translate window.h window.cpp --from qt6 --to pyside6
  qt-rosetta scrape /usr/share/qt5/doc --out qt5.jsonl.gz
  qt-rosetta build --out site`;

function createProgram(): Command {
  const program = new Command('qt-rosetta')
    .description('What a Qt member is called in each binding, what it takes and returns, and whether it does the same.')
    .version(packageVersion())
    .addHelpText('after', AFTER_HELP)
    .showHelpAfterError('Add --help for the options and some examples.')
    .exitOverride();
  for (const register of COMMANDS) register(program);
  return program;
}

function exitCodeOf(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.failed;
  if (error instanceof UserError) console.error(`error: ${error.message.split('\n').map(printable).join('\n')}`);
  else console.error('error: qt-rosetta has a fault. Please report it, with this trace:\n', error);
  return EXIT.failed;
}

process.stdout.on('error', (error) => {
  // A reader such as `head` has had enough; the exit code so far stands.
  if (codeOf(error) === 'EPIPE') process.exit();
  console.error(`error: Cannot write the output: ${causeOf(error)}.`);
  process.exit(EXIT.failed);
});
// Progress and warnings that nobody reads must not stop the job.
process.stderr.on('error', () => {});

// The process is left to end by itself: `process.exit` would drop what a pipe has not taken yet.
try {
  await createProgram().parseAsync();
} catch (error) {
  process.exitCode = exitCodeOf(error);
}
