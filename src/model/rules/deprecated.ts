import type { ApiMember } from '../../schema/snapshot.ts';
import type { Placed, Side } from '../align/side.ts';
import { type Aspect, type RowView, type Rule, valuesOf } from './rule.ts';
import { signatureAt } from './signature-aspects.ts';

const [DEPRECATED, CURRENT] = ['deprecated', 'current'];

function stateOf(members: readonly Pick<ApiMember, 'deprecated'>[]): string {
  return members.every((member) => member.deprecated) ? DEPRECATED : CURRENT;
}

/** Bindings seldom repeat Qt's deprecations, so one that is silent takes the state of the Qt beneath. */
function withQtBeneath(stated: Map<Side, string>): Pick<Aspect, 'about' | 'values' | 'evidence'> {
  const inCpp = (side: Side): string | undefined =>
    [...stated].find(([other]) => other.binding.id === side.binding.cppColumn)?.[1];
  const values = valuesOf(stated, (value, side) =>
    side.isCpp || value === DEPRECATED ? value : (inCpp(side) ?? value),
  );
  const documented = [...stated].some(([side, value]) => !side.hidden && value === DEPRECATED);
  return { about: '', values, evidence: documented ? 'documented' : 'inferred' };
}

function rowAspects({ placed, overloads }: RowView): Aspect[] {
  if (![...placed.values()].some((members) => members.some(({ member }) => member.deprecated))) return [];
  // A class may deprecate all its own overloads in favour of those that it inherits.
  const usable = (members: Placed[], side: Side): ApiMember[] =>
    [...members, ...overloads.flatMap(({ covers }) => covers.get(side)?.placed ?? [])].map(({ member }) => member);
  const whole = withQtBeneath(valuesOf(placed, (members, side) => stateOf(usable(members, side))));
  const partial = overloads.map(({ members, subject, index }): Aspect => {
    const current = [...members].filter(([side]) => whole.values.get(side) === CURRENT);
    const stated = valuesOf(current, (candidates) => stateOf(candidates.map(({ placed }) => placed.member)));
    // One overload of a binding often serves several of C++, so its silence says nothing.
    const values = valuesOf(stated, (value, side) => (side.isCpp || value === DEPRECATED ? value : undefined));
    return { about: `The overload ${subject} is`, values, subject, overload: index };
  });
  return [whole, ...partial];
}

export const deprecated: Rule = {
  id: 'deprecated',
  title: 'Deprecated',
  reason: 'It still exists, but its docs, or those of the Qt beneath, say not to use it.',
  ofClass: ({ cells }) => [
    withQtBeneath(valuesOf(cells, (cell) => (cell.status === 'present' ? stateOf([cell]) : undefined))),
  ],
  ofRow: rowAspects,
  judge: (change) => {
    const { key, to } = change;
    if (to.value !== DEPRECATED) return undefined;
    const what = signatureAt(change, to);
    const stated =
      to.cell.deprecated ?? change.row?.columns[to.column.id]?.forms.some(({ member }) => member.deprecated);
    return {
      evidence: stated ? 'documented' : 'inferred',
      severity: 'warning',
      message: `${what ? `The overload ${what}` : key} is deprecated in ${to.column.label}.`,
    };
  },
};
