import { BUILTIN, DERIVED_ASSIGNMENT } from '../../bindings/python/fallbacks.ts';
import type { Evidence, Origin, Status } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { isNewer } from '../../util/order.ts';
import { STAND_IN } from '../align/class-status.ts';
import type { Placed, Side } from '../align/side.ts';
import { familyOf } from '../align/witnesses.ts';
import { type Aspect, type Change, type RowView, type Rule, type Verdict, valuesOf } from './rule.ts';

type Cells = Map<Side, { status: Status; evidence: Evidence }>;

interface Subject {
  origin: Origin;
  since: string | undefined;
}

const COMPILED_OUT = 'compiled-out';

/** Python's `object` has these, and what they print is no part of an API. */
const EVERY_OBJECT_HAS = new Set(['__repr__', '__str__']);

/** Kinds that only some languages have a use for: that the others lack them is idiom. */
function isLanguageFeature({ facts }: RowView): boolean {
  const { kind } = facts.model;
  return kind === 'typedef' || kind === 'macro' || kind === 'property' || /^(?:operator=|__\w+__)$/.test(facts.name);
}

function patternOf(member: ApiMember): string | undefined {
  if (member.qualifiers?.includes('compat')) return 'qt3-support';
  if (member.kind === 'flags') return 'flags-types';
  if (/iterator$/.test(member.result ?? '')) return 'stl-iterators';
  if (/^(?:int|qreal|float) ?&$/.test(member.result ?? '')) return 'reference-accessors';
  if (/^(?:to|from)(?:CG|CF|NS|H[A-Z]{3})/.test(member.name)) return 'platform-conversions';
  if (member.name === 'qHash') return 'hashing';
  return member.qualifiers?.includes('protected') ? 'protected-members' : undefined;
}

function presence(cells: Cells, { origin, since }: Subject, counts: (side: Side) => boolean): Aspect {
  const values = valuesOf(cells, ({ status }, side) => (status === 'unknown' || !counts(side) ? undefined : status));
  const lacking = [...cells].filter(([side]) => values.get(side) === 'absent');
  const having = [...values.keys()].filter((side) => values.get(side) === 'present');
  const predates = (side: Side): boolean =>
    origin === 'newer'
      ? values.get(side) === 'present' ||
        having.every((other) => isNewer(other.column.qtVersion, side.column.qtVersion))
      : since !== undefined && values.get(side) === 'absent' && isNewer(since, side.column.qtVersion);
  const shown = lacking.filter(([side]) => !side.hidden);
  return {
    about: '',
    values,
    byVersion: new Set([...values.keys()].filter(predates)),
    evidence: shown.every(([, cell]) => cell.evidence === 'measured') ? 'measured' : 'documented',
  };
}

/** Qt 5's docs list what was deprecated in 5.0, though its headers declare that only on request. */
function isCompiledOut({ placed, facts, comparison }: RowView): boolean {
  const isQt5 = ({ binding }: { binding: string }): boolean => binding === 'qt5';
  const members = [...placed].find(([side]) => isQt5(side.column))?.[1];
  if (!members?.every(({ member }) => member.deprecated && member.kind !== 'macro' && member.kind !== 'property'))
    return false;
  const [{ owner }] = members as [Placed];
  return comparison.witnesses(owner.name, []).some(isQt5) && !facts.witnesses.some(isQt5);
}

function rowPresence(view: RowView): Aspect {
  const { placed, cells, facts } = view;
  const languages = new Set([...placed.keys()].map((side) => side.binding.language));
  const isQt3Support = [...placed.values()].flat().every(({ member }) => member.qualifiers?.includes('compat'));
  const isIdiom = isQt3Support || isLanguageFeature(view);
  const counts = (side: Side): boolean => !isIdiom || languages.has(side.binding.language);
  return { ...presence(cells, facts, counts), pattern: isCompiledOut(view) ? COMPILED_OUT : patternOf(facts.model) };
}

function judge({ key, row, difference, from, to }: Change): Verdict {
  if (from.value === 'absent') {
    return {
      rule: 'added',
      severity: 'info',
      message: `${key} is in ${to.column.label} but not in ${from.column.label}.`,
    };
  }
  // Code that uses these mostly goes on working, in another way.
  const survivable =
    /^(?:__\w+__|qHash)$/.test(row?.name ?? '') ||
    [DERIVED_ASSIGNMENT, STAND_IN, BUILTIN].includes(to.cell.reason ?? '');
  if (difference.pattern === COMPILED_OUT && from.column.binding === 'qt5') {
    const message = `${key} is absent in ${to.column.label}, and a default build of ${from.column.label} lacks it too.`;
    return { severity: 'info', message };
  }
  const sameFamily = familyOf(from.column.binding) === familyOf(to.column.binding);
  return {
    rule: sameFamily ? 'absent' : undefined,
    evidence: to.cell.evidence,
    severity: survivable ? 'warning' : 'error',
    message: `${key} is absent in ${to.column.label}${to.cell.reason ? `: ${to.cell.reason}` : ''}.`,
  };
}

export const absent: Rule = {
  id: 'absent',
  title: 'Absent',
  reason: 'A class or member is missing from a source that was read whole, bases included.',
  ofClass: ({ facts, cells }) => (facts.origin === 'binding-only' ? [] : [presence(cells, facts, () => true)]),
  ofRow: (view) => (view.facts.origin === 'binding-only' ? [] : [rowPresence(view)]),
  judge,
};

export const bindingOnly: Rule = {
  id: 'binding-only',
  title: 'Binding only',
  reason: "A binding's own addition, which C++ does not have and other bindings may not.",
  ofClass: ({ facts, cells }) => (facts.origin === 'binding-only' ? [presence(cells, facts, () => true)] : []),
  ofRow: (view) =>
    view.facts.origin === 'binding-only' && !EVERY_OBJECT_HAS.has(view.facts.name) ? [rowPresence(view)] : [],
  judge,
};

export const added: Rule = {
  id: 'added',
  title: 'Added',
  reason: 'The target has a class, member or overload that the source lacks. It breaks nothing.',
};
