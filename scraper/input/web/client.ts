import { setMaxListeners } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { messageOf, UserError } from '../../../src/schema/errors.ts';
import { codeOf } from '../../../src/store/file-errors.ts';
import { packageVersion } from '../../../src/store/version.ts';
import { type Limits, megabytes } from '../limits.ts';

export const AGENT = 'qt-rosetta';

/** What a server said to one request. Only a page has a body. */
export interface Answer {
  status: number;
  type?: string;
  location?: string;
  etag?: string;
  modified?: string;
  body: Buffer;
}

interface Asking {
  known?: Answer | undefined;
  firstBytes?: number;
}

/** One page cannot be had; the crawl goes on. */
export class PageFailure extends Error {
  readonly isTransient: boolean;

  constructor(message: string, isTransient: boolean) {
    super(message);
    this.isTransient = isTransient;
  }
}

const TRANSIENT_STATUS = new Set([408, 425, 429, 500, 502, 503, 504]);
const PAGE_TYPE = /^(?:$|text\/|application\/(?:xhtml|octet-stream))/i;
const CAUSES = new Map([
  ['ECONNREFUSED', 'the connection was refused'],
  ['ECONNRESET', 'the connection broke'],
  ['UND_ERR_SOCKET', 'the connection broke'],
  ['ENOTFOUND', 'the host was not found'],
  ['EAI_AGAIN', 'the host was not found'],
]);

/** `Retry-After` is a number of seconds, or a date. */
function secondsToWait(header: string | null): number {
  const seconds = /^\d+$/.test(header ?? '') ? Number(header) : (Date.parse(header ?? '') - Date.now()) / 1000;
  return Math.max(seconds || 0, 0);
}

/** Makes the requests of one crawl, within its limits on time, size and retries. It follows no redirect. */
export class Client {
  /** The least time between two requests. */
  delaySeconds = 0;
  private readonly site: string;
  private readonly limits: Limits;
  private readonly stopped = new AbortController();
  private readonly deadline: number;
  private readonly agent = `${AGENT}/${packageVersion()}`;
  private notBefore = 0;
  private received = 0;

  constructor(site: string, limits: Limits) {
    this.site = site;
    this.limits = limits;
    this.deadline = performance.now() + limits.crawlSeconds * 1000;
    setMaxListeners(0, this.stopped.signal);
  }

  /** With a `known` answer, the server may say that it still holds. */
  get(url: URL, known?: Answer): Promise<Answer> {
    return this.retried(url, { known });
  }

  /** The first bytes of any successful answer, whatever its type and size. */
  getStart(url: URL, firstBytes: number): Promise<Answer> {
    return this.retried(url, { firstBytes });
  }

  private async retried(url: URL, asking: Asking): Promise<Answer> {
    for (let attempt = 0; ; attempt++) {
      await this.turn();
      try {
        return await this.request(url, asking);
      } catch (error) {
        if (!(error instanceof PageFailure && error.isTransient) || attempt >= this.limits.retries) throw error;
        await this.sleep(this.limits.retrySeconds * 1000 * 2 ** attempt);
      }
    }
  }

  close(): void {
    this.stopped.abort();
  }

  private async sleep(milliseconds: number): Promise<void> {
    if (performance.now() + milliseconds > this.deadline) {
      throw new UserError(
        `Crawling ${this.site} takes more than the limit of ${this.limits.crawlSeconds} seconds. Run it again to resume.`,
      );
    }
    await setTimeout(milliseconds, undefined, { signal: this.stopped.signal });
  }

  /** A pause that the server asks for holds back every request, not only the one that it answered. */
  private async turn(): Promise<void> {
    do await this.sleep(Math.max(0, this.notBefore - performance.now()));
    while (this.notBefore > performance.now());
    this.notBefore = performance.now() + this.delaySeconds * 1000;
  }

  private async request(url: URL, { known, firstBytes }: Asking): Promise<Answer> {
    const headers = {
      'user-agent': this.agent,
      ...(known?.etag && { 'if-none-match': known.etag }),
      ...(known?.modified && { 'if-modified-since': known.modified }),
    };
    // One controller for both reasons: `AbortSignal.any` lets a timeout be collected as garbage in Node 20.
    const ended = new AbortController();
    const end = (): void => ended.abort();
    const timer = globalThis.setTimeout(end, this.limits.requestSeconds * 1000);
    this.stopped.signal.addEventListener('abort', end);
    try {
      const response = await fetch(url, { headers, redirect: 'manual', signal: ended.signal });
      return response.status === 304 && known ? known : await this.answerOf(response, firstBytes);
    } catch (error) {
      if (error instanceof PageFailure || error instanceof UserError) throw error;
      const cause = error instanceof Error && error.cause ? error.cause : error;
      const reason = CAUSES.get(codeOf(cause) ?? '') ?? `the request failed (${messageOf(cause)})`;
      throw new PageFailure(
        ended.signal.aborted ? `it took more than ${this.limits.requestSeconds} seconds` : reason,
        true,
      );
    } finally {
      clearTimeout(timer);
      this.stopped.signal.removeEventListener('abort', end);
      end();
    }
  }

  private async answerOf(response: Response, firstBytes: number | undefined): Promise<Answer> {
    const { status, headers } = response;
    const wait = status >= 300 ? secondsToWait(headers.get('retry-after')) : 0;
    if (wait > this.limits.retryAfterSeconds) {
      throw new UserError(
        `${this.site} asks to be left alone for ${Math.ceil(wait)} seconds. Run it again then to resume.`,
      );
    }
    this.notBefore = Math.max(this.notBefore, performance.now() + wait * 1000);
    if (TRANSIENT_STATUS.has(status)) throw new PageFailure(`the server answered ${status}`, true);
    const [type, location, etag, modified] = ['content-type', 'location', 'etag', 'last-modified'].map(
      (name) => headers.get(name) ?? undefined,
    );
    const isWanted = firstBytes ? response.ok : status === 200 && PAGE_TYPE.test(type ?? '');
    const body = isWanted ? await this.bodyOf(response, firstBytes) : Buffer.alloc(0);
    return { status, type, location, etag, modified, body };
  }

  /** Counts what arrives, after decompression: a stated length may be false. */
  private async bodyOf(response: Response, firstBytes = Infinity): Promise<Buffer> {
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      size += chunk.length;
      this.received += chunk.length;
      if (this.received > this.limits.crawlBytes) {
        throw new UserError(
          `${this.site} holds more than the limit for a crawl, ${megabytes(this.limits.crawlBytes)}.`,
        );
      }
      chunks.push(chunk);
      if (size >= firstBytes) return Buffer.concat(chunks, firstBytes);
      if (size > this.limits.pageBytes && firstBytes === Infinity) {
        throw new PageFailure(`it is larger than the limit for one page, ${megabytes(this.limits.pageBytes)}`, false);
      }
    }
    return Buffer.concat(chunks);
  }
}
