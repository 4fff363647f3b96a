import { GLOBAL, memberKey } from '../schema/keys.ts';
import type { Catalog } from './catalog.ts';
import { GRADE } from './matching.ts';
import type { Candidate } from './ranking.ts';
import { type ConceptKind, isClassKind } from './search-index.ts';

export interface Hit {
  key: string;
  kind: ConceptKind;
  /** The key of the model's entry: the class itself, the member's class, or a free function's module. */
  classKey: string;
  /** Set for a member. */
  member?: { name: string; enum?: string | undefined } | undefined;
  module: string;
  /** The spelling that matched, and the columns that use it. */
  spelling: string;
  columns: string[];
  /** The class that the query named, where it inherits the member. */
  through?: string | undefined;
  match: 'exact' | 'partial' | 'near';
}

export function slipsOf({ grade }: Candidate): number {
  return Math.floor((grade + GRADE.folded) / GRADE.typo);
}

function matchOf(candidate: Candidate): Hit['match'] {
  if (candidate.grade <= GRADE.folded) return 'exact';
  return slipsOf(candidate) === 0 ? 'partial' : 'near';
}

export function hitOf(candidate: Candidate, catalog: Catalog, within = 0): Hit {
  const { term, owner, through } = candidate;
  const [name, kind, enumName] = term.concept;
  const [classKey = '', module] = catalog.index.classes[owner] ?? [];
  const isClass = isClassKind(kind);
  const inherited = through >= 0 && through !== catalog.scopeOf(term.concept, owner);
  return {
    key: isClass ? name : memberKey(module === 0 ? GLOBAL : classKey, name),
    kind,
    classKey,
    member: isClass ? undefined : { name, enum: enumName || undefined },
    module: catalog.moduleOf(owner),
    spelling: term.spelling,
    columns: catalog.columnsIn(within ? term.mask & within : term.mask),
    through: inherited ? catalog.index.classes[through]?.[0] : undefined,
    match: matchOf(candidate),
  };
}
