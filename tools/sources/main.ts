// Gets the sources of the bundled snapshots and regenerates them; docs/maintaining/data.md has the details.
import { parseArgs } from 'node:util';
import { scrape } from '../../scraper/scrape.ts';
import { summaryLines } from '../../scraper/summary.ts';
import { COLUMN_IDS, type ColumnId, isColumnId } from '../../src/schema/columns.ts';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import { writeFileAtomic } from '../../src/store/atomic.ts';
import { type BundledSource, bundledSnapshotPath, readSourceList, sourceListPath } from '../../src/store/bundled.ts';
import { packagePath } from '../../src/store/package.ts';
import { writeSnapshot } from '../../src/store/snapshot.ts';
import { SOURCES } from './catalogue.ts';

const MODULES = ['QtCore', 'QtGui', 'QtWidgets'];

async function refresh(column: ColumnId, latest: boolean, fetchOnly: boolean): Promise<void> {
  const { from, fetch } = SOURCES[column];
  const pinned = latest ? undefined : readSourceList()[column]?.version;
  const fetched = await fetch(packagePath('.cache/sources', column), pinned);
  console.error(`${column}: ${fetched.package} ${fetched.version}`);
  if (fetchOnly) return;
  const version = fetched.version.replace(/[-+].*/, '');
  const result = await scrape(fetched.inputs, { binding: column, version, modules: MODULES });
  for (const snapshot of result.snapshots) writeSnapshot(bundledSnapshotPath(column), snapshot);
  record(column, { from, package: fetched.package, version: fetched.version });
  for (const line of [...result.summary.warnings, ...summaryLines(result)]) console.error(`  ${line}`);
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
