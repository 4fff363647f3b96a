/// <reference types="astro/client" />
import { DATA_FILE, readSiteData } from './data-file.ts';
import { Site } from './site.ts';

/** The site that Astro is building. Pages and components import this; the modules beside it take it as a parameter. */
export const site: Site = new Site(readSiteData(DATA_FILE), import.meta.env.BASE_URL);
