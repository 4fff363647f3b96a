import { UserError } from '../src/schema/errors.ts';
import { groupBy } from '../src/util/collections.ts';
import { byText } from '../src/util/order.ts';
import { isContainer, withContainersOpened } from './input/containers.ts';
import type { Entry, Selection } from './input/entry.ts';
import { localEntries } from './input/files.ts';
import { LIMITS } from './input/limits.ts';
import { factsFromMetadata, factsFromPath, isMetadata, type PackageFacts } from './input/metadata.ts';
import { type IndexedClass, isQdocIndex, readQdocIndex } from './input/qdoc-index.ts';
import type { ScrapeOptions } from './options.ts';
import { PagePool } from './pool.ts';
import { isReadable, type PageResult } from './read-page.ts';

export interface Gathered {
  /** Sorted by location. */
  results: PageResult[];
  packages: PackageFacts[];
  indexed: IndexedClass[];
  /** How many files were of a kind that no reader takes. */
  otherFiles: number;
}

function isUrl(input: string): boolean {
  return /^https?:\/\//i.test(input);
}

/** Reads every page of every input. An input without any API is an error, even among others that have some. */
export async function gather(inputs: readonly string[], options: ScrapeOptions): Promise<Gathered> {
  const gathered: Gathered = { results: [], packages: [], indexed: [], otherFiles: 0 };
  const locations = new Map<string, Set<string>>();
  const pool = new PagePool({
    keepProse: options.prose === true,
    limits: { ...LIMITS, ...options.limits },
    threads: options.threads,
    onResults: (results) => {
      for (const result of results) gathered.results.push(result);
      options.onProgress?.(gathered.results.length);
    },
  });
  try {
    for (const input of new Set(inputs)) locations.set(input, await feed(input, pool, gathered, options));
    await pool.finish();
  } finally {
    await pool.close();
  }
  gathered.results.sort((a, b) => byText(a.location, b.location));
  gathered.packages.sort((a, b) => b.scope.length - a.scope.length || byText(b.version, a.version));
  refuseInputsWithoutApi(locations, gathered.results);
  return gathered;
}

async function feed(input: string, pool: PagePool, gathered: Gathered, options: ScrapeOptions): Promise<Set<string>> {
  const locations = new Set<string>();
  for await (const entry of await entriesOf(input, options)) {
    if (entry.bytes && isMetadata(entry.location)) {
      const facts = factsFromMetadata(entry.location, Buffer.from(entry.bytes).toString());
      if (facts) gathered.packages.push(facts);
    } else if (entry.bytes && isQdocIndex(entry.path)) {
      for (const item of readQdocIndex(entry.location, entry.bytes)) gathered.indexed.push(item);
    } else if (entry.bytes || entry.problem || entry.absence) {
      locations.add(entry.location);
      await pool.add(entry);
    } else gathered.otherFiles++;
  }
  if (!isUrl(input)) gathered.packages.push(...factsFromPath(input));
  return locations;
}

async function entriesOf(input: string, options: ScrapeOptions): Promise<AsyncIterable<Entry>> {
  const selection: Selection = {
    wants: (path) => isReadable(path) || isMetadata(path) || isQdocIndex(path),
    limits: { ...LIMITS, ...options.limits },
  };
  if (!isUrl(input)) {
    const wants = (path: string): boolean => selection.wants(path) || isContainer(path);
    return withContainersOpened(localEntries(input, { ...selection, wants }), selection);
  }
  const { crawlEntries } = await import('./input/web/crawl.ts');
  return crawlEntries(input, {
    ...selection,
    cache: options.cache,
    onWarning: (message) => options.onWarning?.(message),
  });
}

/** Qt ships a help file and a package for each module, also for those with guides or QML types alone. */
const PART_OF_DOC_SET = /\.(?:qch|deb)$/i;

/** A shell pattern names every file of a doc set, so one without API is forgiven when others have some. */
function refuseInputsWithoutApi(locations: Map<string, Set<string>>, results: PageResult[]): void {
  const byLocation = groupBy(results, (result) => result.location);
  const hasApi = (result: PageResult): boolean => result.outcome === 'read' && result.facts.classes.length > 0;
  const anyApi = results.some(hasApi);
  for (const [input, own] of locations) {
    const pages = [...own].flatMap((location) => byLocation.get(location) ?? []);
    const lone = pages.length === 1 && pages[0]?.label === input ? pages[0] : undefined;
    if (pages.some(hasApi) || (anyApi && (lone || PART_OF_DOC_SET.test(input)))) continue;
    if (lone)
      throw new UserError(`Cannot scrape ${input}: ${'reason' in lone ? lone.reason : 'it documents no class'}.`);
    if (pages.length === 0) throw new UserError(`Cannot scrape ${input}: it holds no HTML, stub or text pages.`);
    const failed = pages.find((page) => page.outcome === 'failed');
    const example = failed && 'reason' in failed ? ` ${failed.label}: ${failed.reason}.` : '';
    throw new UserError(`Cannot scrape ${input}: no API page among the ${pages.length} looked at.${example}`);
  }
}
