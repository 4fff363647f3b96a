import { Draft } from '../fix/draft.ts';
import { reimport } from '../fix/respell.ts';
import { dottedName, type Expression } from '../python/syntax.ts';
import { importError, moduleNamed } from '../subjects/modules.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Rule } from './rule.ts';

function isLost({ traits }: Review, module: string | undefined): boolean {
  return module === traits.source.forms.module && module !== traits.target.forms.module;
}

/** `name` is what the code takes from the module, where that is one thing. */
function problem({ traits, label }: Review, at: number, name?: string): Problem {
  const key = traits.source.forms.module;
  const { advice, recipes, shared, module } = traits.target.forms;
  const recipe = name && Object.hasOwn(recipes, name) ? recipes[name] : undefined;
  const own = recipe
    ? `Put this ${name} in a module of your own`
    : name && shared.includes(name) && `Use ${module}.${name}`;
  return importError({
    rule: 'absent',
    key,
    at,
    message: `${label} has no module ${key}.`,
    advice: own || advice,
    recipe,
  });
}

function namesModule(review: Review, expression: Expression): boolean {
  if (expression.kind === 'attribute') return isLost(review, moduleNamed(review, expression)?.name);
  const [entry] = expression.kind === 'name' ? review.imports.behind(expression) : [];
  return (
    entry?.steps.length === 2 &&
    entry.statement.module !== undefined &&
    isLost(review, moduleNamed(review, entry)?.name)
  );
}

export const formLoader: Rule = {
  id: 'form-loader',
  reports: ['absent'],
  reason: 'The target loads `.ui` files through another module.',
  import(entry, review) {
    const module = moduleNamed(review, entry);
    if (!module || !isLost(review, module.name)) return undefined;
    const name = entry.steps[2]?.name;
    const { shared, module: home } = review.traits.target.forms;
    const fix = name && shared.includes(name) ? reimport(review, entry, home, name) : undefined;
    const at = module.entries.length > 1 ? entry.start : module.at;
    return { ...problem(review, at, name), fix, retires: name ? undefined : [entry] };
  },
  attribute(expression, review, use) {
    const { object, name, at } = expression;
    if (!dottedName(object) || !namesModule(review, object)) return undefined;
    const { shared, module } = review.traits.target.forms;
    const draft = new Draft(review, use);
    const fix = shared.includes(name)
      ? draft.rewrite(expression, draft.name(module, name), [], expression).done()
      : undefined;
    return { ...problem(review, at, name), fix };
  },
};
