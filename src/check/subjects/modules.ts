import type { Attribute, Import } from '../python/syntax.ts';
import type { Problem } from './port.ts';
import type { Review } from './review.ts';

/** A module of the binding, where an import or an attribute of the package names it. */
export interface ModuleMention {
  name: string;
  at: number;
  /** The imports that fail without it. */
  entries: Import[];
}

export function moduleNamed({ inference }: Review, expression: Import | Attribute): ModuleMention | undefined {
  if (expression.kind === 'attribute') {
    const { name, at, object } = expression;
    return inference.of(object).kind === 'package' ? { name, at, entries: [] } : undefined;
  }
  const { steps, statement } = expression;
  if (!steps[1] || inference.modules.stepsOf(expression)[0]?.kind !== 'package') return undefined;
  return { ...steps[1], entries: steps.length > 2 && statement.module ? statement.names : [expression] };
}

/** An error about a package or a module, of which the model has no row. */
export function importError(problem: Omit<Problem, 'severity'>): Problem {
  return { severity: 'error', evidence: 'documented', cause: 'binding', raises: 'ImportError', ...problem };
}
