/** Code, what is found in it as `severity rule key` with `;` between findings, and the code after the fix, if any. */
export type Row = [code: string, found: string, fixed?: string];

/**
 * The cases of a rule on one route. Code without an import gets star imports of QtCore, QtGui and QtWidgets.
 * The package's own finding is left out, but for its own rule.
 */
export interface Table {
  route: [from: string, to: string];
  valid?: string[];
  /** `--fix` gives the fixed code, and leaves the code as it is where there is none. */
  invalid?: Row[];
  /** Only `--unsafe-fixes` gives the fixed code. */
  unsafe?: Row[];
}
