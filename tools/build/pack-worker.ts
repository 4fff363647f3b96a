// Aligns and packs the bundled classes, taking each next one that no other thread has taken.
import { parentPort, workerData } from 'node:worker_threads';
import { alignBundled } from '../../src/model/build.ts';
import { type PackedClass, packClass } from '../../src/model/packed.ts';
import type { Column } from '../../src/schema/model.ts';

export interface PackedShare {
  columns: Column[];
  classes: PackedClass[];
}

const next = workerData as Int32Array;
const { columns, classKeys, entry } = alignBundled();
const classes: PackedClass[] = [];
for (let index = Atomics.add(next, 0, 1); index < classKeys.length; index = Atomics.add(next, 0, 1)) {
  const found = entry(classKeys[index] ?? '');
  if (found) classes.push(packClass(found, columns));
}
parentPort?.postMessage({ columns, classes } satisfies PackedShare);
