import { createUrls, type SiteUrls } from '../../../schema/urls.ts';
import { Catalog } from '../../../search/catalog.ts';
import { search } from '../../../search/search.ts';
import type { SearchIndex } from '../../../search/search-index.ts';
import type { SearchAnswer, SearchRequest } from './protocol.ts';

/** Run once, so that the engine has compiled every path before the reader's first keystroke. */
const WARM_UP = ['s', 'q.s', 'qwidget set', 'qwidgte.shwo', 'setwindowtitel'];

let loaded: [Catalog, SiteUrls] | undefined;

async function load(indexUrl: string): Promise<[Catalog, SiteUrls]> {
  const response = await fetch(indexUrl);
  const catalog = new Catalog((await response.json()) as SearchIndex);
  for (const text of WARM_UP) search(catalog, text);
  return [catalog, createUrls(catalog.index.classes.map(([key]) => key))];
}

async function answer({ text, indexUrl, ...options }: SearchRequest): Promise<SearchAnswer> {
  loaded ??= await load(indexUrl);
  const [catalog, urls] = loaded;
  return search(catalog, text, options).map((hit) => {
    const { classKey, member, kind } = hit;
    return { ...hit, path: member ? urls.memberPath(classKey, { ...member, kind }) : urls.classPath(classKey) };
  });
}

self.addEventListener('message', async ({ data }: MessageEvent<SearchRequest>) => {
  self.postMessage(await answer(data).catch(() => null));
});
