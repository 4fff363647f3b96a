import type { ClassEntry, Column, MemberRow } from '../schema/model.ts';

export type ConceptKind = ClassEntry['kind'] | MemberRow['kind'];

/** The columns that use a concept's own name, as a bit set by position; then other spellings, each with its set. */
export type PackedSpellings = (string | number)[];

/**
 * A name with its spellings, stated once for all the classes that have it so. `classes` are positions in
 * `SearchIndex.classes`: the owners of a member, or the class itself. They are in order of use, and `uses` has the level
 * of use in each of the first ones, as far as it is above 0.
 */
export type PackedConcept = [
  name: string,
  kind: ConceptKind,
  enumName: string,
  classes: number[],
  uses: number[],
  ...PackedSpellings,
];

/** Levels of use run from 0 to this. Two levels are a doubling. */
export const MOST_USE = 30;

/** The entry that holds a module's free functions is that module, and has 0 in its place. */
type PackedClass = [key: string, module: string | 0, bases: number[]];

/** A page of the site that is about no single class. */
export interface TopicPage {
  /** Relative to the site's root: `guide/#signals`. */
  path: string;
  title: string;
  kind: 'guide' | 'porting' | 'release' | 'module' | 'binding';
  /** In lower case. A query finds the page if it has no other words than these. */
  words: string[];
  /** The bindings that it is about, in order; none for a page that is about them all. */
  bindings: string[];
}

/** All that search knows, in a form that is small on the wire and quick to parse. */
export interface SearchIndex {
  columns: Pick<Column, 'id' | 'binding' | 'label'>[];
  /** The most used first. */
  classes: PackedClass[];
  concepts: PackedConcept[];
  pages: TopicPage[];
}

export function isClassKind(kind: ConceptKind): boolean {
  return kind === 'class' || kind === 'namespace' || kind === 'module';
}

/** On the site, the index with the most used members, and the concepts that it leaves out. */
export const INDEX_FILES = { first: 'search-index.json', rest: 'search-index-rest.json' } as const;
