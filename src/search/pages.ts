import type { Question } from './question.ts';
import type { TopicPage } from './search-index.ts';

const singular = (word: string): string => word.replace(/s$/, '');

/** How far down each named binding's list the page's own is, summed; undefined if the page is about others. */
function distanceOf({ bindings }: TopicPage, named: Question['named']): number | undefined {
  if (bindings.length === 0) return 0;
  const inOrder = (ids: readonly string[]): number | undefined => {
    const places = named.map((choices, position) => (choices as string[]).indexOf(ids[position] ?? ''));
    return places.includes(-1) ? undefined : places.reduce((sum, place) => sum + place, 0);
  };
  const reversed = inOrder(bindings.toReversed());
  const distance = inOrder(bindings) ?? (reversed === undefined ? undefined : reversed + 0.5);
  return named.length === 0 || distance === undefined ? undefined : distance + bindings.length - named.length;
}

/** The pages that have all of a question's words and are about the bindings that it names, the nearest first. */
export function searchPages(pages: readonly TopicPage[], { words, named }: Question): TopicPage[] {
  const found = pages.flatMap((page) => {
    const own = page.words.map(singular);
    const fits = words.length > 0 ? words.every((word) => own.includes(singular(word))) : page.bindings.length > 0;
    const distance = fits ? distanceOf(page, named) : undefined;
    // Unless a release is asked for, its page comes after the binding's own and its routes.
    return distance === undefined ? [] : { page, cost: distance + (page.kind === 'release' ? 2 : 0) };
  });
  return found.sort((a, b) => a.cost - b.cost).map(({ page }) => page);
}
