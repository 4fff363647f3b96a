import type { NeutralType } from '../../bindings/binding.ts';
import { isOperatorName } from '../../bindings/cpp/index.ts';
import { languageOf } from '../../bindings/languages.ts';
import type { Side } from '../align/side.ts';
import { AFFINITY, isWildcard, type TypeSystem } from '../signatures/types.ts';
import type { Aspect, Change, OverloadView, RowView, Rule, Verdict } from './rule.ts';
import { clusterTypes } from './signature-aspects.ts';

const WITHOUT_RESULT = new Set(['constructor', 'signal']);

function resultsOf({ comparison, classKey, facts, cells }: RowView, { forms }: OverloadView): [Side, NeutralType][] {
  if (WITHOUT_RESULT.has(facts.model.kind) || isOperatorName(facts.name) || facts.name === 'qHash') return [];
  return [...forms].flatMap(([side, { placed }]): [Side, NeutralType][] => {
    const { result, kind } = placed.member;
    const stated = result && kind !== 'property' && (comparison.isOfReleases || result !== side.binding.unstatedResult);
    return stated
      ? [[side, comparison.types.resolve(side.binding, result, cells.get(side)?.inheritedFrom ?? classKey)]]
      : [];
  });
}

/** Whether C++ hands something back through a parameter that a binding hands back in its result. */
function returnsThroughParameters(
  { rows, forms }: OverloadView,
  results: [Side, NeutralType][],
  types: TypeSystem,
): boolean {
  const inCpp = results.find(([side]) => side.isCpp)?.[1];
  const others = results.flatMap(([, type]) => (inCpp && types.affinity(type, inCpp) > AFFINITY.none ? [] : type));
  if (!inCpp) return others.some((type) => type.name === 'tuple');
  return rows.some(({ bySide }) => {
    const written = [...bySide].find(([side, { type }]) => side.isCpp && type.writable)?.[1].type;
    if (!written) return false;
    const dropped = types.isOutParameter(written) && bySide.size < forms.size;
    return others.some(
      (type) => dropped || type.name === 'tuple' || types.affinity(type, written) >= AFFINITY.accepted,
    );
  });
}

function shapeAspect(view: RowView, overload: OverloadView): Aspect[] {
  const results = resultsOf(view, overload);
  if (!returnsThroughParameters(overload, results, view.comparison.types)) return [];
  const { types } = view.comparison;
  const inCpp = results.find(([side]) => side.isCpp)?.[1];
  // A tuple whose elements are not stated says nothing of their order, and stubs may just repeat the C++ result.
  const isStated = (type: NeutralType): boolean =>
    type.name === 'tuple' ? type.args !== undefined : !inCpp || types.affinity(type, inCpp) === AFFINITY.none;
  const returning = results.filter(
    ([side, type]) =>
      isStated(type) && (languageOf(side.binding).returnsOutParameters || (!side.isCpp && type.name === 'tuple')),
  );
  const values = clusterTypes(returning, types);
  for (const [side, type] of results) {
    if (side.isCpp) values.set(side, 'through out-parameters');
    else if (type.name === 'tuple' && !type.args && returning.length === 0) values.set(side, 'a tuple');
  }
  const { subject, index } = overload;
  const pattern = new Set(values.values()).size === 2 ? 'out-parameters' : undefined;
  return [{ about: 'Returns', values, subject, overload: index, pattern }];
}

function typeAspect(view: RowView, overload: OverloadView): Aspect[] {
  const results = resultsOf(view, overload);
  if (results.length < 2 || returnsThroughParameters(overload, results, view.comparison.types)) return [];
  const { types } = view.comparison;
  // Twins, such as a const overload and its other half, may differ in their results, and one match is enough.
  const agrees = (side: Side, type: NeutralType): boolean =>
    (overload.members.get(side) ?? []).some(
      ({ placed }) =>
        types.affinity(type, types.resolve(side.binding, placed.member.result, view.classKey)) > AFFINITY.none,
    );
  if (results.some(([, type]) => !isWildcard(type) && results.every(([side]) => agrees(side, type)))) return [];
  const values = clusterTypes(results, types);
  return [{ about: 'Returns', values, subject: overload.subject, overload: overload.index }];
}

function judge({ key, from, to }: Change): Verdict {
  const message = `${key} returns ${to.value} in ${to.column.label}, and ${from.value} in ${from.column.label}.`;
  return { severity: from.value === 'nothing' ? 'info' : 'warning', message };
}

export const resultShape: Rule = {
  id: 'result-shape',
  title: 'Result shape',
  reason: 'What C++ writes through out-parameters comes back as a tuple, and not always in the same order.',
  ofRow: (view) => view.overloads.flatMap((overload) => shapeAspect(view, overload)),
  judge,
};

export const resultType: Rule = {
  id: 'result-type',
  title: 'Result type',
  reason: 'The result has another type, beyond the idiom of each language.',
  ofRow: (view) => view.overloads.flatMap((overload) => typeAspect(view, overload)),
  judge,
};
