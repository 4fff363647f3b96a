import { respell } from '../fix/respell.ts';
import { nameError } from '../subjects/mentions.ts';
import type { Rule } from './rule.ts';

export const moved: Rule = {
  id: 'moved',
  reports: ['moved-module'],
  reason: 'A class or function is in another module.',
  mention(mention, review) {
    const { fate, reached, expression, through } = mention;
    if (fate.kind !== 'moved') return undefined;
    const { home, name } = fate;
    const [module = '', scope] = home.split('.');
    const path = scope ? `${scope}.${name}` : name;
    // A name that stays the same is mended at its import.
    if (through && (path === reached.name || (through.alias && !path.includes('.')))) return undefined;
    const { holder, row, entry } = reached;
    const from = 'module' in holder ? holder.module : entry.key;
    const imported = `Import ${scope ?? name} from ${review.imports.root}.${module}${scope ? `, and write ${path}` : ''}`;
    return nameError(review, mention, {
      rule: 'moved-module',
      message: `${(row ?? entry).key} is in ${home} in ${review.label}, not in ${from}.`,
      advice: expression.kind === 'attribute' ? `Write ${home}.${name}` : imported,
      ...respell(review, mention, path, module),
    });
  },
};
