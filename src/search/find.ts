import { TRAVELLED } from '../bindings/usage.ts';
import type { Catalog } from './catalog.ts';
import type { Hit } from './hit.ts';
import { resolveMention } from './mentions.ts';
import { searchPages } from './pages.ts';
import type { Mention } from './paste/mention.ts';
import type { Question } from './question.ts';
import { resolveName, search } from './search.ts';
import type { TopicPage } from './search-index.ts';
import { searchWords } from './words.ts';

export type Result = Hit | TopicPage;

export interface FindOptions {
  /** Only what this column has. By default, what the bindings that the question names have. */
  column?: string | undefined;
  limit: number;
}

const MOST_MENTIONS = 12;
const MOST_PAGES = 4;
/** How many other classes' members of that name follow a guess. */
const MOST_GUESSES = 3;

export const isHit = (result: Result): result is Hit => 'key' in result;

function distinct(hits: readonly Hit[]): Hit[] {
  return hits.filter((hit, position) => hits.findIndex(({ key }) => key === hit.key) === position);
}

/** The Qt names in a paste: the likeliest meaning of each, and then other meanings of the first. */
function hitsIn(catalog: Catalog, mentions: readonly Mention[]): Hit[] {
  const resolved = mentions.slice(0, MOST_MENTIONS).map((mention) => resolveMention(catalog, mention));
  const found = resolved.filter(({ length }) => length > 0);
  return distinct([...found.flatMap((hits) => hits.slice(0, 1)), ...(found[0]?.slice(1, 1 + MOST_GUESSES) ?? [])]);
}

/** What a question names beyond doubt. It needs only the classes, and the members whose names are in it. */
export function findExactly(catalog: Catalog, { names, paste }: Question): Hit[] {
  for (const name of names) {
    const named = resolveName(catalog, name);
    if (named.length > 0) return named;
  }
  // In `QRect.contanis` the class is not what was asked for.
  return paste ? hitsIn(catalog, names.length > 0 ? paste.mentions.slice(0, 1) : paste.mentions) : [];
}

/** The text to search by when a paste names nothing exactly: a misspelled name is the commonest cause of an error. */
export function looseName({ names, paste }: Question): string {
  const [first] = paste?.mentions ?? [];
  return names.at(-1) ?? [first?.owner, first?.name].filter(Boolean).join('.');
}

function findNames(catalog: Catalog, question: Question, { column, limit }: FindOptions): Hit[] {
  const { paste, words, named, names } = question;
  const columns = column ? [column] : named.flat();
  const exact = findExactly(catalog, question);
  const isExact = exact[0]?.match === 'exact';
  if (isExact && names.length === 0) return exact;
  const byName = search(catalog, looseName(question), { columns, limit });
  if (isExact) {
    // What the binding lacks is still the answer: it is gone. Otherwise the binding's own spelling shows.
    const inBinding = byName.filter(({ key }) => exact.some((hit) => hit.key === key));
    const isGuess = paste !== undefined && byName[0]?.match !== 'exact';
    return distinct([...(inBinding.length > 0 && !isGuess ? inBinding : exact), ...byName]);
  }
  const byWords = words.length > 1 && !paste ? searchWords(catalog, words, catalog.maskOf(columns), limit) : [];
  // `QSize::setW` is the start of a member of QSize before it is another class's whole member.
  const begun = byName.filter(({ match }) => match !== 'near');
  return distinct([...byWords, ...begun, ...exact, ...byName]);
}

/** Everything that answers a question, the best first. The site's search and `lookup` both ask this. */
export function find(catalog: Catalog, question: Question, options: FindOptions): Result[] {
  const hits = findNames(catalog, question, options);
  const pages = question.names.length > 0 || !question.paste ? searchPages(catalog.index.pages, question) : [];
  const exact = hits[0]?.match === 'exact' ? hits.slice(0, 1) : [];
  return [...exact, ...pages.slice(0, MOST_PAGES), ...hits.slice(exact.length)].slice(0, options.limit);
}

/** Whether `answerTo` may have something to say. It needs the class's data, which a browser fetches only then. */
export function mayHaveAnswer(
  catalog: Catalog,
  { paste, named }: Question,
  hit: Hit,
  { column }: FindOptions,
): boolean {
  const has = (id: string): boolean => hit.columns.includes(id);
  const isLost = ([from, to]: readonly [string, string]): boolean =>
    has(from) && !has(to) && catalog.maskOf([to]) !== 0;
  const isAsked = paste !== undefined || named.length > 0 || Boolean(column);
  return hit.match === 'exact' && (isAsked || Object.values(TRAVELLED).flat().some(isLost));
}
