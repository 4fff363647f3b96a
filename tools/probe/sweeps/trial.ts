import type { ClassEntry, MemberRow } from '../../../src/schema/model.ts';
import type { Pattern } from '../patterns.ts';
import type { PythonColumn } from '../runtimes.ts';

/** One question put to every Python binding that has what it asks about. */
export interface Trial {
  key: string;
  pattern: Pattern;
  /** Tells the trials of one pattern on one key apart. Those that differ in brackets alone are of one kind. */
  variant?: string;
  /** Undefined where the column lacks the member. */
  snippet(column: PythonColumn): string | undefined;
  /** Where this fails, or all of these, the binding lacks more than the trial is about, and is left out. */
  control?(column: PythonColumn): string | string[] | undefined;
  /** What matters in a result that is no failure. By default, all of it. */
  verdict?(result: string, control: string | undefined): string;
}

/** The name under which a column offers a member on this very class, if it does. */
export function nameIn(row: MemberRow, column: PythonColumn): string | undefined {
  const cell = row.columns[column];
  return cell?.status === 'present'
    ? (cell.names.find((name) => name === row.name) ?? cell.forms[0]?.member.name)
    : undefined;
}

export function isPresent(entry: ClassEntry, column: PythonColumn): boolean {
  return entry.columns[column]?.status === 'present';
}

/** For a trial that asks only whether something is taken, and then means what the control does. */
export function likeControl(result: string, control: string | undefined): string {
  return result === control ? 'taken' : 'taken otherwise';
}
