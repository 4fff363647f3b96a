import { importError } from '../subjects/modules.ts';
import type { Rule } from './rule.ts';

export const feature: Rule = {
  id: 'feature',
  reports: ['binding-only'],
  reason: 'The target has no `snake_case` or `true_property`.',
  import({ steps: [module, name] }, { traits, label }) {
    if (module?.name !== '__feature__' || !name || !traits.source.hasFeatures || traits.target.hasFeatures)
      return undefined;
    return importError({
      rule: 'binding-only',
      key: `__feature__.${name.name}`,
      at: name.at,
      message: `${label} has no ${name.name} feature, and the uses that rely on it were not checked.`,
      advice: "Use Qt's own names for methods and properties",
    });
  },
};
