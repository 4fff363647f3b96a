import type { ScrapeOptions } from '../../scraper/options.ts';
import { type BundledModel, openBundledModel } from '../model/bundled.ts';
import { parseRelease } from '../model/releases/source-name.ts';
import { COLUMN_IDS, isColumnId } from '../schema/columns.ts';
import type { Column } from '../schema/model.ts';
import type { Snapshot } from '../schema/snapshot.ts';
import { readBundledSnapshot } from '../store/bundled.ts';
import { unique } from '../util/collections.ts';

/** A snapshot, or a column id, or a release such as `pyside6@6.5`, or the path or URL of a snapshot or of anything that `scrape` reads. */
export type ModelSource = string | Snapshot;

export interface OpenModel extends Omit<BundledModel, 'files'> {
  /** Whether it is the bundled model, which also holds the columns that were not asked for. */
  isBundled: boolean;
  /** For each source, in the order given, its columns: one, unless a folder holds several APIs. */
  columnsOf: Column[][];
}

async function snapshotsOf(source: ModelSource, options: ScrapeOptions): Promise<Snapshot[]> {
  if (typeof source !== 'string') return [source];
  if (isColumnId(source)) return [readBundledSnapshot(source)];
  const { resolveSource } = await import('../../scraper/source.ts');
  return resolveSource(source, options);
}

function bundled(sources: readonly ModelSource[]): OpenModel {
  const model = openBundledModel();
  return { ...model, isBundled: true, columnsOf: sources.map((id) => model.columns.filter((each) => each.id === id)) };
}

async function aligned(sources: readonly ModelSource[], options: ScrapeOptions): Promise<OpenModel> {
  if (sources.every((source) => typeof source === 'string' && isColumnId(source))) return bundled(sources);
  const read = new Map<ModelSource, Snapshot[]>();
  for (const source of unique(sources)) read.set(source, await snapshotsOf(source, options));
  const place = ({ binding }: Snapshot): number => COLUMN_IDS.indexOf(binding);
  const snapshots = [...read.values()].flat().sort((a, b) => place(a) - place(b));
  const { openGivenModel } = await import('../model/build.ts');
  const model = openGivenModel(snapshots);
  const columnOf = (snapshot: Snapshot): Column => model.columns[snapshots.indexOf(snapshot)] as Column;
  return { ...model, isBundled: false, columnsOf: sources.map((source) => read.get(source)?.map(columnOf) ?? []) };
}

/** The model that answers for some sources. Column ids and releases cost nothing: they are aligned when the package is built. */
export async function openModel(sources: readonly ModelSource[], options: ScrapeOptions = {}): Promise<OpenModel> {
  const releases = sources.map((source) => (typeof source === 'string' ? parseRelease(source) : undefined));
  const model = await aligned(
    sources.map((source, index) => releases[index]?.binding ?? source),
    options,
  );
  if (!releases.some(Boolean)) return model;
  const { releaseId, withReleases } = await import('../model/releases/columns.ts');
  const extended = withReleases(
    model,
    releases.flatMap((release) => release ?? []),
  );
  const columnsOf = releases.map((release, index) =>
    release ? extended.columns.filter(({ id }) => id === releaseId(release)) : (model.columnsOf[index] ?? []),
  );
  return { ...model, ...extended, columnsOf };
}
