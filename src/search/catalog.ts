import { outerKey } from '../schema/keys.ts';
import { append } from '../util/collections.ts';
import { lastName } from '../util/names.ts';
import { fold, foldLastParts, splitSpelling, wordsOf } from './fold.ts';
import { isClassKind, type PackedConcept, type SearchIndex } from './search-index.ts';

/** One spelling of one concept. */
export interface Term {
  concept: PackedConcept;
  spelling: string;
  /** The columns that spell it so, as a bit set. */
  mask: number;
  /** The folded name, without its qualifiers. */
  text: string;
}

/** The terms that fold to one text. An unqualified query is matched against these, which are far fewer. */
export interface Name {
  text: string;
  terms: Term[];
  /** The highest level of use among them. */
  use: number;
}

/** One way to write a class as a qualifier. */
interface ClassName {
  position: number;
  /** Folded, with dots between the parts of a nested class. */
  text: string;
}

const FIRST_MASK = 5;

export function spellingsOf(concept: PackedConcept): Term[] {
  const terms: Term[] = [];
  addTerms(concept, terms);
  return terms;
}

function addTerms(concept: PackedConcept, terms: Term[]): void {
  for (let slot = FIRST_MASK; slot < concept.length; slot += 2) {
    const spelling = concept[slot === FIRST_MASK ? 0 : slot - 1] as string;
    terms.push({ concept, spelling, mask: concept[slot] as number, text: '' });
  }
}

/** A search index, unpacked for matching. */
export class Catalog {
  readonly terms: Term[] = [];
  readonly names = new Map<string, Name>();
  readonly classNames: ClassName[] = [];
  /** Folded, as qualifiers. */
  readonly modules: Set<string>;
  readonly #classTexts = new Set<string>();
  readonly #outers: number[];
  #nameList: Name[] | undefined;
  #classWords: string[][] | undefined;
  #byHolder: Map<string, Term[]> | undefined;
  #byScope: Map<number, Term[]> | undefined;

  constructor(readonly index: SearchIndex) {
    for (const concept of index.concepts) addTerms(concept, this.terms);
    const texts = foldLastParts(this.terms.map(({ spelling }) => spelling));
    this.terms.forEach((term, position) => {
      term.text = texts[position] ?? '';
      this.#addName(term);
      if (isClassKind(term.concept[1])) this.#addClassName(term);
    });
    const positions = new Map(index.classes.map(([key], position) => [key, position]));
    // The sources may lack a namespace in between.
    const outerOf = (key: string): number =>
      key.includes('::') ? (positions.get(outerKey(key)) ?? outerOf(outerKey(key))) : -1;
    this.#outers = index.classes.map(([key]) => outerOf(key));
    this.modules = new Set(index.classes.map((_, position) => this.moduleOf(position)).map(fold));
  }

  #addName(term: Term): void {
    const use = term.concept[4][0] ?? 0;
    const name = this.names.get(term.text);
    if (!name) this.names.set(term.text, { text: term.text, terms: [term], use });
    else {
      name.terms.push(term);
      name.use = Math.max(name.use, use);
    }
  }

  /** The most used first, so that a ranking fills early and can turn the rest away. */
  get nameList(): Name[] {
    this.#nameList ??= [...this.names.values()].sort((a, b) => b.use - a.use);
    return this.#nameList;
  }

  /** The words of each class's name, by position. */
  get classWords(): string[][] {
    this.#classWords ??= this.index.classes.map(([key]) => wordsOf(lastName(key)));
    return this.#classWords;
  }

  #addClassName({ concept, spelling }: Term): void {
    const [position = -1] = concept[3];
    const text = fold(spelling).replaceAll('::', '.');
    const last = this.classNames.at(-1);
    if (last?.position !== position || last.text !== text) this.classNames.push({ position, text });
    if (concept[1] !== 'module') this.#classTexts.add(text);
  }

  moduleOf(position: number): string {
    const [key = '', module = ''] = this.index.classes[position] ?? [];
    return module === 0 ? key : module;
  }

  /** The class that qualifies a concept: for a member its owner, and for a class the one that it is nested in. */
  scopeOf([, kind]: PackedConcept, owner: number): number {
    return isClassKind(kind) ? (this.#outers[owner] ?? -1) : owner;
  }

  /** The terms that these classes qualify. */
  termsIn(scopes: Iterable<number>): Term[] {
    if (!this.#byScope) {
      this.#byScope = new Map();
      for (const term of this.terms) {
        for (const owner of term.concept[3]) append(this.#byScope, this.scopeOf(term.concept, owner), term);
      }
    }
    const terms = new Set<Term>();
    for (const scope of scopes) for (const term of this.#byScope.get(scope) ?? []) terms.add(term);
    return [...terms];
  }

  /** The terms that an enum, or whatever else a spelling puts before them, qualifies. */
  termsHeldBy(holder: string): Term[] {
    if (!this.#byHolder) {
      this.#byHolder = new Map();
      for (const term of this.terms) {
        const isQualified = /[.:]/.test(term.spelling);
        const name = (isQualified && splitSpelling(term.spelling).qualifiers.at(-1)) || term.concept[2];
        if (name) append(this.#byHolder, fold(name), term);
      }
    }
    return this.#byHolder.get(holder) ?? [];
  }

  isClassName(folded: string): boolean {
    return this.#classTexts.has(folded);
  }

  /** A class and its bases, each with the number of steps up to it. */
  lineage(position: number): Map<number, number> {
    const steps = new Map([[position, 0]]);
    for (const [each, distance] of steps) {
      for (const base of this.index.classes[each]?.[2] ?? []) if (!steps.has(base)) steps.set(base, distance + 1);
    }
    return steps;
  }

  /** The columns whose id or binding is one of `names`, as a bit set. */
  maskOf(names: readonly string[]): number {
    return this.index.columns.reduce(
      (mask, { id, binding }, position) =>
        names.includes(id) || names.includes(binding) ? mask | (1 << position) : mask,
      0,
    );
  }

  columnsIn(mask: number): string[] {
    return this.index.columns.flatMap(({ id }, position) => (mask & (1 << position) ? id : []));
  }
}
