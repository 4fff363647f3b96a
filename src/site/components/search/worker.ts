import { USUAL_ORIGINS } from '../../../bindings/spoken.ts';
import { createUrls, type SiteUrls } from '../../../schema/urls.ts';
import { Catalog } from '../../../search/catalog.ts';
import { find, isHit, mayHaveAnswer } from '../../../search/find.ts';
import type { Hit } from '../../../search/hit.ts';
import { type Question, readQuestion } from '../../../search/question.ts';
import { INDEX_FILES, type PackedConcept, type SearchIndex } from '../../../search/search-index.ts';
import { type Found, INDEX_COMPLETE, type LinkedHit, type SearchRequest } from './protocol.ts';

/** Run once, so that the engine has compiled every path before the reader's first keystroke. */
const WARM_UP = ['s', 'q.s', 'qwidget set', 'qwidgte.shwo', 'setwindowtitel', 'label.show()'];

interface Loaded {
  catalog: Catalog;
  urls: SiteUrls;
  isPartial: boolean;
}

let loaded: Loaded | undefined;
let isLoadingRest = false;

async function fetchJson<T>(root: string, file: string): Promise<T> {
  return (await fetch(root + file)).json() as Promise<T>;
}

function warmCatalog(index: SearchIndex): Catalog {
  const catalog = new Catalog(index);
  for (const text of WARM_UP) find(catalog, readQuestion(text), { limit: 12 });
  return catalog;
}

async function load(root: string): Promise<Loaded> {
  const index = await fetchJson<SearchIndex>(root, INDEX_FILES.first);
  return { catalog: warmCatalog(index), urls: createUrls(index.classes.map(([key]) => key)), isPartial: true };
}

/** Tells the page when the least used members are there too. If that fails, the next keystroke tries again. */
async function loadRest({ catalog: { index }, urls }: Loaded, root: string): Promise<void> {
  isLoadingRest = true;
  const rest = await fetchJson<PackedConcept[]>(root, INDEX_FILES.rest).catch(() => undefined);
  isLoadingRest = false;
  if (!rest) return;
  loaded = { catalog: warmCatalog({ ...index, concepts: [...index.concepts, ...rest] }), urls, isPartial: false };
  self.postMessage(INDEX_COMPLETE);
}

function linked(hit: Hit, urls: SiteUrls): LinkedHit {
  const { classKey, member, kind } = hit;
  return { ...hit, path: member ? urls.memberPath(classKey, { ...member, kind }) : urls.classPath(classKey) };
}

function blockOf({ paste, traced }: Question, text: string): Found['block'] {
  if (!paste || paste.failure || !text.includes('\n')) return undefined;
  return { from: traced ?? (paste.language && USUAL_ORIGINS[paste.language]) };
}

async function reply({ text, root, ...options }: SearchRequest): Promise<Found> {
  loaded ??= await load(root);
  const { catalog, urls, isPartial } = loaded;
  if (isPartial && text && !isLoadingRest) void loadRest(loaded, root);
  const question = readQuestion(text);
  const results = find(catalog, question, options);
  const [first] = results;
  const toAnswer =
    first && isHit(first) && mayHaveAnswer(catalog, question, first, options)
      ? { question, hit: first, columns: catalog.index.columns }
      : undefined;
  return {
    results: results.map((each) => (isHit(each) ? linked(each, urls) : each)),
    toAnswer,
    block: blockOf(question, text),
    isPartial,
  };
}

self.addEventListener('message', async ({ data }: MessageEvent<SearchRequest>) => {
  self.postMessage(await reply(data).catch(() => null));
});
