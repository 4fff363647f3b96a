import { existsSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildModel } from '../../src/model/build.ts';
import { packModel } from '../../src/model/packed.ts';

const STALE_AFTER_MS = 60 * 60 * 1000;

const directory = process.argv[2];
if (!directory) throw new Error('usage: pack-model.ts <directory>');
const parent = dirname(directory);
mkdirSync(parent, { recursive: true });
for (const old of readdirSync(parent).map((name) => join(parent, name))) {
  const modified = statSync(old, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (Date.now() - modified > STALE_AFTER_MS) rmSync(old, { recursive: true, force: true });
}

const model = buildModel();
const draft = mkdtempSync(`${directory}-`);
packModel(model, draft);
try {
  renameSync(draft, directory);
} catch (error) {
  rmSync(draft, { recursive: true });
  // Another process got there first, with the same result.
  if (!existsSync(directory)) throw error;
}
