import type { FindOptions } from '../../../search/find.ts';
import type { Hit } from '../../../search/hit.ts';
import type { Question } from '../../../search/question.ts';
import type { SearchIndex, TopicPage } from '../../../search/search-index.ts';

export interface SearchRequest extends FindOptions {
  text: string;
  /** The address of the site's root. */
  root: string;
}

/** `path` is relative to the site's root. */
export type LinkedHit = Hit & { path: string };

export interface Found {
  results: (LinkedHit | TopicPage)[];
  /** Set where the first result may have an answer, which takes its class's data to work out. */
  toAnswer?: { question: Question; hit: Hit; columns: SearchIndex['columns'] } | undefined;
  /** Set where the text is several lines of code, with the column that it seems to be written for. */
  block?: { from: string | undefined } | undefined;
  /** The least used members have not been searched yet.  */
  isPartial: boolean;
}

/** Null if the index could not be loaded. */
export type SearchReply = Found | null;

/** The worker's message, and the document's event, once the whole index has arrived. */
export const INDEX_COMPLETE = 'search-index-complete';
