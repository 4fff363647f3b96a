// What the worker sends to the page. It is plain data, and the page treats every string in it as text.

export interface Shape {
  kind: 'point' | 'size' | 'line' | 'rectangle' | 'polygon';
  /** As the class's `components()` gives them. */
  numbers: number[];
}

/** What one statement gave in one version. */
export interface Result {
  text: string;
  failed?: true;
  /** Why C++ does not promise this result. */
  warning?: string;
  shapes: Shape[];
  /** The colours in the result, each as `QColor::rgba` gives it. */
  swatches?: number[];
}

export interface Step {
  source: string;
  /** One for each of the outcome's versions; none where an earlier error ended the run. */
  results: (Result | undefined)[];
}

export interface Results {
  /** Minor versions that agree throughout are one entry: `6.0–6.7`. */
  versions: string[];
  steps: Step[];
}

export type Outcome = Results | { error: string };
