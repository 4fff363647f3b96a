import type { Difference } from '../schema/model.ts';
import { append } from '../util/collections.ts';
import type { Comparison } from './align/comparison.ts';
import type { Side } from './align/side.ts';
import { RULES } from './rules/index.ts';
import type { Aspect, Rule } from './rules/rule.ts';

/** The Qt version is the cause if every binding only does what the C++ of its own version does. */
function causeOf({ values, byVersion }: Aspect, shown: readonly Side[], comparison: Comparison): Difference['cause'] {
  const followsQt = (side: Side): boolean => {
    const cpp = side.isCpp ? side : comparison.cppOf(side.binding.id);
    return (byVersion?.has(side) ?? false) || (cpp !== undefined && values.get(cpp) === values.get(side));
  };
  return shown.every(followsQt) ? 'qt-version' : 'binding';
}

function differenceOf(rule: Rule, aspect: Aspect, comparison: Comparison): Difference | undefined {
  const { values, about, subject, overload, parameter, pattern, trials } = aspect;
  if (new Set(values.values()).size < 2) return undefined;
  const shown = comparison.visible.filter((side) => values.has(side));
  const byValue = new Map<string, Side[]>();
  for (const side of shown) append(byValue, values.get(side) ?? '', side);
  if (byValue.size < 2) return undefined;

  const clauses = [...byValue].map(
    ([value, sides]) => `${value} in ${sides.map(({ column }) => column.label).join(', ')}`,
  );
  const message = `${about}${/^The .*(?<! is)$/.test(about) ? ' is' : ''} ${clauses.join('; ')}.`.trimStart();
  return {
    rule: rule.id,
    subject,
    columns: shown.map(({ column }) => column.id),
    groups: [...byValue].map(([value, sides]) => ({ columns: sides.map(({ column }) => column.id), value })),
    evidence: aspect.evidence ?? 'documented',
    cause: causeOf(aspect, shown, comparison),
    message: message.charAt(0).toUpperCase() + message.slice(1),
    overload,
    parameter,
    pattern,
    trials,
  };
}

/** Asks every rule for its aspects, and keeps those in which the visible columns disagree. */
export function findDifferences(aspectsOf: (rule: Rule) => Aspect[] | undefined, comparison: Comparison): Difference[] {
  const differences: Difference[] = [];
  for (const rule of RULES) {
    for (const aspect of aspectsOf(rule) ?? []) {
      const difference = differenceOf(rule, aspect, comparison);
      if (difference) differences.push(difference);
    }
  }
  return differences;
}
