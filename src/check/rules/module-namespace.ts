import { Draft } from '../fix/draft.ts';
import { reimport } from '../fix/respell.ts';
import { importError } from '../subjects/modules.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

function isLost({ traits }: Review, module: string): boolean {
  return traits.source.namespacedModules.includes(module) && !traits.target.namespacedModules.includes(module);
}

function problem({ label, imports }: Review, key: string, at: number): Problem {
  const message = `In ${label} the classes of ${key} are in the module itself, with no namespace ${key} in it.`;
  return importError({
    rule: 'absent',
    key,
    subject: 'namespace',
    at,
    message,
    advice: `Import ${key} from ${imports.root}`,
  });
}

export const moduleNamespace: Rule = {
  id: 'module-namespace',
  reports: ['absent'],
  reason: "A module's classes no longer stand in a namespace of its own name.",
  import(entry, review) {
    const [, module, name] = entry.steps;
    if (!name || name.name !== module?.name || !isLost(review, name.name) || !review.imports.isQt(entry.statement))
      return undefined;
    return { ...problem(review, name.name, name.at), fix: reimport(review, entry, '', name.name) };
  },
  attribute({ object, name, at, end }, review, use) {
    if (!isLost(review, name)) return undefined;
    const module = review.inference.of(object);
    if (module.kind !== 'module' || module.name !== name) return undefined;
    return { ...problem(review, name, at), fix: new Draft(review, use).replace({ start: object.end, end }, '').done() };
  },
};
