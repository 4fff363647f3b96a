// Compares what the columns gave for one call.
import { isFailure } from '../../src/schema/results.ts';
import { groupBy } from '../../src/util/collections.ts';
import { normalResult } from '../probe/results.ts';
import { PYTHON_COLUMNS, type PythonColumn } from '../probe/runtimes.ts';

export type Results = Partial<Record<PythonColumn, string>>;

/** A call that raises is no silent difference, and a hang may be the machine's load. */
const ran = (result?: string): result is string => result !== undefined && !/^(?:raises|hangs)/.test(result);

/** What kind of value a result is. The sweeps count a change of type, once. */
function shapeOf(result: string): string {
  if (/^(?:-?\d|-?inf|nan|\w+\.\w+$|(?!Q[A-Z])[A-Z]\w+\(\d+\)$)/.test(result)) return 'number';
  return /^(?:True|False)$/.test(result)
    ? 'bool'
    : (/^(?:<?Q\w+|\w*['"[({<])/.exec(result)?.[0].replace('"', "'") ?? result);
}

/** The columns that agree, as `pyside2 pyqt5 | pyside6 pyqt6`. Undefined unless they differ in a value. */
export function splitOf(results: Results): string | undefined {
  const columns = PYTHON_COLUMNS.filter((column) => ran(results[column]));
  const values = columns.map((column) => results[column] ?? '');
  if (values.every((value) => value === values[0])) return undefined;
  const shapes = new Set(values.filter((value) => !isFailure(value)).map(shapeOf));
  const groups = [...groupBy(columns, (column) => normalResult(results[column] ?? '')).values()];
  if (groups.length < 2 || shapes.size > 1) return undefined;
  return groups.map((group) => group.join(' ')).join(' | ');
}

export function onlyRan(results: Results): Results {
  return Object.fromEntries(Object.entries(results).filter(([, result]) => ran(result)));
}

export const isOnQt6 = (column: string): boolean => column.endsWith('6');

/** Whether the Qt 5 bindings agree, the Qt 6 bindings agree, and more than one pair of a binding says so. */
export function followsQt(split: string): boolean {
  const groups = split.split(' | ').map((group) => group.split(' '));
  const isOneQt = (group: string[]): boolean => new Set(group.map(isOnQt6)).size === 1;
  return (
    groups.length === 2 &&
    groups.every(isOneQt) &&
    groups.flat().length > 2 &&
    new Set(groups.flat().map(isOnQt6)).size === 2
  );
}

/** Whether the results are the same numbers, but for the digits that a float cannot hold. */
export function differsInLastDigits(results: Results): boolean {
  const number = /-?\d+\.?\d*(?:e[-+]?\d+)?/g;
  const [first = '', ...others] = Object.values(results);
  const numbers = (text: string): number[] => (text.match(number) ?? []).map(Number);
  const expected = numbers(first);
  const isClose = (value: number, index: number): boolean =>
    Math.abs(value - (expected[index] ?? 0)) <= 2e-6 * Math.max(1, Math.abs(value));
  const isAlike = (other: string): boolean =>
    other.replace(number, '') === first.replace(number, '') && numbers(other).every(isClose);
  return /\d\.\d/.test(first) && !first.includes("'") && others.every(isAlike);
}
