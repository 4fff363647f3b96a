import type { BundledModel } from '../../model/bundled.ts';
import { splitIndex } from '../../search/build.ts';
import { searchIndexOf } from '../../search/model-index.ts';
import { INDEX_FILES } from '../../search/search-index.ts';

/** The files that the search box loads, by path. */
export function searchFiles(model: Pick<BundledModel, 'derived'>): Map<string, string> {
  const [first, rest] = splitIndex(searchIndexOf(model));
  return new Map([
    [INDEX_FILES.first, JSON.stringify(first)],
    [INDEX_FILES.rest, JSON.stringify(rest)],
  ]);
}
