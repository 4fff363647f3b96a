import { distance } from 'fastest-levenshtein';
import Fuse from 'fuse.js/basic';
import { append } from '../util/collections.ts';
import { GRADE, lengthCost, type Matcher, matchLiterally, type Named } from './matching.ts';

const SHORTEST = 2;
/** Fuse.js needs about a second for all names, so it sees only those that share most letter pairs with the query. */
const SHORTLIST = 120;
/** Loose enough for two swapped letters in a name of four. */
const FUSE_OPTIONS = { threshold: 0.5, ignoreLocation: true, ignoreFieldNorm: true, includeScore: true };
/** A score this good is taken for the slip of someone who has not typed the whole name yet. */
const PARTIAL_SCORE = 0.2;
const EDGE = 0;

function pairAt(text: string, position: number): number {
  return (((text.charCodeAt(position - 1) || EDGE) & 127) << 7) | ((text.charCodeAt(position) || EDGE) & 127);
}

function shortlist<T extends Named>(items: readonly T[], wanted: string): Map<string, T[]> {
  const pairs = new Uint8Array(1 << 14);
  for (let position = 0; position <= wanted.length; position++) pairs[pairAt(wanted, position)] = 1;
  // By how many of the query's pairs a name lacks, and then by how far off its length is.
  const tiers: T[][] = [];
  for (const item of items) {
    const { text } = item;
    if (text.length < wanted.length - 2) continue;
    let shared = 0;
    for (let position = 0; position <= text.length; position++) shared += pairs[pairAt(text, position)] ?? 0;
    const lacking = Math.max(0, wanted.length + 1 - shared);
    if (shared === 0 || lacking > 6) continue;
    const tier = lacking + Math.min(Math.abs(text.length - wanted.length), 3);
    tiers[tier] ??= [];
    tiers[tier].push(item);
  }
  const byText = new Map<string, T[]>();
  for (const item of tiers.flat())
    if (byText.size < SHORTLIST || byText.has(item.text)) append(byText, item.text, item);
  return byText;
}

/** The edit distance, with two swapped neighbours as one slip. */
function slipsBetween(text: string, wanted: string): number {
  const edits = distance(text, wanted);
  if (edits !== 2 || text.length !== wanted.length) return edits;
  const at = [...text].findIndex((letter, position) => letter !== wanted[position]);
  return text === wanted.slice(0, at) + wanted[at + 1] + wanted[at] + wanted.slice(at + 2) ? 1 : edits;
}

/** Matches literally, and also names that are a slip or two away. */
export const matchWithTypos: Matcher = (items, wanted, found) => {
  matchLiterally(items, wanted, found);
  if (wanted.length < SHORTEST) return;
  const candidates = shortlist(items, wanted);
  const allowed = wanted.length < 6 ? 1 : wanted.length < 14 ? 2 : 3;
  for (const { item: text, score = 1 } of new Fuse([...candidates.keys()], FUSE_OPTIONS).search(wanted)) {
    const slips = slipsBetween(text, wanted);
    if (slips === 0 || (slips > allowed && score > PARTIAL_SCORE)) continue;
    const cost = GRADE.typo * Math.min(slips, allowed + 1) + Math.round(score * 100) + lengthCost(text, wanted) / 2;
    for (const item of candidates.get(text) ?? []) found(item, cost);
  }
};
