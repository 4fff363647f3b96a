// Gets the sources of the bundled snapshots and regenerates them; docs/maintaining/data.md has the details.
import { parseArgs } from 'node:util';
import { scrape } from '../../scraper/scrape.ts';
import { summaryLines } from '../../scraper/summary.ts';
import { COLUMN_IDS, type ColumnId, isColumnId } from '../../src/schema/columns.ts';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import type { Snapshot } from '../../src/schema/snapshot.ts';
import { writeFileAtomic } from '../../src/store/atomic.ts';
import { type BundledSource, bundledSnapshotPath, readSourceList, sourceListPath } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { readSnapshot, writeSnapshot } from '../../src/store/snapshot.ts';
import { isSnapshotName } from '../../src/store/snapshot-lines.ts';
import { unique } from '../../src/util/collections.ts';
import { COMPLETE_EXCEPT, SOURCES, type Source, UNLISTED, UNREAD } from './catalogue.ts';
import { joinLayers, type Layer } from './layers.ts';
import type { Fetched } from './packages.ts';

function pinOf(column: ColumnId, source: Source): string | undefined {
  const listed = readSourceList()[column];
  return source === SOURCES[column][0] && !source.name
    ? listed?.version
    : [listed, ...(listed?.others ?? [])].find((each) => each?.package === source.name)?.version;
}

async function read(column: ColumnId, { inputs, version }: Fetched): Promise<Snapshot> {
  const [first = ''] = inputs;
  if (isSnapshotName(first)) return readSnapshot(first);
  const result = await scrape(inputs, { binding: column, version: version.replace(/[-+].*/, '') });
  for (const line of [...result.summary.warnings, ...summaryLines(result)]) console.error(`  ${line}`);
  return result.snapshots[0] as Snapshot;
}

async function refresh(column: ColumnId, latest: boolean, fetchOnly: boolean): Promise<void> {
  const layers: (Layer & { listed: BundledSource })[] = [];
  for (const source of SOURCES[column]) {
    const fetched = await source.fetch(
      packagePath('.cache/sources', column),
      latest ? undefined : pinOf(column, source),
    );
    console.error(`${column}: ${fetched.package} ${fetched.version}`);
    if (fetchOnly) continue;
    const listed = { from: source.from, package: fetched.package, version: fetched.version };
    layers.push({ snapshot: await read(column, fetched), package: fetched.package, fills: source.fills, listed });
  }
  const [first, ...rest] = layers;
  if (!first) return;
  const main = layers[SOURCES[column].findIndex(({ isMain }) => isMain)] ?? first;
  const joined = joinLayers([first, ...rest], main);
  const completeExcept = COMPLETE_EXCEPT[column]?.toSorted();
  // The pages of a small module cannot show that they are all there, but the catalogue knows.
  const held = unique(joined.classes.flatMap(({ module }) => module || [])).sort();
  const whole = completeExcept && { completeExcept, wholeModules: held };
  const unread = [...(joined.unread ?? []), ...(UNREAD[column] ?? [])];
  const classes = [...joined.classes, ...(UNLISTED[column] ?? [])];
  writeSnapshot(bundledSnapshotPath(column), {
    ...joined,
    ...whole,
    unread: unread.length > 0 ? unread : undefined,
    classes,
  });
  const others = layers.filter((layer) => layer !== main).map(({ listed }) => listed);
  record(column, { ...main.listed, ...(others.length > 0 && { others }) });
}

function record(column: ColumnId, source: BundledSource): void {
  const sources = { ...readSourceList(), [column]: source };
  const ordered = Object.fromEntries(COLUMN_IDS.map((id) => [id, sources[id]]));
  writeFileAtomic(sourceListPath(), `${JSON.stringify(ordered, null, 2)}\n`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: { latest: { type: 'boolean', default: false }, 'fetch-only': { type: 'boolean', default: false } },
  });
  const unknown = positionals.find((name) => !isColumnId(name));
  if (unknown) throw new UserError(`${unknown} is not a column. The columns are ${COLUMN_IDS.join(', ')}.`);
  for (const column of positionals.length > 0 ? positionals.filter(isColumnId) : COLUMN_IDS) {
    await refresh(column, values.latest, values['fetch-only']);
  }
}

main().catch((error: unknown) => {
  console.error(messageOf(error));
  process.exitCode = 2;
});
