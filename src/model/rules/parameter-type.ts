import type { NeutralType } from '../../bindings/binding.ts';
import { isOperatorName } from '../../bindings/cpp/index.ts';
import { unique } from '../../util/collections.ts';
import type { Side } from '../align/side.ts';
import { type Rule, valuesOf } from './rule.ts';
import { callAdvice, clusterTypes, parameterAspects, parameterName } from './signature-aspects.ts';

/** Marks the base class of all the other columns' types. */
const ANY = 'any ';

export const parameterType: Rule = {
  id: 'parameter-type',
  title: 'Parameter type',
  reason: 'A parameter takes another type, beyond the idiom of each language.',
  ofRow: (view) =>
    parameterAspects(view, 'The type of', (parameter, { takesEveryType }) => {
      // Sources list an operator's overloads unevenly, so two that are left over need not be one.
      if (parameter.implied || (isOperatorName(view.facts.name) && view.overloads.length > 1)) return undefined;
      const { types } = view.comparison;
      const typed = [...parameter.bySide].map(([side, { type }]): [Side, NeutralType] => [side, type]);
      const values = clusterTypes(typed, types);
      const names = unique(values.values());
      if (names.length < 2) return undefined;
      return valuesOf(values, (name, side) => {
        if (takesEveryType(side, parameter)) return undefined;
        return names.every((other) => types.derivesFrom(other, name)) ? `${ANY}${name}` : name;
      });
    }),
  judge: (change) => {
    const { from, to } = change;
    const widened = (from.value === 'int' && to.value === 'float') || to.value.startsWith(ANY);
    return {
      severity: widened ? 'info' : 'warning',
      message: `${change.key} takes ${to.value} for ${parameterName(change)} in ${to.column.label}, not ${from.value}.`,
      advice: callAdvice(change),
    };
  },
};
