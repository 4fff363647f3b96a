import type { EntryOf } from '../../code/index.ts';
import type { ClassEntry } from '../../schema/model.ts';
import { createUrls, type SiteUrls } from '../../schema/urls.ts';

/** What synchronous code reads the site's JSON through. What has not been fetched yet is undefined. */
export interface Fetched {
  file<T>(path: string): T | undefined;
  entryOf: EntryOf;
  classKeys: string[];
  urls: SiteUrls;
}

/** The site's JSON files, each fetched once, for a page or a worker. */
export class SiteFiles {
  readonly #loaded = new Map<string, unknown>();
  #classes: { known: Set<string>; urls: SiteUrls } | undefined;

  constructor(readonly root: string) {}

  async fetch(path: string): Promise<Response> {
    const response = await fetch(this.root + path);
    if (!response.ok) throw new Error(`${path} gave status ${response.status}`);
    return response;
  }

  async json<T>(path: string): Promise<T> {
    if (!this.#loaded.has(path)) this.#loaded.set(path, await (await this.fetch(path)).json());
    return this.#loaded.get(path) as T;
  }

  classKeys(): Promise<string[]> {
    return this.json('class-keys.json');
  }

  /** Runs `use` until it asks for no file that is yet to be fetched. */
  async using<T>(use: (fetched: Fetched) => T): Promise<T> {
    const classKeys = await this.classKeys();
    this.#classes ??= { known: new Set(classKeys), urls: createUrls(classKeys) };
    const { known, urls } = this.#classes;
    for (;;) {
      const wanted = new Set<string>();
      const file = <Content>(path: string): Content | undefined => {
        if (!this.#loaded.has(path)) wanted.add(path);
        return this.#loaded.get(path) as Content | undefined;
      };
      const entryOf: EntryOf = (key) => (known.has(key) ? file<ClassEntry>(urls.jsonPath(key)) : undefined);
      try {
        const result = use({ file, entryOf, classKeys, urls });
        if (wanted.size === 0) return result;
      } catch (error) {
        if (wanted.size === 0) throw error;
      }
      await Promise.all([...wanted].map((path) => this.json(path)));
    }
  }
}
