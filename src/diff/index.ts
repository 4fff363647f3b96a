import type { ScrapeOptions } from '../../scraper/options.ts';
import { BINDINGS } from '../bindings/index.ts';
import { parseRelease } from '../model/releases/source-name.ts';
import { openModel } from '../open/index.ts';
import { createReport, type ReportOptions, type Survey } from '../report/report.ts';
import { type ColumnId, isColumnId } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { ClassEntry, Column } from '../schema/model.ts';
import type { Report } from '../schema/report.ts';
import type { Snapshot } from '../schema/snapshot.ts';
import { isNewer } from '../util/order.ts';
import { withAdvice } from './advice.ts';
import { type Pair, pairOf } from './pair.ts';
import type { DiffScope } from './scope.ts';
import { surveyPair } from './survey.ts';

/** A snapshot, or a column id, or a release such as `pyside6@6.5`, or the path or URL of a snapshot or of anything that `scrape` reads. */
export type DiffSource = string | Snapshot;

interface SourceOptions extends Pick<ScrapeOptions, 'prose' | 'onProgress' | 'onWarning'> {
  /** The binding of each source, where its pages do not tell or mix several. */
  fromBinding?: ColumnId | undefined;
  toBinding?: ColumnId | undefined;
  /** The version of each, where its pages do not tell. */
  fromVersion?: string | undefined;
  toVersion?: string | undefined;
}

export type DiffOptions = DiffScope & SourceOptions & ReportOptions;

async function snapshotOf(source: DiffSource, options: ScrapeOptions): Promise<Snapshot> {
  if (typeof source !== 'string') return source;
  const { resolveSource } = await import('../../scraper/source.ts');
  const found = await resolveSource(source, options);
  const [only, ...more] =
    found.length > 1 && options.binding ? found.filter(({ binding }) => binding === options.binding) : found;
  if (only && more.length === 0) return only;
  const bindings = found.map(({ binding }) => binding).join(', ');
  throw new UserError(`${source} holds several APIs (${bindings}). Choose one with --binding.`);
}

/** A model that is read a class at a time, which saves aligning what is bundled. */
async function openedPair(from: DiffSource, to: DiffSource, options: SourceOptions): Promise<Pair | undefined> {
  const model = await openModel([from, to], options);
  const [before, after] = model.columnsOf.map(([column]) => column);
  if (!before || !after) return undefined;
  const ends = [before.id, after.id];
  const columns = [...ends, ...[before, after].map(({ binding }) => BINDINGS[binding].cppColumn)];
  // The dates in the C++ docs explain what a binding of an older Qt lacks.
  const isOlder = ({ binding, qtVersion }: Column): boolean =>
    model.columns.some((cpp) => cpp.id === BINDINGS[binding].cppColumn && isNewer(cpp.qtVersion, qtVersion));
  const compared = isOlder(before) || isOlder(after) ? columns : ends;
  const entries = new Map<string, ClassEntry | undefined>();
  return {
    from: before,
    to: after,
    classes: model.classKeys.flatMap((key) => model.excerpt(key, { rows: [] }) ?? []),
    rowsOf: ({ key }) => model.excerpt(key, { columns: compared })?.members ?? [],
    entryOf: (key) => {
      if (!entries.has(key)) entries.set(key, model.excerpt(key, { columns }));
      return entries.get(key);
    },
  };
}

async function alignedPair(from: DiffSource, to: DiffSource, options: SourceOptions): Promise<Pair> {
  const { fromBinding, toBinding, fromVersion, toVersion, prose, onProgress, onWarning } = options;
  const before = await snapshotOf(from, {
    binding: fromBinding,
    version: fromVersion || undefined,
    prose,
    onProgress,
    onWarning,
  });
  const after = await snapshotOf(to, {
    binding: toBinding,
    version: toVersion || undefined,
    prose,
    onProgress,
    onWarning,
  });
  const { buildPairModel } = await import('../model/build.ts');
  const model = buildPairModel(before, after);
  return pairOf(model, ...(model.columns as [Column, Column]));
}

export async function surveyDiff(
  from: DiffSource,
  to: DiffSource,
  options: DiffScope & SourceOptions = {},
): Promise<Survey> {
  const isRelease = (source: DiffSource): boolean => typeof source === 'string' && parseRelease(source) !== undefined;
  const opens =
    [from, to].every((source) => typeof source === 'string' && isColumnId(source)) || [from, to].some(isRelease);
  const pair = (opens && (await openedPair(from, to, options))) || (await alignedPair(from, to, options));
  const survey = surveyPair(pair, options);
  const target = { column: pair.to, entryOf: pair.entryOf };
  return { ...survey, findings: survey.findings.map((finding) => withAdvice(finding, target)) };
}

/** What someone who goes from one API to another loses, gains and has to change. */
export async function diff(from: DiffSource, to: DiffSource, options: DiffOptions = {}): Promise<Report> {
  return createReport(await surveyDiff(from, to, options), options);
}
