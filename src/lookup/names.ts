import { openBundledModel } from '../model/bundled.ts';
import { buildSearchIndex } from '../search/build.ts';
import { Catalog } from '../search/catalog.ts';
import { namesIn } from '../search/query.ts';
import { type Hit, resolveName, search } from '../search/search.ts';
import { isClassKind, type PackedConcept, type SearchIndex } from '../search/search-index.ts';
import { append, unique } from '../util/collections.ts';

// Unpacking every name takes three times as long as starting Node. So members are shelved twice, by the first and by
// the last two letters of their spellings: one typo leaves one end whole.
const SHELVES = 61;
const ENDS = ['start', 'end'] as const;
/** In a shorter name, two swapped letters can spoil both ends. */
const SHORTEST_WITH_A_WHOLE_END = 5;

let whole: Catalog | undefined;
let shelved: Map<string, PackedConcept[]> | undefined;
let classes: SearchIndex | undefined;

function shelfOf(folded: string, end: (typeof ENDS)[number]): string {
  const letters = end === 'start' ? folded.slice(0, 2) : folded.slice(-2);
  return `${end}-${[...letters].reduce((hash, letter) => hash * 31 + letter.charCodeAt(0), 0) % SHELVES}`;
}

export function wholeCatalog(): Catalog {
  whole ??= new Catalog(openBundledModel().derived('search-index', buildSearchIndex));
  return whole;
}

function shelve({ terms }: Catalog): Map<string, PackedConcept[]> {
  const shelves = new Map<string, PackedConcept[]>();
  for (const { concept, text } of terms.filter((term) => !isClassKind(term.concept[1]))) {
    for (const end of ENDS) append(shelves, shelfOf(text, end), concept);
  }
  return shelves;
}

function membersOn(shelf: string): PackedConcept[] {
  return openBundledModel().derived(`search-${shelf}`, () => {
    shelved ??= shelve(wholeCatalog());
    return unique(shelved.get(shelf) ?? []);
  });
}

/** Every class, and the members on some shelves. */
function catalogOf(shelves: readonly string[]): Catalog {
  classes ??= openBundledModel().derived('search-classes', () => {
    const { index } = wholeCatalog();
    return { ...index, concepts: index.concepts.filter(([, kind]) => isClassKind(kind)) };
  });
  // A member may be on several. Its name and its first class tell it from all others.
  const members = new Map(
    unique(shelves)
      .flatMap(membersOn)
      .map((each) => [`${each[3][0]} ${each[0]}`, each]),
  );
  return new Catalog({ ...classes, concepts: [...classes.concepts, ...members.values()] });
}

export function exactHits(name: string): Hit[] {
  return resolveName(catalogOf(namesIn(name).map((each) => shelfOf(each, 'end'))), name);
}

export function nearHits(name: string, limit: number): Hit[] {
  const names = namesIn(name);
  const shelves = names.flatMap((each) => ENDS.map((end) => shelfOf(each, end)));
  const isLong = names.every(({ length }) => length >= SHORTEST_WITH_A_WHOLE_END);
  const hits = isLong ? search(catalogOf(shelves), name, { limit }) : [];
  return hits.length > 0 ? hits : search(wholeCatalog(), name, { limit });
}

/** Works out all that `lookup` derives from the bundled model, so that the package can bring it along. */
export function warmLookup(): void {
  wholeCatalog();
  catalogOf(ENDS.flatMap((end) => Array.from({ length: SHELVES }, (_, shelf) => `${end}-${shelf}`)));
}
