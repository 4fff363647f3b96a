import type { Catalog, Term } from './catalog.ts';
import { wordsOf } from './fold.ts';
import { type Hit, hitOf } from './hit.ts';
import { GRADE } from './matching.ts';
import { Ranking } from './ranking.ts';
import { isClassKind, MOST_USE } from './search-index.ts';

/** In levels of use. */
const COST = { unaskedWord: 2, wordNotFound: 9, stepUp: 2 } as const;
const MOST_WORDS = 8;
/** A shorter word is in too many names to narrow them. */
const SHORTEST_WORD = 3;
/** Only the most used classes that a word names are followed up to their bases. */
const MOST_CLASSES = 150;

function bitCount(mask: number): number {
  return mask === 0 ? 0 : 1 + bitCount(mask & (mask - 1));
}

/** Which of the query's words a name has, as a bit set, and how many of its own words are left over. */
function cover(nameWords: readonly string[], words: readonly string[]): { mask: number; unasked: number } {
  let mask = 0;
  let unasked = nameWords.length;
  words.forEach((word, position) => {
    for (let start = 0; start < nameWords.length; start++) {
      // One word of the query may be several of the name: `combobox`.
      let [joined, end] = ['', start];
      while (joined.length < word.length - 1 && end < nameWords.length) joined += nameWords[end++];
      if (joined.length < word.length && word !== `${joined}s` && end < nameWords.length) joined += nameWords[end++];
      if (joined !== word && `${joined}s` !== word && joined !== `${word}s`) continue;
      mask |= 1 << position;
      unasked -= end - start;
      break;
    }
  });
  return { mask, unasked: Math.max(0, unasked) };
}

/** A way to reach a class: through itself or an heir, whose name has some of the words. */
interface Reach {
  through: number;
  mask: number;
  cost: number;
}

function reachesOf(catalog: Catalog, words: readonly string[]): Map<number, Reach[]> {
  const reaches = new Map<number, Reach[]>();
  let followed = 0;
  catalog.classWords.forEach((classWords, through) => {
    const { mask, unasked } = cover(classWords, words);
    if (mask === 0) return;
    const lineage = followed++ < MOST_CLASSES ? catalog.lineage(through) : new Map([[through, 0]]);
    for (const [position, steps] of lineage) {
      const reach = { through, mask, cost: unasked * COST.unaskedWord + steps * COST.stepUp };
      const others = reaches.get(position) ?? [];
      if (!others.some((each) => each.mask === mask && each.cost <= reach.cost))
        reaches.set(position, [...others, reach]);
    }
  });
  return reaches;
}

const UNNAMED: Reach = { through: -1, mask: 0, cost: 0 };

/** Finds what a few words describe, in any order, by the words of class and member names: "open file dialog". */
export function searchWords(catalog: Catalog, asked: readonly string[], within: number, limit: number): Hit[] {
  const words = asked.slice(0, MOST_WORDS).map((word) => word.replace(/^q(?=[^u])|[^a-z]/g, ''));
  const stems = words.filter(({ length }) => length >= SHORTEST_WORD).map((word) => word.replace(/s$/, ''));
  const reaches = reachesOf(catalog, words);
  const ranking = new Ranking(limit);
  const offer = (term: Term): void => {
    const [name, kind, , owners, uses] = term.concept;
    if (term.spelling !== name || kind === 'constructor' || (within && !(term.mask & within))) return;
    const own = cover(wordsOf(name), words);
    if (own.mask === 0) return;
    owners.forEach((owner, position) => {
      const use = uses[position] ?? 0;
      for (const { through, mask, cost } of [UNNAMED, ...((!isClassKind(kind) && reaches.get(owner)) || [])]) {
        const notFound = words.length - bitCount(own.mask | mask);
        // A member must add a word to its class's, and at most one word in three may be missing.
        if ((own.mask & ~mask) === 0 || notFound > words.length / 3) continue;
        const total = cost + own.unasked * COST.unaskedWord + notFound * COST.wordNotFound + MOST_USE - use;
        ranking.offer({ term, owner, through, grade: GRADE.prefix, cost: total + owner / 1e6, use });
      }
    });
  };
  for (const { text, terms } of catalog.nameList) if (stems.some((stem) => text.includes(stem))) terms.forEach(offer);
  return ranking.best.map((candidate) => hitOf(candidate, catalog));
}
