import type { EntryOf } from '../../code/index.ts';
import { SiteFiles } from './site-files.ts';

const files = new SiteFiles(document.documentElement.dataset.base ?? '/');

export function classKeys(): Promise<string[]> {
  return files.classKeys();
}

/** Runs `use` until it asks for no class that is yet to be fetched. */
export function withClasses<T>(use: (entryOf: EntryOf) => T): Promise<T> {
  return files.using(({ entryOf }) => use(entryOf));
}
