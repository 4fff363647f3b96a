import { BINDINGS } from '../../bindings/index.ts';
import { DERIVED_ASSIGNMENT } from '../../bindings/python/fallbacks.ts';
import type { Evidence, Origin, Status } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { isNewer } from '../../util/order.ts';
import { STAND_IN } from '../align/class-status.ts';
import type { Side } from '../align/side.ts';
import { familyOf } from '../align/witnesses.ts';
import { adviceInQt6 } from '../replacements/index.ts';
import { type Aspect, type Change, type RowView, type Rule, type Verdict, valuesOf } from './rule.ts';

type Cells = Map<Side, { status: Status; evidence: Evidence }>;

interface Subject {
  key: string;
  origin: Origin;
  since: string | undefined;
}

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

function presence(cells: Cells, { key, origin, since }: Subject, counts: (side: Side) => boolean): Aspect {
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
    advice: shown.some(([side]) => side.binding.cppColumn === 'qt6') ? adviceInQt6(key) : undefined,
    byVersion: new Set([...values.keys()].filter(predates)),
    evidence: shown.every(([, cell]) => cell.evidence === 'measured') ? 'measured' : 'documented',
  };
}

function rowPresence(view: RowView): Aspect {
  const languages = new Set([...view.placed.keys()].map((side) => side.binding.language));
  const counts = isLanguageFeature(view) ? (side: Side) => languages.has(side.binding.language) : () => true;
  return { ...presence(view.cells, view.facts, counts), pattern: patternOf(view.facts.model) };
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
    /^(?:__\w+__|qHash)$/.test(row?.name ?? '') || to.cell.reason === DERIVED_ASSIGNMENT || to.cell.reason === STAND_IN;
  const sameFamily = familyOf(from.column.binding) === familyOf(to.column.binding);
  const flagsAdvice =
    row?.kind === 'flags' && row.enum ? `Use the enum ${row.enum}, which also holds combinations` : undefined;
  return {
    rule: sameFamily ? 'absent' : undefined,
    evidence: to.cell.evidence,
    severity: survivable ? 'warning' : 'error',
    message: `${key} is absent in ${to.column.label}${to.cell.reason ? `: ${to.cell.reason}` : ''}.`,
    advice: flagsAdvice ?? (BINDINGS[to.column.binding].cppColumn === 'qt6' ? difference.advice : undefined),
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
