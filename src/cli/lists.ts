import { InvalidArgumentError } from 'commander';
import { COLUMN_IDS, type ColumnId, isColumnId } from '../schema/columns.ts';
import { unique } from '../util/collections.ts';

/** Collects a list option, whether its values are given apart, with commas or by repeating it. */
export function collectNames(value: string, earlier: readonly string[] = []): string[] {
  const names = value.split(',').filter(Boolean);
  // An unset variable in a CI script would otherwise filter out everything, and pass.
  if (names.length === 0) throw new InvalidArgumentError('It is empty.');
  return unique([...earlier, ...names]);
}

export function parseColumn(value: string): ColumnId {
  const id = value.toLowerCase();
  if (!isColumnId(id)) throw new InvalidArgumentError(`The columns are ${COLUMN_IDS.join(', ')}.`);
  return id;
}

export function collectColumns(value: string, earlier: readonly ColumnId[] = []): ColumnId[] {
  return collectNames(value.toLowerCase(), earlier).map(parseColumn);
}
