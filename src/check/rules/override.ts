import { lastName } from '../../util/names.ts';
import { Draft } from '../fix/draft.ts';
import { adviceOn } from '../fix/replacement.ts';
import { isVirtual } from '../infer/parameters.ts';
import type { Rule } from './rule.ts';

export const override: Rule = {
  id: 'override',
  reports: ['absent', 'renamed', 'result-shape'],
  reason: 'Qt no longer calls an override, or wants its result in another shape. Nothing raises.',
  function(definition, review, use) {
    const { inference, source, target, port, label } = review;
    const member = inference.overridden(definition);
    if (!member?.row) return undefined;
    const { at, name } = definition;
    const { key, columns } = member.row;
    const cell = columns[target.column.id];
    // Once the calls of `exec_` are respelled, a method of that name is passed over, virtual or not.
    const newName = cell?.names.includes(name) ? undefined : cell?.names[0];
    if (!newName && !isVirtual(source, member)) return undefined;
    if (target.find(member.holder, name)) {
      const changes = port.changesOf(member).filter(({ finding }) => finding.rule === 'result-shape');
      return changes.map(({ finding }) => ({ ...finding, at, advice: 'Return that from this override' }));
    }
    if (!cell || cell.status === 'unknown') return undefined;
    const { text, successor } = adviceOn(review, key) ?? {};
    const wanted = newName ?? (successor && lastName(successor));
    const isFree = wanted && !definition.owner?.scope.definitions.has(wanted);
    // The project's own calls of it would keep the old name.
    const fix = isFree ? new Draft(review, use).rename(at, name, wanted).done('unsafe') : undefined;
    const problem = newName
      ? {
          rule: 'renamed',
          message: `This overrides ${key}, which is spelled ${newName} in ${label}.`,
          advice: `Write ${newName}`,
        }
      : {
          rule: 'absent',
          message: `This overrides ${key}, which is absent in ${label}, so Qt will not call it.`,
          advice: text,
        };
    return { ...port.error(member, { ...problem, at, subject: 'override', fix }), severity: 'warning' };
  },
};
