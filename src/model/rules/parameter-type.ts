import type { NeutralType } from '../../bindings/binding.ts';
import type { Side } from '../align/side.ts';
import type { Rule } from './rule.ts';
import { callAdvice, clusterTypes, parameterAspects, parameterName } from './signature-aspects.ts';

export const parameterType: Rule = {
  id: 'parameter-type',
  title: 'Parameter type',
  reason: 'A parameter takes another type, beyond the idiom of each language.',
  ofRow: (view) =>
    parameterAspects(view, 'The type of', (parameter, { takesEveryType }) => {
      if (parameter.implied) return undefined;
      const typed = [...parameter.bySide].map(([side, { type }]): [Side, NeutralType] => [side, type]);
      const values = clusterTypes(typed, view.comparison.types);
      if (new Set(values.values()).size < 2) return undefined;
      return new Map([...values].filter(([side]) => !takesEveryType(side, parameter)));
    }),
  judge: (change) => {
    const { from, to } = change;
    const widened =
      (from.value === 'int' && to.value === 'float') || (from.value === 'QWidget' && to.value === 'QObject');
    return {
      severity: widened ? 'info' : 'warning',
      message: `${change.key} takes ${to.value} for ${parameterName(change)} in ${to.column.label}, not ${from.value}.`,
      advice: callAdvice(change),
    };
  },
};
