import { posix } from 'node:path';
import { UserError } from '../../../src/schema/errors.ts';
import { decodePage } from '../decode.ts';
import { type Entry, isClutter, type Selection } from '../entry.ts';
import { CrawlCache, defaultCacheFolder } from './cache.ts';
import { type Answer, Client, PageFailure } from './client.ts';
import { linksIn } from './links.ts';
import { type Robots, readRobots } from './robots.ts';
import { Scope } from './scope.ts';

export interface CrawlOptions extends Selection {
  cache?: string | undefined;
  onWarning(message: string): void;
}

/** This many pages in a row that fail after their retries mean that the server is down, not the pages. */
const MAX_FAILURES_IN_A_ROW = 8;
const ARCHIVE = /\.(?:zip|whl|jar|deb|tar|tgz|txz|gz|xz|zst|qch)$/i;
/** rustdoc's copies of the sources are large, and hold no docs. */
const SOURCE_COPY = /\.rs\.html$/;

class Crawl {
  private readonly scope: Scope;
  private readonly options: CrawlOptions;
  private readonly client: Client;
  private readonly robots: Robots;
  private readonly cache: CrawlCache;
  private readonly seen = new Set<string>();
  private readonly waiting: URL[] = [];
  private failuresInARow = 0;
  private isWorthResuming = false;

  constructor(scope: Scope, client: Client, robots: Robots, options: CrawlOptions) {
    this.scope = scope;
    this.client = client;
    this.robots = robots;
    this.options = options;
    this.cache = new CrawlCache(options.cache ?? defaultCacheFolder(), String(scope), options.onWarning);
    this.seen.add(scope.start.href);
  }

  async *entries(): AsyncGenerator<Entry> {
    const first = await this.visit(this.scope.start);
    if (!first?.bytes) {
      const reason = first?.problem ?? first?.absence ?? 'it is not a page';
      throw new UserError(`Cannot crawl ${this.scope.start.href}: ${reason}.`);
    }
    yield first;
    const running = new Map<URL, Promise<{ url: URL; entry: Entry | undefined }>>();
    for (let next = 0; next < this.waiting.length || running.size > 0; ) {
      while (next < this.waiting.length && running.size < this.options.limits.concurrentRequests) {
        const url = this.waiting[next++] as URL;
        const visit = this.visit(url).then((entry) => ({ url, entry }));
        // The race reports the first error; those of the visits that it cuts short are no news.
        visit.catch(() => {});
        running.set(url, visit);
      }
      const { url, entry } = await Promise.race(running.values());
      running.delete(url);
      if (entry) yield entry;
    }
    if (!this.isWorthResuming) this.cache.finish();
  }

  /** Nothing, if the page turns out to be one that is visited under another URL. */
  private async visit(start: URL): Promise<Entry | undefined> {
    const place = this.scope.placeOf(start);
    const chain = new Set<string>();
    try {
      for (let url = start; chain.size <= this.options.limits.redirects && !chain.has(url.href); ) {
        chain.add(url.href);
        if (!this.robots.allows(url)) return { ...place, absence: 'robots.txt forbids it' };
        const answer = await this.answerTo(url);
        if (answer.status < 300 || answer.status >= 400 || !answer.location) return this.entryOf(url, answer);
        if (!URL.canParse(answer.location, url.href)) return { ...place, problem: 'it redirects to no valid URL' };
        url = new URL(answer.location.split('#', 1)[0] ?? '', url);
        if (!this.scope.includes(url))
          return { ...place, absence: `it redirects to ${url.href}, outside ${this.scope}` };
        if (this.seen.has(url.href) && !chain.has(url.href)) return undefined;
        this.seen.add(url.href);
      }
      return { ...place, problem: 'it redirects without end' };
    } catch (error) {
      if (!(error instanceof PageFailure)) throw error;
      this.isWorthResuming ||= error.isTransient;
      if (error.isTransient && ++this.failuresInARow >= MAX_FAILURES_IN_A_ROW) {
        throw new UserError(`${this.scope} has stopped answering: ${error.message}. Run it again to resume.`);
      }
      return { ...place, problem: error.message };
    }
  }

  private async answerTo(url: URL): Promise<Answer> {
    const cached = this.cache.read(url);
    if (cached?.isCurrent) return cached.answer;
    const answer = await this.client.get(url, cached?.answer.status === 200 ? cached.answer : undefined);
    this.failuresInARow = 0;
    if (answer.status < 400) this.cache.write(url, answer);
    return answer;
  }

  private entryOf(url: URL, { status, type = '', body }: Answer): Entry {
    const isHtml = /html/i.test(type) || /^\s*</.test(body.toString('latin1', 0, 200));
    const place = this.scope.placeOf(url, isHtml || status !== 200);
    if (status === 404 || status === 410) return { ...place, absence: `the server answered ${status}` };
    if (status !== 200) return { ...place, problem: `the server answered ${status}` };
    if (!this.options.wants(place.path)) return place;
    const charset = /charset="?([-\w.:]+)/i.exec(type)?.[1];
    if (isHtml) for (const link of this.linksOf(url, body, charset)) this.follow(link);
    return { ...place, bytes: body, ...(charset && { charset }) };
  }

  private linksOf(url: URL, body: Buffer, charset: string | undefined): URL[] {
    try {
      return linksIn(decodePage(url.pathname, body, charset), url);
    } catch (error) {
      // Reading the page names its fault.
      if (error instanceof UserError) return [];
      throw error;
    }
  }

  private follow(url: URL): void {
    const { wants, limits } = this.options;
    const isPage =
      !/^\.[a-z]+\d?$/i.test(posix.extname(url.pathname)) || url.pathname.endsWith('/') || wants(url.pathname);
    if (!isPage || this.seen.has(url.href) || !this.scope.includes(url) || SOURCE_COPY.test(url.pathname)) return;
    if (this.scope.placeOf(url).path.split('/').some(isClutter)) return;
    if (url.pathname.split('/').length > limits.folderDepth) {
      throw new UserError(`${this.scope} nests folders deeper than the limit of ${limits.folderDepth}.`);
    }
    if (this.seen.add(url.href).size > limits.crawlPages) {
      throw new UserError(`${this.scope} links to more than the limit of ${limits.crawlPages} pages.`);
    }
    this.waiting.push(url);
  }
}

/** The pages of the doc set at a URL: those that links lead to, on its origin and below its folder. */
export async function* crawlEntries(input: string, options: CrawlOptions): AsyncGenerator<Entry> {
  const scope = new Scope(input);
  if (ARCHIVE.test(scope.start.pathname))
    throw new UserError(`${input} is an archive. Download it, and scrape the file.`);
  const client = new Client(String(scope), options.limits);
  try {
    const robots = await readRobots(scope.start, client, options.limits.redirects);
    client.delaySeconds = robots.delaySeconds;
    yield* new Crawl(scope, client, robots, options).entries();
  } finally {
    client.close();
  }
}
