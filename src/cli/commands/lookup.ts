import { text as readText } from 'node:stream/consumers';
import { type Command, InvalidArgumentError } from 'commander';
import type { LookupOptions } from '../../lookup/index.ts';
import { isColumnId } from '../../schema/columns.ts';
import { printableJson } from '../../util/printable.ts';
import { EXIT } from '../exit.ts';
import { collectNames } from '../lists.ts';
import { terminalStyle } from '../terminal-style.ts';

interface LookupFlags {
  to?: string[];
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
  qt-rosetta lookup "'QWheelEvent' object has no attribute 'delta'"
  python app.py 2>&1 | qt-rosetta lookup -
  qt-rosetta lookup QWidget.resize --to ./PySide6_Essentials-6.13.0.whl
  qt-rosetta lookup 'QPoint::operator*' --json`;

function parseLimit(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('It takes a whole number, 1 or more.');
  return Number(value);
}

export function registerLookup(program: Command): void {
  program
    .command('lookup')
    .description('Show a class or member in every binding, or explain an error')
    .argument(
      '<text...>',
      "a name in any binding's spelling, an error, a line of code or a docs URL; - reads standard input",
    )
    .option('--to <source...>', 'only these columns or docs, and the differences that concern them', collectNames)
    .option('--limit <count>', `how many matches to describe (default: ${DESCRIBED_IN_TEXT}; all in JSON)`, parseLimit)
    .option('--json', 'write JSON')
    .addHelpText('after', EXAMPLES)
    .action(runLookup);
}

/** Column ids need no more than the bundled model, and `lookup` is quick only while it loads nothing else. */
async function sourcesOf(names: readonly string[]): Promise<Pick<LookupOptions, 'to' | 'model'>> {
  const sources = names.map((name) => (isColumnId(name.toLowerCase()) ? name.toLowerCase() : name));
  if (sources.every(isColumnId)) return { to: sources };
  const { openModel } = await import('../../open/index.ts');
  const model = await openModel(sources);
  return { model, to: model.columnsOf.flat().map(({ id }) => id) };
}

async function runLookup(words: string[], { to = [], limit, json }: LookupFlags): Promise<void> {
  const { lookup, renderLookup } = await import('../../lookup/index.ts');
  const name = words.join() === '-' ? await readText(process.stdin) : words.join(' ');
  const result = lookup(name, { ...(await sourcesOf(to)), limit: limit ?? (json ? undefined : DESCRIBED_IN_TEXT) });
  process.exitCode = result.matches.length > 0 ? EXIT.done : EXIT.negative;
  process.stdout.write(json ? printableJson(result) : renderLookup(name, result, terminalStyle()));
}
