import type { Row } from './rows.ts';

/** A real Qt that is ready to run cases. */
export interface Target {
  /** How Qt is reached: `C++` or `PyQt6`. */
  through: string;
  /** The minor version, such as `6.4`. */
  version: string;
  rows: Row[];
  /** Whether the driver itself tells which cases have undefined behaviour. */
  sanitised: boolean;
  /** Takes a line for each case; gives Qt's full version, then a line for each outcome. */
  run(input: string): string;
}
