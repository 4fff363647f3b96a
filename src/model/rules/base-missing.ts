import { neutralCppType } from '../../bindings/cpp/types.ts';
import { unique } from '../../util/collections.ts';
import type { Hierarchy } from '../align/hierarchy.ts';
import { type Aspect, type Rule, valuesOf } from './rule.ts';

const NO_BASE = 'not a base';

function aspectOf(base: string, hierarchies: readonly Hierarchy[]): Aspect {
  const deriving = hierarchies.filter((hierarchy) => hierarchy.derivesFrom(base));
  const values = valuesOf(
    hierarchies.map((hierarchy) => [hierarchy.side, hierarchy]),
    (hierarchy, side) => {
      if (deriving.includes(hierarchy)) return 'a base';
      // Each language has its own way with containers and multiple inheritance, so it is held against itself.
      const comparable = deriving.some((other) => other.side.binding.language === side.binding.language);
      const stated = side.classes.get(hierarchy.classKey)?.record.bases ?? side.isCpp;
      return comparable && stated && !hierarchy.gap && side.classes.has(base) ? NO_BASE : undefined;
    },
  );
  return { about: `${base} is`, values, subject: base };
}

export const baseMissing: Rule = {
  id: 'base-missing',
  title: 'Base missing',
  reason: 'A class does not derive from a base that it has elsewhere, so it lacks what that base gave it.',
  // One kind of list is as good as another.
  ofClass: ({ hierarchies }) =>
    unique(hierarchies.flatMap(({ bases }) => bases))
      .filter((base) => neutralCppType(base).name !== 'list')
      .map((base) => aspectOf(base, hierarchies)),
  judge: ({ key, difference, from, to }) => {
    if (to.value !== NO_BASE) return undefined;
    const severity = from.column.language === to.column.language ? 'error' : 'warning';
    return { severity, message: `${key} does not derive from ${difference.subject} in ${to.column.label}.` };
  },
};
