import { languageOf } from '../../bindings/languages.ts';
import { GLOBAL } from '../../schema/keys.ts';
import { isNewer } from '../../util/order.ts';
import { type Rule, valuesOf } from './rule.ts';

export const movedModule: Rule = {
  id: 'moved-module',
  title: 'Moved module',
  reason: 'A class or free function is imported from, or linked through, another module.',
  ofClass: ({ facts, cells }) => {
    // A nested class moves with its outer one.
    if (facts.key.includes('::')) return [];
    // Qt 4's QX is unrelated to a QX that is new in Qt 5.2, so that is no move.
    // A class "since 5.0" is not new, though: the docs give that date to one that only moved.
    const since = facts.since?.replace(/^\d+\.0\b.*/, '') ?? '';
    const values = valuesOf(cells, (cell, side) => (isNewer(since, side.column.qtVersion) ? undefined : cell.module));
    // Two modules may each have a class of one name.
    const isIn = (module: string): boolean =>
      [...values.keys()].every((side) =>
        side.classes.get(facts.key)?.records.some((record) => record.module === module),
      );
    if ([...values.values()].some(isIn)) return [];
    const sinceQt5 = new Set([...values].flatMap(([side, module]) => (side.binding.cppColumn === 'qt4' ? [] : module)));
    const splitOff = sinceQt5.size === 1 && sinceQt5.has('QtWidgets');
    return [{ about: 'The module', values, pattern: splitOff ? 'widgets-module' : undefined }];
  },
  ofRow: ({ classKey, cells, facts }) => {
    // C++ reaches a free function through its header, wherever the docs put it.
    const values = valuesOf(cells, (cell, side) => {
      if (side.isCpp || cell.status !== 'present' || facts.name.startsWith('operator')) return undefined;
      if (classKey === GLOBAL) return cell.module;
      if (!languageOf(side.binding).keepsNamespacesByModule || classKey !== 'Qt') return undefined;
      return cell.owner ? cell.module : `${cell.module}.${classKey}`;
    });
    return [{ about: 'The module', values }];
  },
  judge: ({ key, from, to }) => ({
    severity: from.column.language === to.column.language ? 'error' : 'warning',
    message: `${key} is in ${to.value} in ${to.column.label}, not in ${from.value}.`,
    advice: `Take it from ${to.value}`,
  }),
};
