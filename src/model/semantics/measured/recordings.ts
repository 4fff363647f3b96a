import type { ColumnId } from '../../../schema/columns.ts';
import type { Difference } from '../../../schema/model.ts';
import { behaviourPath, readRecording } from './files.ts';

export interface Runtime {
  version: string;
  qtVersion: string;
}

export interface Outcome {
  column: ColumnId;
  expression: string;
  result: string;
  /** Outcomes of one group count as the same. It is the result where this is left out. */
  group?: string;
  /** It did not run: it follows from the Qt version beneath, or from the column's declarations. */
  inferred?: true;
}

/** One case, or one thing that a sweep or the search found. */
export interface Experiment {
  key: string;
  subject: string;
  title: string;
  pattern?: string;
  note?: string;
  /** Worth showing even if every column agrees. */
  trap?: true;
  cause: Difference['cause'];
  playground?: string;
  outcomes: Outcome[];
  /** What the differential search adds. */
  found?: Pick<NonNullable<Difference['behaviour']>, 'advice' | 'likelihood' | 'reach' | 'since' | 'releases'>;
}

export interface Recording {
  runtimes: Partial<Record<ColumnId, Runtime>>;
  experiments: Experiment[];
}

export const RECORDING_FILES = {
  cases: behaviourPath('recorded/cases.json.gz'),
  sweeps: behaviourPath('recorded/sweeps.json.gz'),
  search: behaviourPath('recorded/search.json.gz'),
} as const;

export function loadRecordings(): Recording[] {
  return Object.values(RECORDING_FILES).map((file) => readRecording<Recording>(file));
}
