import { type EntryOf, type Target, writeProgram } from '../../../src/code/index.ts';
import { parseProgram } from '../../../src/code/parse.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { UserError } from '../../../src/schema/errors.ts';
import type { Snippet } from './runner.ts';

/** A case in a column's language. Undefined if the column lacks one of its members. */
export function writeCase(
  code: string,
  entryOf: EntryOf,
  id: ColumnId,
  writer?: Target['writer'],
): Snippet | undefined {
  try {
    const { statements, result } = parseProgram(code);
    const program = writeProgram(statements, result, { column: { id, binding: id }, entryOf, writer });
    return program && { statements: program.statements, result: program.text };
  } catch (error) {
    if (!(error instanceof UserError || error instanceof SyntaxError)) throw error;
    throw new UserError(`In the case \`${code}\`: ${error.message}`);
  }
}

export function snippetText({ statements, result }: Snippet, separator = ' '): string {
  return [...statements, result].join(separator);
}
