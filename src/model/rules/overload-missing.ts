import { isOperatorName } from '../../bindings/cpp/index.ts';
import { isNewer } from '../../util/order.ts';
import type { Side } from '../align/side.ts';
import { isCopy } from '../signatures/overloads.ts';
import { type Aspect, type OverloadView, type RowView, type Rule, valuesOf } from './rule.ts';
import { signatureAt } from './signature-aspects.ts';

export const MISSING = 'missing';

/** Sources list some kinds of overload too unevenly to hold one binding against another. */
function isUnevenlyListed({ facts }: RowView, { seed }: OverloadView, side: Side): boolean {
  // A trial shows whether a binding that runs really lacks the default constructor.
  if (facts.model.kind === 'constructor' && seed.shape.slots.length === 0) return side.measuredModules.size === 0;
  if (seed.placed.member.kind === 'signal') return !side.isCpp || !seed.side.isCpp;
  // A getter that shares its name with a signal is hidden by it in a binding's listing.
  if (facts.model.kind === 'signal') return !side.isCpp;
  return seed.placed.member.kind === 'macro' || isCopy(seed) || isOperatorName(facts.name) || facts.name === 'qHash';
}

/** Whether a side's silence on an overload says that it lacks it. */
function isComparable(view: RowView, overload: OverloadView, side: Side): boolean {
  const having = [...overload.members.keys()];
  if (isUnevenlyListed(view, overload, side))
    return having.some((other) => !other.hidden && other.binding === side.binding);
  // An overload that C++ lacks is one language's convenience.
  if (!having.some((other) => other.isCpp))
    return having.some((other) => other.binding.language === side.binding.language);
  // A binding of the same Qt that takes the call shows that the C++ docs only leave it out.
  const takers = [...having, ...overload.covers.keys()];
  return !takers.some((other) => !other.isCpp && other.binding.cppColumn === side.binding.id);
}

function stateIn(view: RowView, overload: OverloadView, side: Side): string | undefined {
  // What Qt 4 kept for Qt 3 code is no loss in a binding, and only by chance fits a later overload.
  const isQt3Support = overload.seed.placed.member.qualifiers?.includes('compat');
  if (isQt3Support && !side.isCpp && side.binding.cppColumn !== 'qt4') return undefined;
  if (overload.members.has(side) || overload.covers.has(side)) return 'present';
  if (isQt3Support && !side.isCpp) return undefined;
  const isSignal = overload.seed.placed.member.kind === 'signal';
  // A connection names a signal's overload by its exact types, so no conversion helps.
  const isSure = view.complete.has(side) && (isSignal || !overload.doubtful.has(side));
  if (isSure && isComparable(view, overload, side)) return MISSING;
  // Most stubs give a signal no parameters, but it has the overloads of the Qt beneath.
  const cpp = isSignal && !side.isCpp && view.comparison.cppOf(side.binding.id);
  const beneath = cpp ? stateIn(view, overload, cpp) : undefined;
  return beneath === MISSING || !view.complete.has(side) ? beneath : undefined;
}

function aspectOf(view: RowView, overload: OverloadView): Aspect {
  const { since = '' } = overload.seed.placed.member;
  const values = valuesOf(view.placed, (_, side) => stateIn(view, overload, side));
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
    const { key, from, to, difference } = change;
    const stated = signatureAt(change, from.value === MISSING ? to : from);
    const isSignal = stated === undefined || change.row?.kind === 'signal';
    const overload = (!isSignal && stated) || `${key}${difference.subject}`;
    const evidence = isSignal && to.column.language !== 'cpp' ? 'inferred' : undefined;
    if (from.value === MISSING)
      return { rule: 'added', severity: 'info', message: `${to.column.label} also has ${overload}.` };
    // No advice: the nearest overload may do something else. The replacements say what does the same.
    return { severity: 'error', message: `${to.column.label} has no overload for ${overload}.`, evidence };
  },
};
