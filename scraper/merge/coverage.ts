import { posix } from 'node:path';
import type { ApiClass } from '../../src/schema/snapshot.ts';
import { unique } from '../../src/util/collections.ts';
import { byText } from '../../src/util/order.ts';
import { type ClassLink, classStem, foldName } from '../input/links.ts';
import type { ReadPage, UnreadPage } from '../read-page.ts';
import { irregularTitle } from '../readers/modules.ts';
import type { MergedClass } from './classes.ts';
import { closedModules, listedModules } from './whole-modules.ts';

export interface Coverage {
  classes: ApiClass[];
  wholeModules: string[];
  unread: { name: string; reason: string }[];
  /** Pages that should have held a class, and that class where it can be told. */
  lost: Map<UnreadPage, string | undefined>;
}

/** Decides what the pages prove: in which modules a missing class is absent, and which classes are unknown. */
export function coverageOf(merged: MergedClass[], read: readonly ReadPage[], others: readonly UnreadPage[]): Coverage {
  const pages = withClassLinksOnly(read);
  const held = new Set(merged.filter((item) => item.hasMainPage).map(({ record }) => foldName(record.name)));
  const expected = expectedClasses(pages, merged);
  const folders = new Set(pages.map((page) => posix.dirname(page.location)));
  const lost: Coverage['lost'] = new Map();
  const reasons = new Map<string, string>();
  for (const page of others) {
    const stem = foldName(classStem(page.location));
    const name = expected.get(stem);
    if (held.has(stem) || !folders.has(posix.dirname(page.location))) continue;
    if (name === undefined && !(['foreign', 'failed'].includes(page.outcome) && isNamedLikeClassPage(page))) continue;
    // A generator may give a flags type or a typedef a page of its own.
    if (page.outcome === 'no-api' && !isLinkedAsTopLevelClass(name)) continue;
    lost.set(page, name);
    if (name) reasons.set(name, `its page could not be read: ${page.reason}`);
  }
  const classes = merged.map(({ record }) => record).filter((record) => !reasons.has(record.name));
  const known = knownNames(classes);
  const unread = [...expected]
    .filter(([folded]) => !known.has(folded))
    .map(([, name]) => ({ name, reason: reasons.get(name) ?? 'the docs name it, but its page was not read' }))
    .sort((a, b) => byText(a.name, b.name));
  const doubtful = new Set([...lost].flatMap(([page, name]) => (name ? [] : [posix.dirname(page.location)])));
  const wholeModules = unique([...listedModules(pages), ...closedModules(pages, others, doubtful)]).sort();
  return { classes, wholeModules, unread, lost };
}

/** A link to a module's overview or to a header's page looks like a link to a class. */
function withClassLinksOnly(pages: readonly ReadPage[]): ReadPage[] {
  const modules = new Set(pages.flatMap((page) => page.facts.classes.map(({ module }) => module)));
  const headers = new Set(pages.flatMap((page) => (page.facts.classes[0]?.kind === 'module' ? [page.location] : [])));
  const isToClass = ({ name, location }: ClassLink): boolean =>
    !modules.has(irregularTitle(name) ?? name) && !headers.has(location) && !/\/Qt[A-Z]\w*\.html$/.test(location);
  return pages.map((page) => ({ ...page, links: page.links.filter(isToClass) }));
}

function isNamedLikeClassPage(page: UnreadPage): boolean {
  return /^q[\w.:-]+$/i.test(classStem(page.location)) && /\.x?html?$/i.test(page.location);
}

function isLinkedAsTopLevelClass(name: string | undefined): boolean {
  return name !== undefined && /^Q[A-Z]\w+$/.test(name);
}

/** By folded name, every class that some page shows to exist. */
function expectedClasses(pages: readonly ReadPage[], merged: MergedClass[]): Map<string, string> {
  const names = new Set(merged.map(({ record }) => record.name));
  for (const { facts, links } of pages) {
    for (const { name } of facts.mentions ?? []) names.add(name);
    for (const { name } of links) names.add(name);
  }
  return new Map([...names].sort().map((name) => [foldName(name), name]));
}

/** Enums and flags are members, though some generators give them pages like a class's. */
function knownNames(classes: readonly ApiClass[]): Set<string> {
  const known = new Set<string>();
  for (const record of classes) {
    known.add(foldName(record.name));
    const prefix = record.kind === 'module' ? '' : record.name;
    for (const { kind, name } of record.members) {
      if (kind === 'enum' || kind === 'flags' || kind === 'typedef') known.add(foldName(prefix + name));
    }
  }
  return known;
}
