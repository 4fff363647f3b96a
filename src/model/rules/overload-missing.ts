import { isOperatorName } from '../../bindings/cpp/index.ts';
import { isNewer } from '../../util/order.ts';
import type { Side } from '../align/side.ts';
import { isCopy } from '../signatures/overloads.ts';
import { type Aspect, type OverloadView, type RowView, type Rule, valuesOf } from './rule.ts';
import { signatureAt } from './signature-aspects.ts';

/** Sources list copy constructors, operators and signal overloads too unevenly to hold one binding against another. */
function isUnevenlyListed({ facts }: RowView, { seed }: OverloadView): boolean {
  const implicit = isCopy(seed) || (facts.model.kind === 'constructor' && seed.shape.slots.length === 0);
  return implicit || isOperatorName(facts.name) || facts.name === 'qHash' || facts.model.kind === 'signal';
}

function aspectOf(view: RowView, overload: OverloadView): Aspect {
  const having = [...overload.members.keys()];
  const inCpp = having.some((side) => side.isCpp);
  const uneven = isUnevenlyListed(view, overload);
  const comparable = (side: Side): boolean => {
    if (uneven) return having.some((other) => !other.hidden && other.binding === side.binding);
    // An overload that C++ lacks is one language's convenience.
    if (!inCpp) return having.some((other) => other.binding.language === side.binding.language);
    // A binding of the same Qt that takes the call shows that the C++ docs only leave it out.
    return (
      !side.isCpp ||
      ![...having, ...overload.covers.keys()].some(
        (other) => !other.isCpp && other.binding.cppColumn === side.binding.id,
      )
    );
  };
  const { since = '', qualifiers } = overload.seed.placed.member;
  const values = valuesOf(view.placed, (_, side) => {
    // What Qt 4 kept for Qt 3 code is gone since, and only by chance fits a later overload.
    if (qualifiers?.includes('compat') && side.binding.cppColumn !== 'qt4' && !side.isCpp) return undefined;
    if (overload.members.has(side) || overload.covers.has(side)) return 'present';
    return view.complete.has(side) && !overload.doubtful.has(side) && comparable(side) ? 'missing' : undefined;
  });
  const byVersion = new Set([...values.keys()].filter((side) => isNewer(since, side.column.qtVersion)));
  return {
    about: `The overload ${overload.subject} is`,
    values,
    byVersion,
    subject: overload.subject,
    overload: overload.index,
  };
}

export const overloadMissing: Rule = {
  id: 'overload-missing',
  title: 'Overload missing',
  reason: 'The member exists, but none of its overloads, own or inherited, takes these arguments.',
  ofRow: (view) => (view.overloads.length > 1 ? view.overloads.map((overload) => aspectOf(view, overload)) : []),
  judge: (change) => {
    const { from, to } = change;
    if (from.value === 'missing') {
      return { rule: 'added', severity: 'info', message: `${to.column.label} also has ${signatureAt(change, to)}.` };
    }
    // No advice: the nearest overload may do something else. The replacements say what does the same.
    return { severity: 'error', message: `${to.column.label} has no overload for ${signatureAt(change, from)}.` };
  },
};
