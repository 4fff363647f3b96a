import { type Command, InvalidArgumentError } from 'commander';
import type { ColumnId } from '../../schema/columns.ts';
import { printableJson } from '../../util/printable.ts';
import { EXIT } from '../exit.ts';
import { collectColumns } from '../lists.ts';
import { terminalStyle } from '../terminal-style.ts';

interface LookupFlags {
  to?: ColumnId[];
  limit?: number;
  json?: boolean;
}

const DESCRIBED_IN_TEXT = 2;

const EXAMPLES = `
Examples:
  qt-rosetta lookup QRect::contains
  qt-rosetta lookup QApplication.exec_ --to pyqt6 pyside6
  qt-rosetta lookup contains_2_int --to qt5 rust
  qt-rosetta lookup PyQt5.QtCore.Qt.AlignLeft --to pyqt6
  qt-rosetta lookup 'QPoint::operator*' --json`;

function parseLimit(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It takes a whole number, 1 or more.');
  return Number(value);
}

export function registerLookup(program: Command): void {
  program
    .command('lookup')
    .description('Show a class or member in every binding')
    .argument('<name>', "in any binding's spelling, with or without its class")
    .option('--to <column...>', 'only these columns, and the differences that concern them', collectColumns)
    .option('--limit <count>', `how many matches to describe (default: ${DESCRIBED_IN_TEXT}; all in JSON)`, parseLimit)
    .option('--json', 'write JSON')
    .addHelpText('after', EXAMPLES)
    .action(runLookup);
}

async function runLookup(name: string, { to, limit, json }: LookupFlags): Promise<void> {
  const { lookup, renderLookup } = await import('../../lookup/index.ts');
  const result = lookup(name, { to, limit: limit ?? (json ? undefined : DESCRIBED_IN_TEXT) });
  process.exitCode = result.matches.length > 0 ? EXIT.done : EXIT.negative;
  process.stdout.write(json ? printableJson(result) : renderLookup(name, result, terminalStyle()));
}
