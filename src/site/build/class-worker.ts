import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openPackedModel } from '../../model/packed.ts';
import { classFile } from '../view/api.ts';
import { classPages } from '../view/class/page.ts';
import type { SlotName } from '../view/frame.ts';
import { type ClassDigest, digestOf } from '../view/overview.ts';
import { Site, type SiteData } from '../view/site.ts';

export interface ClassJob {
  modelDirectory: string;
  data: SiteData;
  /** The root of the site that is being written. */
  folder: string;
}

/** As bytes, which take half the room of a string and none of the heap. */
export interface RenderedPage {
  path: string;
  slots: Record<SlotName, Uint8Array>;
}

export interface RenderedClass {
  digest: ClassDigest;
  pages: RenderedPage[];
}

/** Writes the JSON of some classes, and gives their pages and digests. */
export function renderClasses(site: Site, keys: readonly string[], folder: string): RenderedClass[] {
  const encoder = new TextEncoder();
  return keys.flatMap((key) => {
    const entry = site.visit(key);
    if (!entry) return [];
    writeFileSync(join(folder, site.urls.jsonPath(key)), classFile(site, entry));
    const pages = classPages(site, entry).map(({ path, slots }) => {
      const encoded = Object.entries(slots).map(([name, markup]) => [name, encoder.encode(markup)]);
      return { path, slots: Object.fromEntries(encoded) };
    });
    const paths = pages.map(({ path }) => path);
    return { digest: digestOf(site, entry, paths), pages };
  });
}

let site: Site | undefined;

/** A thread serves one build. */
export default function renderBatch({ job, keys }: { job: ClassJob; keys: string[] }): RenderedClass[] {
  site ??= new Site(openPackedModel(job.modelDirectory), job.data);
  return renderClasses(site, keys, job.folder);
}
