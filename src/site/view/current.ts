import { buffer } from 'node:stream/consumers';
import { deserialize } from 'node:v8';
import { openPackedModel } from '../../model/packed.ts';
import type { Overview } from './overview.ts';
import { Site, type SiteData } from './site.ts';

/** What the build sends the Astro process on its standard input, once it has been through the classes. */
export interface Briefing {
  modelDirectory: string;
  data: SiteData;
  overview: Overview;
}

const briefing: Briefing = deserialize(await buffer(process.stdin));

// Pages and components import these two; the modules beside this one take them as parameters.
export const site: Site = new Site(openPackedModel(briefing.modelDirectory), briefing.data);
export const overview: Overview = briefing.overview;
