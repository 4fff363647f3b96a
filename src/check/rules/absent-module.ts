import { droppedModule } from '../../code/index.ts';
import { OMNIBUS_MODULE } from '../infer/api.ts';
import type { Attribute, Import } from '../python/syntax.ts';
import { importError, moduleNamed } from '../subjects/modules.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Found, Rule } from './rule.ts';

function whyAbsent({ source, target, traits }: Review, name: string): Pick<Problem, 'advice' | 'cause'> | undefined {
  const dropped = droppedModule(name);
  if (dropped && source.qtMajor < dropped.removedIn && dropped.removedIn <= target.qtMajor) {
    return { advice: dropped.advice, cause: 'qt-version' };
  }
  if (traits.source.packageNames.includes(name)) {
    return traits.target.packageNames.includes(name) ? undefined : { advice: traits.target.versionAdvice };
  }
  if (name === OMNIBUS_MODULE) {
    const isLost = source.traits.hasOmnibusModule && !target.traits.hasOmnibusModule;
    return isLost ? { advice: 'Import each name from its own module' } : undefined;
  }
  const isLost = target.column.lacks?.includes(name) && !source.column.lacks?.includes(name);
  return isLost && name !== traits.source.forms.module ? {} : undefined;
}

function find(expression: Import | Attribute, review: Review): Found {
  const module = moduleNamed(review, expression);
  const why = module && whyAbsent(review, module.name);
  if (!module || !why) return undefined;
  const { name, at, entries } = module;
  const message = `${review.label} has no ${name.startsWith('_') ? '' : 'module '}${name}.`;
  return importError({ rule: 'absent', key: name, at, message, retires: entries, ...why });
}

export const absentModule: Rule = {
  id: 'absent-module',
  reports: ['absent'],
  reason: 'The target lacks a module.',
  import: find,
  attribute: find,
};
