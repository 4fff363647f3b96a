import { convert, templateOf } from '../fix/convert.ts';
import { Draft } from '../fix/draft.ts';
import { calleeOf } from '../infer/callees.ts';
import { chosen, tryOverloads } from '../infer/overloads.ts';
import { argumentsInTarget, written } from '../subjects/calls.ts';
import { conversionOf } from '../subjects/mismatch.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

export const propertyKeyword: Rule = {
  id: 'property-keyword',
  reports: ['parameter-type'],
  reason: "A constructor's keyword sets a property with a value that the target's setter does not take.",
  qtCall(call, review, use) {
    const { port, target, label } = review;
    const { holder, name } = call.member;
    if (name !== '__init__' || !('entry' in holder) || !call.args.some(({ keyword }) => keyword)) return undefined;
    const parameters = calleeOf(target, holder, name)?.forms.flatMap(({ member }) => member.params ?? []) ?? [];
    return argumentsInTarget(port, call).flatMap(({ keyword, value, at }, index) => {
      if (!keyword || parameters.some((each) => each.name === keyword && each.passing !== 'keyword-only')) return [];
      const setter = calleeOf(
        target,
        { entry: holder.entry, isInstance: true },
        `set${keyword.replace(/^./, (first) => first.toUpperCase())}`,
      );
      if (!setter || chosen(tryOverloads(setter, [{ at, value }])).length > 0) return [];
      const [conversion] = setter.forms.flatMap(
        ({ member }) => conversionOf(setter, value, member.params?.[0]?.type) ?? [],
      );
      // Qt itself converts numbers and geometry for a property.
      const isOfEnums = value.kind === 'enum-value' || conversion?.gives.kind === 'enum-value';
      if (!conversion || !(isOfEnums || typeName(value) === 'QKeyCombination')) return [];
      const argument = written(call, index);
      return port.error(setter, {
        rule: 'parameter-type',
        subject: `${keyword}=${typeName(value)}`,
        at,
        end: argument.end,
        raises: 'TypeError',
        message: `The property ${keyword} does not take ${typeName(value)} in ${label}.`,
        advice: `Pass ${templateOf(conversion)}`,
        fix: convert(review, new Draft(review, use), argument.value, conversion).done(),
      });
    });
  },
};
