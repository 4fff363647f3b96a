import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Model } from '../schema/model.ts';
import { packagePath } from '../store/package.ts';
import { checkoutModelDirectory, fingerprint } from './checkout-cache.ts';
import { openPackedModel, type PackedModel } from './packed.ts';

export interface BundledModel extends PackedModel {
  /** The files that hold it now, by the names that they have in the package. */
  files(): Map<string, string>;
  /** Every class at once. */
  whole(): Model;
  /** A JSON value worked out from the whole model, and kept beside it. */
  derived<T>(name: string, compute: (model: Model) => T): T;
}

const FROM_SOURCE = import.meta.url.endsWith('.ts');

let opened: BundledModel | undefined;

function open(): BundledModel {
  const directory = FROM_SOURCE ? checkoutModelDirectory() : packagePath('dist/model');
  const packed = openPackedModel(directory);
  // In a checkout, a derived value is also made again when the code that derives it changes.
  const stamp = FROM_SOURCE ? `@${fingerprint(['src/search', 'src/lookup', 'content/usage', 'content/guides'])}` : '';
  const files = (): Map<string, string> => {
    const current = readdirSync(directory).filter((name) => !name.includes('@') || name.endsWith(`${stamp}.json`));
    return new Map(current.map((name) => [name.replace(stamp, ''), join(directory, name)]));
  };
  const whole = (): Model => ({
    columns: packed.columns,
    classes: packed.classKeys.flatMap((key) => packed.entry(key) ?? []),
  });
  const derived = <T>(name: string, compute: (model: Model) => T): T => {
    const file = join(directory, `${name}${stamp}.json`);
    if (existsSync(file)) return JSON.parse(readFileSync(file, 'utf8')) as T;
    const value = compute(whole());
    // An installed package is never written to.
    if (FROM_SOURCE) {
      writeFileSync(`${file}.${process.pid}`, JSON.stringify(value));
      renameSync(`${file}.${process.pid}`, file);
    }
    return value;
  };
  return { ...packed, files, whole, derived };
}

/** The model of the bundled snapshots, worked out when the package was built and read one class at a time. */
export function openBundledModel(): BundledModel {
  opened ??= open();
  return opened;
}
