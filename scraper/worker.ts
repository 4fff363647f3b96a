import type { Entry } from './input/entry.ts';
import type { Limits } from './input/limits.ts';
import { readPage } from './read-page.ts';

export interface Batch {
  entries: Entry[];
  keepProse: boolean;
  limits: Limits;
}

/** The results as JSON, which is quicker to copy than objects. A copy matters: a name sliced from a page holds on to the whole page. */
export default function readBatch({ entries, keepProse, limits }: Batch): string {
  return JSON.stringify(entries.map((entry) => readPage(entry, keepProse, limits)));
}
