import { convert, templateOf } from '../fix/convert.ts';
import { Draft } from '../fix/draft.ts';
import { calleeOf } from '../infer/callees.ts';
import { isVirtual } from '../infer/parameters.ts';
import { isIntEnum, valueOfType } from '../infer/qt-values.ts';
import { lostInt } from '../subjects/in-target.ts';
import { conversionOf } from '../subjects/mismatch.ts';
import { operandOf } from '../subjects/operands.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Rule } from './rule.ts';

export const overrideResult: Rule = {
  id: 'override-result',
  reports: ['result-type'],
  reason: 'An override returns an int where Qt wants an enum, or the reverse.',
  function(definition, review, use) {
    const { inference, source, target, port, label } = review;
    const member = definition.returns.length > 0 && source.qtMajor < target.qtMajor && inference.overridden(definition);
    const callee = member && isVirtual(source, member) ? calleeOf(target, member.holder, member.name) : undefined;
    const [form, ...others] = callee?.forms ?? [];
    if (!member || !callee || !form || others.length > 0) return undefined;
    const wanted = valueOfType(target, form.member.result, callee.owner);
    return definition.returns.flatMap((returned) => {
      const { value } = operandOf(port, returned);
      const isWrong =
        wanted.kind === 'enum-value'
          ? typeName(value) === 'int' && isIntEnum(target, wanted.member) === false
          : typeName(wanted) === 'int' && lostInt(port, value);
      const conversion = isWrong && conversionOf(callee, value, form.member.result);
      if (!conversion) return [];
      return port.error(member, {
        rule: 'result-type',
        subject: 'override',
        at: returned.start,
        end: returned.end,
        message: `An override of ${member.row?.key} must return ${typeName(wanted)} in ${label}, and not ${typeName(value)}.`,
        advice: `Return ${templateOf(conversion)}`,
        fix: convert(review, new Draft(review, { ...use, expression: returned }), returned, conversion).done(),
      });
    });
  },
};
