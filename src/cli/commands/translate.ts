import { readFileSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import type { ColumnId } from '../../schema/columns.ts';
import { UserError } from '../../schema/errors.ts';
import { causeOf } from '../../store/file-errors.ts';
import type { Remark } from '../../translate/index.ts';
import { printable } from '../../util/printable.ts';
import { EXIT } from '../exit.ts';
import { parseColumn } from '../lists.ts';
import { leaveWasmUnoptimised } from '../optimise-less.ts';

const EXAMPLES = `
What cannot be translated stays as a comment marked UNTRANSLATED, and gives exit 1.

Examples:
  qt-rosetta translate snippet.cpp --from qt6 --to pyside6
  qt-rosetta translate *.h *.cpp --from qt5 --to pyqt6 > app.py
  echo 'label->setAlignment(Qt::AlignCenter);' | qt-rosetta translate - --from qt6 --to pyqt6`;

/** No character takes more. */
const BYTES_PER_CHARACTER = 4;

export function registerTranslate(program: Command): void {
  program
    .command('translate')
    .description("Translate C++ that uses Qt into a binding's language")
    .argument('<file...>', 'C++ files or fragments, which become one program; - reads standard input')
    .requiredOption('--from <column>', 'the Qt that it was written for: qt5 or qt6', parseColumn)
    .requiredOption('--to <column>', 'a Python binding of Qt 5 or 6, QtJambi or Rust', parseColumn)
    .addHelpText('after', EXAMPLES)
    .action(runTranslate);
}

/** UTF-8 unless a byte-order mark says otherwise. What is not valid UTF-8 is taken for Windows-1252. */
function decode(bytes: Buffer): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder('windows-1252').decode(bytes);
  }
}

async function bytesOf(file: string, limit: number): Promise<Buffer | undefined> {
  if (file !== '-') return statSync(file).size > limit ? undefined : readFileSync(file);
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limit) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

async function read(file: string, characters: number): Promise<{ name: string; text: string }> {
  const name = file === '-' ? 'standard input' : file;
  const bytes = await bytesOf(file, characters * BYTES_PER_CHARACTER).catch((error: unknown) => {
    throw new UserError(`Cannot read ${name}: ${causeOf(error)}.`);
  });
  if (!bytes) throw new UserError(`${name} has more than ${characters} characters. Translate it in parts.`);
  const text = decode(bytes).replace(/\r\n?/g, '\n');
  if (text.includes('\0')) throw new UserError(`${name} is not text.`);
  return { name, text };
}

async function runTranslate(files: string[], options: { from: ColumnId; to: ColumnId }): Promise<void> {
  await leaveWasmUnoptimised();
  const { LIMITS, translate } = await import('../../translate/index.ts');
  // Headers come first, as a compiler would meet them.
  const ordered = files.toSorted((a, b) => Number(/\.h\w*$/i.test(b)) - Number(/\.h\w*$/i.test(a)));
  const inputs = await Promise.all(ordered.map((file) => read(file, LIMITS.characters)));
  const names = inputs.map(({ name }) => name).join(', ');
  const text = inputs.map((input) => input.text).join('\n');
  if (text.trim() === '') throw new UserError(`There is no code in ${names}.`);
  const { code, untranslated, notes } = translate(text, { ...options, name: names });
  const placeOf = (line: number, [input, ...rest] = inputs): string => {
    const length = input?.text.split('\n').length ?? 0;
    return line > length && rest.length > 0 ? placeOf(line - length, rest) : `${input?.name}:${line}`;
  };
  const report = (kind: string, { line, message }: Remark): void =>
    console.error(printable(`${placeOf(line)}: ${kind}: ${message}`));
  process.stdout.write(code);
  for (const each of notes) report('note', each);
  for (const each of untranslated) report('untranslated', each);
  process.exitCode = untranslated.length > 0 ? EXIT.negative : EXIT.done;
}
