import type { ColumnId } from '../../../src/schema/columns.ts';

/** A case in a column's language. The site shows the parts joined by spaces. */
export interface Snippet {
  /** Each with its closing semicolon. */
  statements: string[];
  result: string;
}

export interface Run {
  /** The binding's version, and that of the Qt it ran on. */
  version: string;
  qtVersion: string;
  /**
   * One for each snippet: `true`, `-0.0`, `"text"`, `QRect(4, 4, 7, 7)`, `QPolygon([QPoint(1, 2)])`,
   * `raises <exception class>`, `crashes`, `hangs` or `does not compile`. Numbers may be spelled in any way that
   * reads back exactly; a Qt value shows the arguments that `python/show.py` gives it.
   */
  results: string[];
}

/** Runs cases on one real binding. */
export interface Runner {
  column: ColumnId;
  /** Installs into .cache/runtimes what is not there yet. Throws a UserError that says what is lacking. */
  setUp(): Promise<void>;
  run(snippets: Snippet[]): Promise<Run>;
}
