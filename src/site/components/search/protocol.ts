import type { Hit, SearchOptions } from '../../../search/search.ts';

export interface SearchRequest extends SearchOptions {
  text: string;
  indexUrl: string;
}

/** `path` is relative to the site's root. */
export type LinkedHit = Hit & { path: string };

/** Null if the index could not be loaded. */
export type SearchAnswer = LinkedHit[] | null;
