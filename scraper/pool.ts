import { availableParallelism } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import type { Tinypool } from 'tinypool';
import { packagePath } from '../src/store/package.ts';
import type { Entry } from './input/entry.ts';
import type { PageResult } from './read-page.ts';
import readBatch, { type Batch } from './worker.ts';

const BATCH_BYTES = 2 ** 18;
/** Below this a thread costs more to start than it saves. */
const POOL_FROM_BYTES = 2 ** 21;
/** Each thread has its own heap, so more of them would break the promise on memory. */
const MAX_THREADS = 4;
/** Work in hand keeps a thread busy while the main one is too busy to give it more. */
const BATCHES_PER_WORKER = 3;

export interface PoolOptions extends Omit<Batch, 'entries'> {
  /** Counting the main thread. By default as many as there are cores, once the input proves large. */
  threads?: number | undefined;
  onResults(results: PageResult[]): void;
}

/** Reads pages on the main thread, and hands batches to worker threads whenever they have room. */
export class PagePool {
  private readonly options: PoolOptions;
  private readonly workers: number;
  private readonly running = new Set<Promise<void>>();
  private pool: Tinypool | undefined;
  private capacity = 0;
  private batch: Entry[] = [];
  private batchBytes = 0;
  private totalBytes = 0;

  constructor(options: PoolOptions) {
    this.options = options;
    this.workers = (options.threads ?? Math.min(availableParallelism(), MAX_THREADS)) - 1;
  }

  async add(entry: Entry): Promise<void> {
    const size = entry.bytes?.length ?? 0;
    this.batch.push(entry);
    this.batchBytes += size;
    this.totalBytes += size;
    const isWorthIt = this.options.threads !== undefined || this.totalBytes > POOL_FROM_BYTES;
    if (!this.pool && this.workers > 0 && isWorthIt) await this.start();
    if (this.batchBytes >= BATCH_BYTES) await this.flush();
  }

  async finish(): Promise<void> {
    await this.flush();
    await Promise.all(this.running);
  }

  async close(): Promise<void> {
    this.capacity = 0;
    await this.pool?.destroy();
  }

  private async start(): Promise<void> {
    const worker = import.meta.url.endsWith('.ts') ? 'scraper/worker-from-source.mjs' : 'dist/scrape-worker.js';
    const { Tinypool } = await import('tinypool');
    this.pool = new Tinypool({
      filename: pathToFileURL(packagePath(worker)).href,
      minThreads: this.workers,
      maxThreads: this.workers,
      concurrentTasksPerWorker: BATCHES_PER_WORKER,
      execArgv: [],
    });
    // Nothing waits for a thread that is still loading, or that cannot start: the main one does the work.
    const ready = this.pool.run(this.batchOf([])).then(() => {
      this.capacity = this.workers * BATCHES_PER_WORKER;
    });
    if (this.options.threads === undefined) ready.catch(() => {});
    else await ready;
  }

  private batchOf(entries: Entry[]): Batch {
    return { entries, keepProse: this.options.keepProse, limits: this.options.limits };
  }

  private async flush(): Promise<void> {
    const batch = this.batchOf(this.batch);
    this.batch = [];
    this.batchBytes = 0;
    if (this.pool && this.running.size < this.capacity) {
      const task: Promise<void> = this.pool
        .run(batch)
        .catch(() => readBatch(batch))
        .then((results) => this.options.onResults(JSON.parse(results)))
        .finally(() => this.running.delete(task));
      this.running.add(task);
      return;
    }
    this.options.onResults(JSON.parse(readBatch(batch)));
    await setImmediate();
  }
}
