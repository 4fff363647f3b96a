import { isOperatorName } from '../../bindings/cpp/index.ts';
import { unique } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import type { Side } from '../align/side.ts';
import { type Aspect, type Change, type RowView, type Rule, type Verdict, valuesOf } from './rule.ts';

function hasSibling(side: Side, sides: Iterable<Side>): boolean {
  return [...sides].some((other) => other !== side && !other.hidden && other.binding === side.binding);
}

function rowNames({ facts, placed }: RowView): Aspect[] {
  // Nobody calls an operator by its method's name.
  if (isOperatorName(facts.name)) return [];
  const irregular = [...placed].filter(([, members]) => members.some(({ claim }) => claim.renamed));
  const languages = new Set(irregular.map(([side]) => side.binding.language));
  const values = valuesOf(placed, (members, side) => {
    const spelled = (): string =>
      unique(members.map(({ member }) => member.name))
        .sort(byText)
        .join(', ');
    // Between two releases of one binding, every spelling counts.
    if (!side.isCpp && (languages.has(side.binding.language) || hasSibling(side, placed.keys()))) return spelled();
    return side.isCpp && irregular.length > 0 ? members[0]?.member.name : undefined;
  });
  const underscored = facts.origin === 'cpp' && irregular.some(([, [first]]) => first?.member.name.endsWith('_'));
  return [{ about: 'Spelled', values, pattern: underscored ? 'reserved-words' : undefined }];
}

/** Also judges the renames that are a language's idiom, which are no difference in the tables. */
export function judgeRename({ key, from, to }: Pick<Change, 'key' | 'from' | 'to'>): Verdict {
  const [before, after] = [from.value.split(', '), to.value.split(', ')];
  const lost = before.filter((name) => !after.includes(name));
  const breaks = lost.length > 0 && from.column.language === to.column.language;
  const message = breaks
    ? `${lost.join(', ')} is spelled ${to.value} in ${to.column.label}.`
    : `${key} is spelled ${to.value} in ${to.column.label}.`;
  return { severity: breaks ? 'error' : 'info', message, advice: lost.length > 0 ? `Write ${after[0]}` : undefined };
}

export const renamed: Rule = {
  id: 'renamed',
  title: 'Renamed',
  reason: 'The same class or member has another name. Within one language that breaks code; across two it is idiom.',
  ofClass: ({ facts, cells }) => {
    if (facts.origin !== 'binding-only') return [];
    return [{ about: 'Spelled', values: valuesOf(cells, (cell) => cell.names[0]) }];
  },
  ofRow: rowNames,
  judge: judgeRename,
};
