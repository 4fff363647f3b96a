import { existsSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { COLUMN_IDS, type ColumnId } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { ApiClass, Snapshot, SnapshotHeader } from '../schema/snapshot.ts';
import { packagePath } from './package.ts';
import { readSnapshotLines } from './snapshot-lines.ts';

/** Where a bundled snapshot came from. */
export interface BundledSource {
  /** The client that gets it; `docs` for a doc set that no registry holds. */
  from: 'apt' | 'pip' | 'maven' | 'cargo' | 'docs';
  package: string;
  version: string;
  /** The column's further sources. */
  others?: BundledSource[];
}

export type SourceList = Partial<Record<ColumnId, BundledSource>>;

export function bundledSnapshotPath(column: ColumnId): string {
  return packagePath('content/api', `${column}.jsonl.gz`);
}

export function sourceListPath(): string {
  return packagePath('content/api/sources.json');
}

export function bundledColumns(): ColumnId[] {
  return COLUMN_IDS.filter((column) => existsSync(bundledSnapshotPath(column)));
}

/** The tests validate these files, so that no command pays for it. */
export function readBundledSnapshot(column: ColumnId): Snapshot {
  const file = bundledSnapshotPath(column);
  if (!existsSync(file)) throw new UserError(`No snapshot is bundled for ${column}: ${file} is missing.`);
  const [header, ...classes] = readSnapshotLines(file);
  return { ...(header.value as SnapshotHeader), classes: classes.map((line) => line.value as ApiClass) };
}

/** A bundled snapshot's first line, for a fraction of the cost of its classes. */
export function readBundledHeader(column: ColumnId): SnapshotHeader {
  const bytes = gunzipSync(readFileSync(bundledSnapshotPath(column)));
  return JSON.parse(bytes.toString('utf8', 0, bytes.indexOf('\n'))) as SnapshotHeader;
}

export function readSourceList(): SourceList {
  return existsSync(sourceListPath()) ? JSON.parse(readFileSync(sourceListPath(), 'utf8')) : {};
}
