import type { Difference } from '../../schema/model.ts';
import { groupBy } from '../../util/collections.ts';

/** One result, and the real bindings that gave it. */
export interface Recorded {
  /** As the first of the bindings spells it. It may do what JavaScript cannot, such as pass keyword arguments. */
  expression?: string | undefined;
  result: string;
  bindings: string[];
}

export interface Example {
  code: string;
  recorded?: Recorded[];
}

/** A difference as something to run. Only what was measured counts as recorded. */
export function exampleOf({ behaviour }: Difference, labelOf: (column: string) => string): Example | undefined {
  if (!behaviour?.playground) return undefined;
  const measured = behaviour.observations.filter(({ evidence }) => evidence === 'measured');
  const recorded = [...groupBy(measured, ({ result }) => result)].map(([result, alike]) => ({
    expression: alike[0].expression,
    result,
    bindings: alike.map(({ column, version }) => (version ? `${labelOf(column)} (${version})` : labelOf(column))),
  }));
  return { code: behaviour.playground, recorded };
}
