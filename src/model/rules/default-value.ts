import { languageOf } from '../../bindings/languages.ts';
import type { Argument } from '../signatures/parameter-table.ts';
import { type Rule, valuesOf } from './rule.ts';
import { parameterAspects, parameterName } from './signature-aspects.ts';

export const REQUIRED = 'lacking';
const UNSTATED = 'given';

/** Only literals are compared: an expression can be spelled in too many ways, and stubs give none. */
function literalOf({ param, type }: Argument): string | undefined {
  const text = param.default?.toLowerCase() ?? '';
  if (type.name === 'bool') return text === 'true' || text === 'false' ? text : undefined;
  const isNumber = (type.name === 'int' || type.name === 'float') && !type.writable && /^-?\d+(?:\.\d*)?f?$/.test(text);
  return isNumber ? String(Number.parseFloat(text)) : undefined;
}

export const defaultValue: Rule = {
  id: 'default-value',
  title: 'Default value',
  reason: 'An argument may be left out in one column only, or stands for another value when it is.',
  ofRow: (view) =>
    parameterAspects(view, 'The default of', ({ bySide }, { rows }) => {
      // Stubs lose the defaults in front of a parameter that the binding drops.
      if (rows.some(({ implied }) => implied) || view.facts.model.kind === 'signal') return undefined;
      const comparable = [...bySide].filter(([side]) => languageOf(side.binding).hasDefaultArguments);
      // With no default anywhere, a shorter call is a matter of overloads.
      if (comparable.every(([, { param }]) => param.default === undefined)) return undefined;
      const literals = valuesOf(comparable, literalOf);
      const agreed = new Set(literals.values()).size <= 1;
      return valuesOf(comparable, ({ omittable }, side) => {
        if (!omittable) return REQUIRED;
        return agreed ? ([...literals.values()][0] ?? UNSTATED) : literals.get(side);
      });
    }),
  judge: (change) => {
    const { key, from, to } = change;
    const subject = `${parameterName(change)} of ${key}`;
    if (from.value === REQUIRED) return { severity: 'info', message: `${subject} is optional in ${to.column.label}.` };
    const advice = from.value === UNSTATED ? 'Pass it explicitly' : `Pass ${from.value} explicitly`;
    if (to.value === REQUIRED)
      return { severity: 'error', message: `${subject} is required in ${to.column.label}.`, advice };
    return {
      severity: 'warning',
      message: `${subject} defaults to ${to.value} in ${to.column.label}, not ${from.value}.`,
      advice,
    };
  },
};
