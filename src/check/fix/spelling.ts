// How a file can write a name at some place: through an import that it has, or through a new one like those.
import type { Import, ImportStatement } from '../python/syntax.ts';
import { boundName, pathOf } from '../subjects/imports.ts';
import type { Review } from '../subjects/review.ts';
import { headOf, type Use } from '../subjects/uses.ts';
import type { NewImport } from './fix.ts';

export interface Spelling {
  text: string;
  keeps?: Import;
  adds?: NewImport;
}

/** The direct import of Qt through which the use's own expression begins. */
function originOf({ imports }: Review, { expression }: Use): Import | undefined {
  const head = headOf(expression);
  const [only, ...others] = head ? imports.behind(head) : [];
  return only && others.length === 0 && imports.isQt(only.statement) ? only : undefined;
}

/** The statement beside which a new import goes. There is none where branches choose between bindings. */
function neighbourOf(review: Review, use: Use): ImportStatement | undefined {
  const { imports } = review;
  const visible = imports.visibleAt(use).map(({ statement }) => statement);
  const near =
    originOf(review, use)?.statement ??
    visible.find((each) => imports.isQt(each)) ??
    visible.findLast(({ region }) => region.guards.length === 0);
  const isAmongChoices = imports.choosesBinding && !(near && imports.isQt(near) && imports.reaches(near, use));
  return isAmongChoices ? undefined : near;
}

function added(review: Review, use: Use, from: string | undefined, name: string): Spelling | undefined {
  const near = neighbourOf(review, use);
  return near && !review.imports.binds(name) ? { text: name, adds: { from, name, near } } : undefined;
}

function importedModule({ imports }: Review, use: Use, module: string): Spelling | undefined {
  const keeps = imports
    .visibleAt(use)
    .find((entry) => imports.isQt(entry.statement) && entry.steps.length === 2 && entry.steps[1]?.name === module);
  if (!keeps) return undefined;
  const isDotted = !keeps.statement.module && !keeps.alias;
  return { text: isDotted ? `${imports.root}.${module}` : boundName(keeps), keeps };
}

export function spellModule(review: Review, use: Use, module: string): Spelling | undefined {
  const { root } = review.imports;
  const known = importedModule(review, use, module);
  if (known) return known;
  const origin = originOf(review, use);
  const isDotted = origin && !origin.statement.module && !origin.alias;
  if (!isDotted) return added(review, use, root, module);
  return { text: `${root}.${module}`, adds: { name: `${root}.${module}`, near: origin.statement } };
}

export function spellName(review: Review, use: Use, module: string, name: string): Spelling | undefined {
  const { imports } = review;
  const visible = imports.visibleAt(use).filter(({ statement }) => imports.isQt(statement));
  const byName = (): Spelling | undefined => {
    // An import from its old module counts, since that has a fix of its own.
    const keeps = visible.find(({ steps }) => steps.length === 3 && steps[2]?.name === name);
    if (keeps) return { text: boundName(keeps), keeps };
    const isStarred = visible.some(({ steps }) => steps[1]?.name === module && steps[2]?.name === '*');
    return isStarred && !imports.binds(name) ? { text: name } : undefined;
  };
  const through = (spelling: Spelling | undefined): Spelling | undefined =>
    spelling && { ...spelling, text: `${spelling.text}.${name}` };
  const byModule = (): Spelling | undefined => through(spellModule(review, use, module));
  const byNewName = (): Spelling | undefined => added(review, use, `${imports.root}.${module}`, name);

  const head = headOf(use.expression);
  const headKind = head && review.inference.of(head).kind;
  const origin = originOf(review, use);
  if (headKind === 'module' || headKind === 'package' || origin?.steps.length === 2)
    return byModule() ?? byName() ?? byNewName();
  const isBare = headKind !== undefined && head && review.inference.of(head).reached !== undefined;
  const importsNames = origin || isBare || visible.some(({ steps }) => steps.length === 3);
  if (importsNames) return byName() ?? byNewName() ?? byModule();
  return byModule() ?? byNewName();
}

export function spellOther(review: Review, use: Use, from: string | undefined, name: string): Spelling | undefined {
  const path = from ? `${from}.${name}` : name;
  const keeps = review.imports.visibleAt(use).find((entry) => pathOf(entry) === path);
  return keeps ? { text: boundName(keeps), keeps } : added(review, use, from || undefined, name);
}
