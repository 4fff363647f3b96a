import type { EntryOf } from '../../code/index.ts';
import type { ClassEntry } from '../../schema/model.ts';
import { createUrls } from '../../schema/urls.ts';

const base = document.documentElement.dataset.base ?? '/';
const loaded = new Map<string, ClassEntry>();
let keys: string[] | undefined;

async function fetchJson<T>(path: string): Promise<T> {
  const response = await fetch(base + path);
  if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
  return response.json();
}

export async function classKeys(): Promise<string[]> {
  keys ??= await fetchJson<string[]>('class-keys.json');
  return keys;
}

/** Runs `use` until it asks for no class that is yet to be fetched. */
export async function withClasses<T>(use: (entryOf: EntryOf) => T): Promise<T> {
  const known = new Set(await classKeys());
  for (;;) {
    const wanted = new Set<string>();
    const entryOf: EntryOf = (key) => {
      if (known.has(key) && !loaded.has(key)) wanted.add(key);
      return loaded.get(key);
    };
    try {
      const result = use(entryOf);
      if (wanted.size === 0) return result;
    } catch (error) {
      if (wanted.size === 0) throw error;
    }
    const urls = createUrls(known);
    await Promise.all([...wanted].map(async (key) => loaded.set(key, await fetchJson(urls.jsonPath(key)))));
  }
}
