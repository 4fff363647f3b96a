import type { WrapperFunction } from '../../bindings/python/porting.ts';
import { Draft, hole } from '../fix/draft.ts';
import { type Fix, fixOf } from '../fix/fix.ts';
import { dottedName, type Expression, type Import } from '../python/syntax.ts';
import { boundName, pathOf } from '../subjects/imports.ts';
import { importError } from '../subjects/modules.ts';
import type { Review } from '../subjects/review.ts';
import { bindsTightly, headOf } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

/** The source's wrapper module with which a dotted path begins, unless the package's new name is all that it needs. */
function lostModule({ source, target, traits }: Review, path: string): string | undefined {
  const { wrapperModules } = traits.target;
  const asSource = path.replace(new RegExp(`^${target.packageName}\\.`), `${source.packageName}.`);
  const module = traits.source.wrapperModules.find((each) => `${asSource}.`.startsWith(`${each}.`));
  return module && !wrapperModules.includes(module.replace(source.packageName, target.packageName))
    ? module
    : undefined;
}

function hasSameFunctions({ traits }: Review): boolean {
  return traits.source.wrapperFunctions.isDeleted.name === traits.target.wrapperFunctions.isDeleted.name;
}

/** The target's module, as `from` and a name. */
function wantedBy({ traits }: Review): [string | undefined, string] {
  const steps = traits.target.wrapperModules[0].split('.');
  return [steps.slice(0, -1).join('.') || undefined, steps.at(-1) ?? ''];
}

function movedImport(review: Review, entry: Import, module: string): Fix | undefined {
  const { statement, steps } = entry;
  const isWhole = steps.length === module.split('.').length;
  if (!statement.module && steps.length > 1 && !entry.alias) return undefined;
  const [from, name] = isWhole ? wantedBy(review) : [review.traits.target.wrapperModules[0], steps.at(-1)?.name ?? ''];
  return fixOf('safe', { drops: [entry], adds: [{ from, name, alias: boundName(entry), near: statement }] });
}

/** The whole dotted path of what is called, through the import with which it begins. */
function pathCalled(review: Review, callee: Expression): string | undefined {
  const head = headOf(callee);
  const [entry] = head ? review.imports.behind(head) : [];
  const isDotted = entry && !entry.statement.module && !entry.alias;
  return entry && dottedName(callee)?.replace(/^\w+/, (name) => (isDotted ? name : pathOf(entry)));
}

function template({ name, negated, first }: WrapperFunction, own: WrapperFunction, module: string): [string, boolean] {
  const isNegated = Boolean(negated) !== Boolean(own.negated);
  return [`${isNegated ? 'not ' : ''}${module}.${name}${hole(0)}${first ? '[0]' : ''}`, isNegated];
}

export const wrapperModule: Rule = {
  id: 'wrapper-module',
  reports: ['absent'],
  reason: 'The module with `isdeleted` or `isValid` has another name, and across bindings so do its functions.',
  import(entry, review) {
    const key = lostModule(review, pathOf(entry));
    if (!key) return undefined;
    const [wanted] = review.traits.target.wrapperModules;
    const isSame = hasSameFunctions(review);
    return importError({
      rule: 'absent',
      key,
      at: entry.steps[key.split('.').length - 1]?.at ?? entry.at,
      message: `${key} does not come with ${review.label}.`,
      advice: isSame ? `Import ${wanted}` : `Use ${wanted}, whose functions have other names`,
      fix: isSame ? movedImport(review, entry, key) : undefined,
      retires: isSame ? undefined : entry.steps.length > key.split('.').length ? entry.statement.names : [entry],
    });
  },
  call(call, review, use) {
    if (hasSameFunctions(review) || review.inference.of(call.callee).kind !== 'foreign') return undefined;
    const path = pathCalled(review, call.callee);
    if (!path || !lostModule(review, path)) return undefined;
    const { source, target } = review.traits;
    const [job, own] = Object.entries(source.wrapperFunctions).find(([, { name }]) => path.endsWith(`.${name}`)) ?? [];
    const twin = Object.entries(target.wrapperFunctions).find(([each]) => each === job)?.[1];
    const problem = importError({
      rule: 'absent',
      key: path,
      at: call.callee.at,
      message: `${review.label} has no ${path}.`,
    });
    if (!own || !twin || own.first) return problem;
    const draft = new Draft(review, use);
    const [code, isLoose] = template(twin, own, draft.other(...wantedBy(review)));
    draft.rewrite(call, isLoose && bindsTightly(use) ? `(${code})` : code, [call.list], call.callee);
    return { ...problem, advice: `Write ${code.replace(hole(0), '(…)')}`, fix: draft.done() };
  },
};
