import type { BundledModel } from '../model/bundled.ts';
import { Catalog } from '../search/catalog.ts';
import { find, findExactly, looseName, type Result } from '../search/find.ts';
import { fold } from '../search/fold.ts';
import type { Hit } from '../search/hit.ts';
import { searchIndexOf } from '../search/model-index.ts';
import { namesIn } from '../search/query.ts';
import type { Question } from '../search/question.ts';
import { isClassKind, type PackedConcept, type SearchIndex } from '../search/search-index.ts';
import { append, unique } from '../util/collections.ts';

// Unpacking every name takes several times as long as starting Node. So members are shelved twice, by the first and by
// the last letters of their spellings: one typo leaves one end whole.
const SHELVES = 127;
const ENDS = ['start', 'end'] as const;
/** In a shorter name, two swapped letters can spoil both ends. */
const SHORTEST_WITH_A_WHOLE_END = 5;

function shelfOf(folded: string, end: (typeof ENDS)[number]): string {
  const letters = end === 'start' ? folded.slice(0, 2) : folded.slice(-2);
  return `${end}-${[...letters].reduce((hash, letter) => hash * 31 + letter.charCodeAt(0), 0) % SHELVES}`;
}

function shelve({ terms }: Catalog): Map<string, PackedConcept[]> {
  const shelves = new Map<string, PackedConcept[]>();
  for (const { concept, text } of terms.filter((term) => !isClassKind(term.concept[1]))) {
    for (const end of ENDS) append(shelves, shelfOf(text, end), concept);
  }
  return shelves;
}

/** Searches a model as the site does, but unpacks only the names that a question needs. */
export class Names {
  #whole: Catalog | undefined;
  #shelved: Map<string, PackedConcept[]> | undefined;
  #classes: SearchIndex | undefined;

  constructor(readonly model: Pick<BundledModel, 'derived'>) {}

  get whole(): Catalog {
    this.#whole ??= new Catalog(searchIndexOf(this.model));
    return this.#whole;
  }

  #membersOn(shelf: string): PackedConcept[] {
    return this.model.derived(`search-${shelf}`, () => {
      this.#shelved ??= shelve(this.whole);
      return unique(this.#shelved.get(shelf) ?? []);
    });
  }

  /** Every class, and the members on some shelves. */
  #catalogOf(shelves: readonly string[]): Catalog {
    this.#classes ??= this.model.derived('search-classes', () => {
      const { index } = this.whole;
      return { ...index, concepts: index.concepts.filter(([, kind]) => isClassKind(kind)) };
    });
    // A member may be on several. Its name and its first class tell it from all others.
    const members = unique(shelves).flatMap((shelf) => this.#membersOn(shelf));
    const distinct = new Map(members.map((each) => [`${each[3][0]} ${each[0]}`, each]));
    return new Catalog({ ...this.#classes, concepts: [...this.#classes.concepts, ...distinct.values()] });
  }

  exactHits(question: Question): Hit[] {
    const mentioned = question.paste?.mentions.flatMap(({ name }) => namesIn(name)) ?? [];
    const shelves = [...question.names.flatMap(namesIn), ...mentioned].map((each) => shelfOf(each, 'end'));
    // What an error names may be the start of a name with a suffix.
    const suffixed = question.paste?.mentions.slice(0, 1).map(({ name }) => shelfOf(fold(name), 'start')) ?? [];
    return findExactly(this.#catalogOf([...shelves, ...suffixed]), question);
  }

  nearResults(question: Question, limit: number): Result[] {
    const names = namesIn(looseName(question));
    const shelves = names.flatMap((each) => ENDS.map((end) => shelfOf(each, end)));
    const suffices =
      names.length === 1 && names.every(({ length }) => length === 0 || length >= SHORTEST_WITH_A_WHOLE_END);
    const results = suffices ? find(this.#catalogOf(shelves), question, { limit }) : [];
    return results.length > 0 ? results : find(this.whole, question, { limit });
  }

  /** Works out all that is derived from the model, so that the package can bring it along. */
  warm(): void {
    this.#catalogOf(ENDS.flatMap((end) => Array.from({ length: SHELVES }, (_, shelf) => `${end}-${shelf}`)));
  }
}
