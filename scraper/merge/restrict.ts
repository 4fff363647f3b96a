import type { Snapshot } from '../../src/schema/snapshot.ts';
import { groupBy } from '../../src/util/collections.ts';
import { byText } from '../../src/util/order.ts';

/** Keeps some modules, and the names of the classes outside them, so that a class that moved is not called absent. */
export function restrictToModules(snapshot: Snapshot, modules: readonly string[]): Snapshot {
  const isKept = (module: string): boolean => module === '' || modules.includes(module);
  const classes = snapshot.classes.filter((record) => isKept(record.module));
  const outside = snapshot.classes.filter(
    (record) => !isKept(record.module) && record.kind !== 'module' && !/[.:]/.test(record.name),
  );
  const elsewhere = [...groupBy(outside, (record) => record.module)]
    .sort(([a], [b]) => byText(a, b))
    .map(([module, records]) => [module, records.map((record) => record.name)]);
  return {
    ...snapshot,
    ...(snapshot.wholeModules && { wholeModules: snapshot.wholeModules.filter(isKept) }),
    ...(elsewhere.length > 0 && { elsewhere: Object.fromEntries(elsewhere) }),
    classCount: classes.length,
    classes,
  };
}
