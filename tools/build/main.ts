import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, copyFileSync, mkdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import manifest from '../../package.json' with { type: 'json' };
import { warmLookup } from '../../src/lookup/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { bundledWitnesses } from '../../src/model/witnesses.ts';
import { packagePath } from '../../src/store/package.ts';
import { BUNDLED_WASM, WASM_PACKAGE, wasmPath } from '../../src/store/wasm.ts';

const DIST = packagePath('dist');
/** What `lookup` loads. Finding and opening these packages would take a fifth of its time. */
const INLINED = ['commander', 'fastest-levenshtein', 'fuse.js', 'picocolors'];
/** Some of those are CommonJS, and require Node's modules. */
const REQUIRE =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

async function bundle(): Promise<void> {
  const shared = {
    absWorkingDir: packagePath('.'),
    outdir: DIST,
    bundle: true,
    format: 'esm',
    target: 'node20',
  } as const;
  // In one flat folder, so that every chunk is as far from the package's root as src/store is.
  const entryPoints = {
    cli: 'src/cli/main.ts',
    index: 'src/index.ts',
    'scrape-worker': 'scraper/worker.ts',
    'class-worker': 'src/site/build/class-worker.ts',
  };
  const external = Object.keys(manifest.dependencies).filter((name) => !INLINED.includes(name));
  await build({ ...shared, entryPoints, platform: 'node', external, splitting: true, banner: { js: REQUIRE } });
  await build({ ...shared, entryPoints: { reference: 'src/reference/index.ts' } });
  chmodSync(join(DIST, 'cli.js'), 0o755);
}

async function declareTypes(): Promise<void> {
  const args = [packagePath('node_modules/typescript/bin/tsc'), '--project', packagePath('tsconfig.types.json')];
  const [status] = await once(spawn(process.execPath, args, { stdio: 'inherit' }), 'exit');
  if (status !== 0) throw new Error('tsc could not write the type declarations');
}

/** An installed package is never written to, so it brings the model and all that is derived from it. */
function copyModel(): void {
  console.error('qt-rosetta: indexing the names…');
  bundledWitnesses();
  warmLookup();
  mkdirSync(join(DIST, 'model'));
  for (const [name, file] of openBundledModel().files()) copyFileSync(file, join(DIST, 'model', name));
}

function copyWasm(): void {
  mkdirSync(join(DIST, 'wasm'));
  for (const file of BUNDLED_WASM) copyFileSync(wasmPath(file), join(DIST, 'wasm', file));
  copyFileSync(packagePath(WASM_PACKAGE, 'LICENSE'), join(DIST, 'wasm/LICENSE'));
}

// The model takes longest, so an earlier build stays usable until it is ready.
openBundledModel();
rmSync(DIST, { recursive: true, force: true });
await bundle();
const declared = declareTypes();
copyModel();
copyWasm();
await declared;
