import type { BundledModel } from '../../model/bundled.ts';
import { buildSearchIndex } from '../../search/build.ts';

/** The files that the search box loads, by path. The bundled model has its index ready. */
export function searchFiles({ derived }: Pick<BundledModel, 'derived'>): Map<string, string> {
  return new Map([['search-index.json', JSON.stringify(derived('search-index', buildSearchIndex))]]);
}
