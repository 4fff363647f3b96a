import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { build } from 'esbuild';
import { writePackedModel } from '../../src/model/packed.ts';
import { packagePath } from '../../src/store/package.ts';
import { byText } from '../../src/util/order.ts';
import type { PackedShare } from './pack-worker.ts';

const STALE_AFTER_MS = 60 * 60 * 1000;
/** Each thread holds all the snapshots, and spends its first seconds on them. */
const MAX_THREADS = 4;
/** Nearly all that a class allocates dies with it, which a large nursery makes cheap. */
const NURSERY_MB = 192;

/** Bundled, because tsx names every closure as it is made, which slows the alignment. */
async function workerCode(): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [packagePath('tools/build/pack-worker.ts')],
    bundle: true,
    write: false,
    platform: 'node',
    define: { 'import.meta.url': JSON.stringify(import.meta.url) },
  });
  return outputFiles[0]?.text ?? '';
}

async function packShares(): Promise<PackedShare[]> {
  const code = await workerCode();
  const workerData = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const options = { eval: true, execArgv: [], workerData, resourceLimits: { maxYoungGenerationSizeMb: NURSERY_MB } };
  const workers = Array.from(
    { length: Math.min(availableParallelism(), MAX_THREADS) },
    () => new Worker(code, options),
  );
  return Promise.all(workers.map(async (worker) => (await once(worker, 'message'))[0] as PackedShare));
}

const directory = process.argv[2];
if (!directory) throw new Error('usage: pack-model.ts <directory>');
const parent = dirname(directory);
mkdirSync(parent, { recursive: true });
for (const old of readdirSync(parent).map((name) => join(parent, name))) {
  const modified = statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - modified > STALE_AFTER_MS) rmSync(old, { recursive: true, force: true });
}

console.error('qt-rosetta: aligning the bundled columns, which takes about half a minute…');
const shares = await packShares();
const classes = shares.flatMap((share) => share.classes).sort((a, b) => byText(a.key, b.key));
const draft = mkdtempSync(`${directory}-`);
writePackedModel(shares[0]?.columns ?? [], classes, draft);
try {
  renameSync(draft, directory);
} catch (error) {
  rmSync(draft, { recursive: true });
  // Another process got there first, with the same result.
  if (!existsSync(directory)) throw error;
}
