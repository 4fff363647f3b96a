import { respell, spelled } from '../fix/respell.ts';
import { nameError } from '../subjects/mentions.ts';
import type { Rule } from './rule.ts';

export const renamed: Rule = {
  id: 'renamed',
  reports: ['renamed'],
  reason: 'A name is spelled otherwise, as `exec_` and `pyqtSignal` are.',
  mention(mention, review) {
    const { fate, reached, through } = mention;
    if (fate.kind !== 'renamed' || through?.alias) return undefined;
    return nameError(review, mention, {
      rule: 'renamed',
      message: `${reached.name} is spelled ${fate.name} in ${review.label}.`,
      advice: `Write ${spelled(mention, fate.name)}`,
      ...respell(review, mention, fate.name),
    });
  },
};
