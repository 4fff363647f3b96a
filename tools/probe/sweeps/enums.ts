import { isEssential } from '../../../src/model/modules.ts';
import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import { groupBy } from '../../../src/util/collections.ts';
import { PYTHON_COLUMNS, type PythonColumn } from '../runtimes.ts';
import type { Trial } from './trial.ts';

/** The scoped spelling where the column has one, since that is the one that ports. */
export function spellEnumValue(entry: ClassEntry, row: MemberRow, column: PythonColumn): string | undefined {
  const cell = row.columns[column];
  if (cell?.status !== 'present') return undefined;
  const name = cell.names.find((each) => each.includes('.')) ?? cell.names[0];
  const holder = cell.owner ?? entry.columns[column]?.names[0];
  // Other modules repeat names, such as QValueAxis.
  const { module = '' } = cell;
  return `${isEssential(module) || holder === module ? '' : `${module}.`}${holder}.${name}`;
}

/** The value that every source gives it. Some were renumbered in Qt 6. */
function numberOf(row: MemberRow): number | undefined {
  const stated = Object.entries(row.columns)
    .filter(([column]) => !/[14]$/.test(column))
    .flatMap(([, { forms }]) => forms.flatMap(({ member }) => (member.value ? Number(member.value) : [])));
  const [number, other] = new Set(stated.filter(Number.isInteger));
  return other === undefined && number !== undefined && number >= 0 && number < 2 ** 31 ? number : undefined;
}

/** The values that most Python columns have come first. */
export function byAvailability(values: readonly MemberRow[]): MemberRow[] {
  const count = (row: MemberRow): number => PYTHON_COLUMNS.filter((id) => row.columns[id]?.status === 'present').length;
  return values.toSorted((a, b) => count(b) - count(a));
}

export function enumTrials(entry: ClassEntry): Trial[] {
  const values = entry.members.filter((row) => row.kind === 'enum-value' && row.enum);
  return [...groupBy(values, (row) => row.enum)].flatMap(([name, rows]) => {
    const key = entry.members.find((row) => row.name === name)?.key;
    if (!key) return [];
    const ranked = byAvailability(rows);
    const [zero, positive] = [ranked.find((row) => numberOf(row) === 0), ranked.find((row) => numberOf(row))];
    const trial = (pattern: Trial['pattern'], row: MemberRow, ask: (value: string) => string): Trial => {
      const control = (column: PythonColumn): string | undefined => spellEnumValue(entry, row, column);
      const snippet = (column: PythonColumn): string | undefined => control(column)?.replace(/.+/, ask);
      return { key, pattern, snippet, control };
    };
    const numbered = positive ?? zero;
    return [
      { ...trial('enum-as-int', numbered ?? ranked[0] ?? rows[0], (value) => `int(${value})`), verdict: () => 'works' },
      ...(numbered ? [trial('enum-equals-int', numbered, (value) => `${value} == ${numberOf(numbered)}`)] : []),
      ...(zero ? [trial('enum-truth', zero, (value) => `bool(${value})`)] : []),
    ];
  });
}
