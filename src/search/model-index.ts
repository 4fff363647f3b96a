import type { BundledModel } from '../model/bundled.ts';
import { usesOf } from '../model/usage.ts';
import { unique } from '../util/collections.ts';
import { byText } from '../util/order.ts';
import { buildSearchIndex } from './build.ts';
import type { SearchIndex } from './search-index.ts';
import { topicPages } from './topics.ts';

const USES_PER_PROGRAM = 10;

/** The search index of a model. That of the bundled model comes ready-made with the package. */
export function searchIndexOf(model: Pick<BundledModel, 'derived'>): SearchIndex {
  return model.derived('search-index', ({ columns, classes }) => {
    const modules = unique(classes.map(({ module }) => module).filter(Boolean)).sort(byText);
    // One large program should not decide, so each program counts for several uses.
    const weightOf = (key: string): number => USES_PER_PROGRAM * usesOf(key).programs + usesOf(key).uses;
    return buildSearchIndex({ columns, classes, usesOf: weightOf, pages: topicPages(columns, modules) });
  });
}
