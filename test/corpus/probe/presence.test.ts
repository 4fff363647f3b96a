import { expect, it } from 'vitest';
import { openBundledModel } from '../../../src/model/bundled.ts';
import { cellOf } from '../../../src/model/cells.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import { packagePath } from '../../../src/store/package.ts';
import { recordFigure } from '../../../tools/figures/record.ts';
import { PYTHON_COLUMNS, PYTHON_RUNTIMES, pythonExecutable } from '../../../tools/probe/runtimes.ts';
import { runInScratch } from '../../../tools/probe/scratch.ts';

interface Claim {
  key: string;
  present: boolean;
  module?: string;
  path: string;
}

const dotted = (key: string) => key.replaceAll('::', '.');

/** Where a member would be if it existed: under its C++ name, or under what another Python binding calls it. */
function likelyNames(row: MemberRow) {
  if (row.kind === 'constructor' || row.kind === 'destructor' || row.kind === 'property') return [];
  const elsewhere = PYTHON_COLUMNS.flatMap((column) => row.columns[column]?.names ?? []);
  return [...new Set([dotted(row.name), ...elsewhere])];
}

function claimsOf(entry: ClassEntry, column: string): Claim[] {
  const cell = entry.columns[column];
  if (cell?.status === 'absent') return [{ key: entry.key, present: false, path: dotted(entry.key) }];
  if (cell?.status !== 'present') return [];
  const className = entry.kind === 'module' ? entry.key : cell.names[0];
  const ofMembers = entry.members.flatMap((row) => {
    const { status, names, owner, module = cell.module } = cellOf(entry, row, column);
    // PyQt's `pyqtSlot` is a function, which stands for both a class and its constructor.
    const paths =
      status === 'present' ? names.filter((name) => name !== className) : status === 'absent' ? likelyNames(row) : [];
    const present = status === 'present';
    return paths.map((name) => ({
      key: row.key,
      present,
      module: present ? module : undefined,
      path: `${owner ?? className}.${name}`,
    }));
  });
  return [{ key: entry.key, present: true, module: cell.module, path: className ?? '' }, ...ofMembers];
}

it.each(PYTHON_COLUMNS)('shows as present in %s just what exists at run time', async (column) => {
  const claims = openBundledModel()
    .whole()
    .classes.flatMap((entry) => claimsOf(entry, column));
  const script = ['-B', packagePath('test/corpus/probe/exists.py'), PYTHON_RUNTIMES[column].package];
  const paths = JSON.stringify(claims.map(({ module, path }) => [module ?? null, path]));
  const answers: string[] = JSON.parse(await runInScratch(pythonExecutable(column), script, paths));

  const wrong = claims.filter(({ present }, index) => answers[index] === (present ? 'no' : 'yes'));
  const absent = claims.filter(({ present }) => !present).length;
  recordFigure({
    Column: column,
    'Shown as present': claims.length - absent,
    'Shown as absent': absent,
    Wrong: wrong.length,
  });
  // Only classes that moved to a module beyond the three, such as QPrinter, may go unchecked.
  expect(answers.filter((answer) => answer === 'not installed').length).toBeLessThan(100);
  expect(absent).toBeGreaterThan(3000);
  expect(claims.length - absent).toBeGreaterThan(15000);
  expect(
    wrong.map(({ key, present, path }) => `${key} is shown as ${present ? 'present' : 'absent'}: ${path}`),
  ).toEqual([]);
});
