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

/** Goes through every class once, in order, on as many threads as pay. */
export async function renderAllClasses(site: Site, job: ClassJob): Promise<RenderedClass[]> {
  mkdirSync(join(job.folder, 'api/class'), { recursive: true });
  const keys = site.classes.map(({ key }) => key);
  if (keys.length < THREADS_FROM) return renderClasses(site, keys, job.folder);

  const fromSource = import.meta.url.endsWith('.ts');
  const worker = fromSource ? 'src/site/build/class-worker-from-source.mjs' : 'dist/class-worker.js';
  const threads = Math.min(availableParallelism(), MAX_THREADS);
  const pool = new Tinypool({
    filename: pathToFileURL(packagePath(worker)).href,
    minThreads: threads,
    maxThreads: threads,
    concurrentTasksPerWorker: 2,
    resourceLimits: { maxYoungGenerationSizeMb: YOUNG_MEGABYTES },
    execArgv: [],
  });
  try {
    const batches = Array.from({ length: Math.ceil(keys.length / BATCH) }, (_, index) =>
      pool.run({ job, keys: keys.slice(index * BATCH, (index + 1) * BATCH) }),
    );
    return (await Promise.all(batches)).flat();
  } finally {
    await pool.destroy();
  }
}
