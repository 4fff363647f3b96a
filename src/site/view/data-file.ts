import { closeSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import type { ClassEntry } from '../../schema/model.ts';
import type { SiteData } from './site.ts';

/** Where the Astro process finds the model, relative to its working folder. */
export const DATA_FILE = 'site-data.jsonl';
const NEWLINE = 10;

/** The classes may come one at a time, so that only the Astro process need hold them all. */
export interface SiteInput extends Omit<SiteData, 'classes'> {
  classes: Iterable<ClassEntry>;
}

/** A line per class, since the model of all Qt would not fit in one string. */
export function writeSiteData(file: string, { classes, ...head }: SiteInput): void {
  const descriptor = openSync(file, 'w');
  try {
    const write = (record: object): void => writeFileSync(descriptor, `${JSON.stringify(record)}\n`);
    write(head);
    for (const entry of classes) write(entry);
  } finally {
    closeSync(descriptor);
  }
}

export function readSiteData(file: string): SiteData {
  const bytes = readFileSync(file);
  const records = [];
  for (let start = 0, end = bytes.indexOf(NEWLINE); end >= 0; start = end + 1, end = bytes.indexOf(NEWLINE, start)) {
    records.push(JSON.parse(bytes.toString('utf8', start, end)));
  }
  const [head, ...classes] = records;
  return { ...head, classes };
}
