import { lastName } from '../util/names.ts';
import type { Catalog } from './catalog.ts';
import { wordsOf } from './fold.ts';
import { type Hit, hitOf } from './hit.ts';
import type { Mention } from './paste/mention.ts';
import type { Candidate } from './ranking.ts';
import { candidatesNamed, resolveName, search } from './search.ts';
import { isClassKind } from './search-index.ts';

/** One word that a variable shares with a class outweighs being used 256 times as often. */
const LEVELS_PER_POINT = 8;
const POINTS = { word: 2, abbreviation: 1 } as const;
const SHORTEST_ABBREVIATION = 3;
/** Most code that says `self` or `this` about Qt is in a widget. */
const SELF = /^(?:self|this|super)$/;

/** `btn` for `button`, `app` for `application`. */
function abbreviates(short: string, word: string): boolean {
  if (short.length < SHORTEST_ABBREVIATION || short[0] !== word[0]) return false;
  let at = 0;
  for (const letter of word) if (letter === short[at]) at++;
  return at === short.length;
}

function pointsFor(classWords: readonly string[], hint: readonly string[]): number {
  let points = 0;
  for (const word of classWords) {
    if (hint.some((each) => each === word || (word.length > 3 && each.includes(word)))) points += POINTS.word;
    else if (hint.some((each) => abbreviates(each, word))) points += POINTS.abbreviation;
  }
  return points;
}

/** Puts first the member of the class that a variable's name suggests: `QLineEdit::text` for `nameEdit.text()`. */
function likeliestFirst(catalog: Catalog, candidates: readonly Candidate[], variable: string): Candidate[] {
  const hint = SELF.test(variable) ? ['widget'] : wordsOf(variable);
  const owners = new Set(candidates.map(({ owner }) => owner));
  const points = new Map<number, number>();
  catalog.classWords.forEach((words, position) => {
    const earned = pointsFor(words, hint);
    if (earned === 0) return;
    const nearest = [...catalog.lineage(position).keys()].find((each) => owners.has(each));
    if (nearest !== undefined) points.set(nearest, Math.max(earned, points.get(nearest) ?? 0));
  });
  const scoreOf = ({ owner, use }: Candidate): number => (points.get(owner) ?? 0) * LEVELS_PER_POINT + use;
  return candidates.toSorted((a, b) => scoreOf(b) - scoreOf(a));
}

/** Rust tells overloads apart by a suffix, which is what people leave out: `new` for `new_0a`. */
function withSuffix(catalog: Catalog, owner: string, name: string): Hit[] {
  const hits = search(catalog, `${owner}.${name}_`).filter(({ spelling }) => spelling.startsWith(`${name}_`));
  return hits.slice(0, 1).map((hit) => ({ ...hit, match: 'exact' }));
}

/** What a mention stands for, the likeliest first. A member of another class than the one written is only near. */
export function resolveMention(catalog: Catalog, { name, owner, receiver }: Mention): Hit[] {
  const [written] = owner ? resolveName(catalog, owner) : [];
  const qtClass = written && isClassKind(written.kind) && written.kind !== 'module' ? written.key : undefined;
  const qualified = owner ? resolveName(catalog, `${owner}.${name}`) : [];
  if (qualified.length > 0) return qualified;
  // A class of Qt's that is misspelled is for the search by typos.
  if (!written && /^Q[A-Za-z]+$/.test(owner ?? '') && !/^Qt/.test(owner ?? '')) return [];
  const suffixed = qtClass ? withSuffix(catalog, qtClass, name) : [];
  if (suffixed.length > 0) return suffixed;
  const named = candidatesNamed(catalog, name);
  // A lone capitalised word is a class, not some enum's value of that name.
  const isType = !owner && !receiver && /^[A-Z][a-z]*$/.test(name);
  const fitting = named.filter(({ term }) => !isType || isClassKind(term.concept[1]));
  const variable = receiver ?? lastName(owner ?? '');
  const hits = (variable ? likeliestFirst(catalog, fitting, variable) : fitting).map((each) => hitOf(each, catalog));
  return qtClass ? hits.map((hit) => (hit.member ? { ...hit, match: 'near' } : hit)) : hits;
}
