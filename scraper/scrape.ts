import { UserError } from '../src/schema/errors.ts';
import type { Snapshot } from '../src/schema/snapshot.ts';
import { groupBy, unique } from '../src/util/collections.ts';
import { printable } from '../src/util/printable.ts';
import { gather } from './gather.ts';
import { assignBindings, namePages } from './merge/assign.ts';
import { restrictToModules } from './merge/restrict.ts';
import { type Assembled, assembleSnapshot } from './merge/snapshot.ts';
import type { ScrapeOptions } from './options.ts';
import type { ReadPage, UnreadPage } from './read-page.ts';

export type { ScrapeOptions };

export interface ScrapeSummary {
  pagesRead: number;
  /** How many files were left out, by reason. */
  skipped: Record<string, number>;
  /** Declarations that a reader saw and did not understand. */
  unparsed: { page: string; declaration: string }[];
  warnings: string[];
}

export interface ScrapeResult {
  /** One for each binding found, in column order. */
  snapshots: Snapshot[];
  summary: ScrapeSummary;
}

/** Reads API docs from files, folders, archives and URLs. Throws a UserError if an input holds none. */
export async function scrape(inputs: readonly string[], options: ScrapeOptions = {}): Promise<ScrapeResult> {
  if (inputs.length === 0) throw new UserError('Nothing to scrape: name a file, a folder, an archive or a URL.');
  const { results, packages, indexed, otherFiles } = await gather(inputs, options);
  const read = results.filter((result): result is ReadPage => result.outcome === 'read');
  const others = results.filter((result): result is UnreadPage => result.outcome !== 'read');
  const assignment = assignBindings(read, packages, options.binding);
  const groups = [...assignment.pages].filter(([, pages]) => pages.some((page) => page.facts.classes.length > 0));
  if (options.version !== undefined && groups.length > 1) {
    const bindings = groups.map(([binding]) => binding).join(', ');
    throw new UserError(`--binding-version needs --binding here, since the input holds ${bindings}.`);
  }
  const shared = { others, packages, indexed, version: options.version, keepProse: options.prose === true };
  const assembled = groups.map(([binding, pages]) => assembleSnapshot({ binding, pages, ...shared }));
  const used = groups.flatMap(([, pages]) => pages);
  const excluded = new Set(assignment.excluded);
  const warnings = [
    ...pageWarnings(others, assembled, new Set(inputs)),
    ...partialWarnings(read.filter((page) => !excluded.has(page))),
    ...assignment.warnings,
    ...assembled.flatMap((item) => item.warnings),
    ...versionWarnings(assembled),
  ].map(printable);
  for (const warning of warnings) options.onWarning?.(warning);
  const count = (outcome: UnreadPage['outcome']): number => others.filter((page) => page.outcome === outcome).length;
  const skipped = {
    unreadable: count('failed'),
    'without API': count('no-api') + count('foreign'),
    'linked but out of reach': count('unreached'),
    'of another binding': read.length - used.length,
    'not HTML, stubs or text': otherFiles,
  };
  return {
    snapshots: keepModules(assembled, inputs, options.modules),
    summary: {
      pagesRead: used.length,
      skipped: Object.fromEntries(Object.entries(skipped).filter(([, files]) => files > 0)),
      unparsed: used.flatMap((page) => page.facts.unparsed.map((declaration) => ({ page: page.label, declaration }))),
      warnings,
    },
  };
}

/** Doc sets are full of pages without API, so only those that failed, hid a class or were asked for by name are told. */
function pageWarnings(pages: UnreadPage[], assembled: Assembled[], named: ReadonlySet<string>): string[] {
  const lost = new Map(assembled.flatMap((item) => [...item.lost]));
  return pages
    .filter(
      (page) => page.outcome === 'failed' || lost.has(page) || (page.outcome === 'foreign' && named.has(page.label)),
    )
    .map((page) => `Skipped ${page.label}: ${page.reason}.${lost.get(page) ? ` ${lost.get(page)} is unknown.` : ''}`);
}

function partialWarnings(pages: ReadPage[]): string[] {
  const reasonOf = (page: ReadPage): string => page.facts.classes.find((record) => record.partial)?.partial ?? '';
  return [...groupBy(pages, reasonOf)]
    .filter(([reason]) => reason !== '')
    .map(([reason, group]) => `${namePages(group)} ${group.length > 1 ? 'were' : 'was'} read in part: ${reason}.`);
}

function versionWarnings(assembled: Assembled[]): string[] {
  const undated = assembled.flatMap(({ snapshot }) => (snapshot.version === 'unknown' ? [snapshot.binding] : []));
  const options = assembled.length > 1 ? '--binding and --binding-version' : '--binding-version';
  return undated.length > 0
    ? [`The input does not state the version of ${undated.join(', ')}. Pass ${options} to set it.`]
    : [];
}

function keepModules(assembled: Assembled[], inputs: readonly string[], modules?: readonly string[]): Snapshot[] {
  const whole = assembled.map((item) => item.snapshot);
  const kept = whole
    .map((snapshot) => (modules ? restrictToModules(snapshot, modules) : snapshot))
    .filter((snapshot) => snapshot.classes.length > 0);
  if (kept.length > 0) return kept;
  const found = unique(whole.flatMap((snapshot) => snapshot.classes.map((record) => record.module))).sort();
  const detail = modules && found.length > 0 ? ` in ${modules.join(', ')}; the modules are ${found.join(', ')}` : '';
  throw new UserError(`Cannot scrape ${inputs.join(', ')}: no class was found${detail}.`);
}
