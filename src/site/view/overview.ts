// No process holds the whole model. Each class is read once, and leaves a digest for the pages that span all of Qt.

import type { Route } from '../../model/routes.ts';
import type { ClassEntry } from '../../schema/model.ts';
import { type Semantic, semanticsOf } from './behaviours.ts';
import { type Coverage, coverageByModule, coverageIn } from './coverage.ts';
import { type Change, changesIn } from './porting/changes.ts';
import { type ChecklistItem, checklistOf, type Fixer } from './porting/checklist.ts';
import { type Survey, surveyOf } from './porting/survey.ts';
import { datedPart, type Release, releasesOf } from './releases.ts';
import { placesIn, type Site } from './site.ts';
import { mostSpelled, type Spelled } from './striking.ts';

export interface ClassDigest {
  key: string;
  members: number;
  /** The paths of its pages. */
  paths: string[];
  semantics: Semantic[];
  /** For each route, in order. */
  changes: Change[][];
  /** For each column, in order. */
  coverage: Coverage[];
  spelled: Spelled | undefined;
  dated: ClassEntry | undefined;
}

export interface Overview {
  members: number;
  classPaths: string[];
  semantics: Semantic[];
  /** By the slug of a route. */
  routes: Map<string, { survey: Survey; checklist: ChecklistItem[] }>;
  /** By column id, for each module. */
  coverage: Map<string, Coverage[]>;
  releases: Release[];
  /** The key of the member that the home page shows. */
  sample: string | undefined;
}

export function digestOf(site: Site, entry: ClassEntry, paths: string[]): ClassDigest {
  return {
    key: entry.key,
    members: entry.members.length,
    paths,
    semantics: placesIn(entry).flatMap(semanticsOf),
    changes: changesIn(site, entry),
    coverage: site.columns.map((column) => coverageIn(site, entry, column)),
    spelled: mostSpelled(entry),
    dated: datedPart(site, entry),
  };
}

/** `digests` need only be those of the classes for which `mayBeMet` holds. */
export function checklistFrom(site: Site, route: Route, digests: readonly ClassDigest[], fix?: Fixer): ChecklistItem[] {
  return checklistOf(site, route, changesOn(site, route, digests), fix);
}

function changesOn(site: Site, route: Route, digests: readonly ClassDigest[]): Change[] {
  const index = site.routes.indexOf(route);
  return digests.flatMap(({ changes }) => changes[index] ?? []);
}

/** `checklists` has one for each route, in order. */
export function overviewOf(
  site: Site,
  digests: readonly ClassDigest[],
  checklists: readonly ChecklistItem[][],
): Overview {
  const routes = site.routes.map(
    (route, index) =>
      [route.slug, { survey: surveyOf(changesOn(site, route, digests)), checklist: checklists[index] ?? [] }] as const,
  );
  const coverage = site.columns.map(
    ({ id }, index) => [id, coverageByModule(digests.flatMap((digest) => digest.coverage[index] ?? []))] as const,
  );
  const dated = digests.flatMap((digest) => digest.dated ?? []);
  return {
    members: digests.reduce((sum, { members }) => sum + members, 0),
    classPaths: digests.flatMap(({ paths }) => paths),
    semantics: digests.flatMap(({ semantics }) => semantics),
    routes: new Map(routes),
    coverage: new Map(coverage),
    releases: site.columns.flatMap((column) => releasesOf(site, column, dated)),
    sample: digests.flatMap(({ spelled }) => spelled ?? []).sort((a, b) => b.merit - a.merit)[0]?.key,
  };
}
