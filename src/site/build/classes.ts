import { mkdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Tinypool } from 'tinypool';
import { packagePath } from '../../store/package.ts';
import type { Site } from '../view/site.ts';
import { type ClassJob, type RenderedClass, renderClasses } from './class-worker.ts';

const BATCH = 25;
/** Below this many classes a thread costs more to start than it saves. */
const THREADS_FROM = 200;
/** Each thread has its own heap, so more of them would break the promise on memory. */
const MAX_THREADS = 3;
/** Rendering makes many short-lived strings, which a larger young generation collects for less. */
const YOUNG_MEGABYTES = 96;

export interface ClassRenderer {
  /** Calls are served in turn, and each gives its classes in the order asked. */
  render(keys: readonly string[]): Promise<RenderedClass[]>;
  close(): Promise<void>;
}

/** Renders on as many threads as pay. */
export function classRenderer(site: Site, job: ClassJob): ClassRenderer {
  mkdirSync(join(job.folder, 'api/class'), { recursive: true });
  if (site.classes.length < THREADS_FROM) {
    return { render: async (keys) => renderClasses(site, keys, job.folder), close: async () => {} };
  }

  const fromSource = import.meta.url.endsWith('.ts');
  const worker = fromSource ? 'src/site/build/class-worker-from-source.mjs' : 'dist/class-worker.js';
  const threads = Math.min(availableParallelism(), MAX_THREADS);
  const pool = new Tinypool({
    filename: pathToFileURL(packagePath(worker)).href,
    minThreads: threads,
    maxThreads: threads,
    // Work in hand keeps a thread busy while the main one is too busy to give it more.
    concurrentTasksPerWorker: 4,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    execArgv: [],
  });
  return {
    async render(keys) {
      const batches = Array.from({ length: Math.ceil(keys.length / BATCH) }, (_, index) =>
        pool.run({ job, keys: keys.slice(index * BATCH, (index + 1) * BATCH) }),
      );
      return (await Promise.all(batches)).flat();
    },
    close: () => pool.destroy(),
  };
}
