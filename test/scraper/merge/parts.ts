import { assembleSnapshot, type SnapshotParts } from '../../../scraper/merge/snapshot.ts';
import type { ReadPage, UnreadPage } from '../../../scraper/read-page.ts';
import type { PageFacts } from '../../../scraper/readers/reader.ts';
import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';

const placeOf = (location: string) => ({ path: location, location, label: location });

export function record(name: string, rest: Partial<ApiClass> = {}): ApiClass {
  return { name, module: 'QtCore', members: [], ...rest };
}

export function method(name: string, rest: Partial<ApiMember> = {}): ApiMember {
  return { name, kind: 'method', params: [], ...rest };
}

export function page(location: string, facts: Partial<PageFacts> = {}, rest: Partial<ReadPage> = {}): ReadPage {
  const all: PageFacts = { language: 'cpp', bindings: [], classes: [], unparsed: [], ...facts };
  return { ...placeOf(location), outcome: 'read', reader: 'qdoc', facts: all, links: [], ...rest };
}

export function unread(location: string, outcome: UnreadPage['outcome']): UnreadPage {
  return { ...placeOf(location), outcome, reason: 'it is odd' };
}

export function assemble(pages: ReadPage[], others: UnreadPage[] = [], rest: Partial<SnapshotParts> = {}) {
  const parts = { binding: 'qt5', pages, others, packages: [], version: undefined, keepProse: false, ...rest } as const;
  const { snapshot, lost, warnings } = assembleSnapshot(parts);
  return { ...snapshot, lost: [...lost].map(([{ location }, name]) => [location, name]), warnings };
}
