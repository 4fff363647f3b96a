import { type Rule, valuesOf } from './rule.ts';
import { callAdvice, parameterAspects, parameterName } from './signature-aspects.ts';

export const NOT_TAKEN = 'not taken';

export const parameterMissing: Rule = {
  id: 'parameter-missing',
  title: 'Parameter missing',
  reason: 'An overload takes a parameter in one column that it does not take in another.',
  ofRow: (view) =>
    parameterAspects(view, 'The parameter', (parameter, { forms, doesWithout, takesElsewhere }) => {
      const { bySide, implied } = parameter;
      if (implied || bySide.size === forms.size || /^(?:qHash$|operator\W)/.test(view.facts.name)) return undefined;
      // What the others write through may come back as a result, which is a matter of result shape.
      const written = [...bySide].find(([side, { type }]) => side.isCpp && type.writable)?.[1].type;
      const values = valuesOf(forms, ({ shape, placed }, side) => {
        const own = bySide.get(side);
        if (own) return own.omittable || doesWithout(side, parameter) ? 'optional' : 'required';
        // It has only changed its place.
        if (shape.slots.some(({ param }) => param.name === parameter.name)) return undefined;
        const result = view.comparison.types.resolve(side.binding, placed.member.result, view.classKey);
        const returned = written && (result.name === 'tuple' || result.name === written.name);
        return shape.variadic || returned || takesElsewhere(side, parameter) ? undefined : NOT_TAKEN;
      });
      return [...values.values()].includes(NOT_TAKEN) ? values : undefined;
    }),
  judge: (change) => {
    const { key, from, to } = change;
    const name = parameterName(change);
    const advice = callAdvice(change);
    if (to.value === NOT_TAKEN) {
      const severity = from.value === 'required' ? 'error' : 'warning';
      return { severity, message: `${key} does not take ${name} in ${to.column.label}.`, advice };
    }
    // Between two columns that take it, its being required is a matter of its default.
    if (from.value !== NOT_TAKEN) return undefined;
    const message = `${key} also takes the ${to.value} parameter ${name} in ${to.column.label}.`;
    return { severity: to.value === 'required' ? 'error' : 'info', message, advice };
  },
};
