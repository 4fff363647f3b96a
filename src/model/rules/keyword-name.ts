import { languageOf } from '../../bindings/languages.ts';
import { type Rule, valuesOf } from './rule.ts';
import { parameterAspects } from './signature-aspects.ts';

export const POSITIONAL = 'none (positional only)';
/** What stub generators write for a parameter that has no name. */
const INVENTED = /^(?:arg__|a)\d+$/;
/** A name such as `val1` only counts the arguments, so nobody writes it. */
const NUMBERED = /^[a-z]+_*\d+$/;

export const keywordName: Rule = {
  id: 'keyword-name',
  title: 'Keyword name',
  reason: 'An optional argument is passed under another keyword. Python bindings take no other argument by keyword.',
  ofRow: (view) =>
    parameterAspects(view, 'The keyword for', ({ bySide }) =>
      valuesOf(bySide, ({ param }, side) => {
        if (!languageOf(side.binding).hasKeywordArguments || param.default === undefined) return undefined;
        if (INVENTED.test(param.name ?? '')) return undefined;
        return param.passing === 'positional-only' ? POSITIONAL : param.name;
      }),
    ),
  judge: ({ key, from, to }) => {
    if (from.value === POSITIONAL) return undefined;
    const severity = NUMBERED.test(from.value) ? 'info' : 'warning';
    if (to.value === POSITIONAL) {
      const message = `${key} takes no keyword ${from.value} in ${to.column.label}.`;
      return { severity, message, advice: 'Pass it by position' };
    }
    const message = `The keyword ${from.value} of ${key} is ${to.value} in ${to.column.label}.`;
    return { severity, message, advice: `Write ${to.value}=` };
  },
};
