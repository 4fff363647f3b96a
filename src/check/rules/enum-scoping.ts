import { respell, spelled } from '../fix/respell.ts';
import { nameError, needsEnumNames } from '../subjects/mentions.ts';
import type { Rule } from './rule.ts';

export const enumScoping: Rule = {
  id: 'enum-scoping',
  reports: ['enum-scoping'],
  reason: "An enum value is reached only through its enum's name; in PySide6, only on an instance.",
  mention(mention, review) {
    const { fate, reached, expression } = mention;
    if (fate.kind !== 'scoped') return undefined;
    const { holder, row, entry } = reached;
    const where = 'entry' in holder && holder.isInstance && !needsEnumNames(review) ? 'On an instance, ' : '';
    // An enum cannot be imported from; it is imported itself.
    const imported = `Import ${fate.name.split('.')[0]}, and write ${fate.name}`;
    return nameError(review, mention, {
      rule: 'enum-scoping',
      message: `${where}${(row ?? entry).key} is reached only as ${fate.name} in ${review.label}.`,
      advice: expression.kind === 'import' ? imported : `Write ${spelled(mention, fate.name)}`,
      ...respell(review, mention, fate.name),
    });
  },
};
