import { existsSync } from 'node:fs';
import type { ColumnId } from '../../schema/columns.ts';
import type { ClassEntry, Platform } from '../../schema/model.ts';
import type { ApiClass, Snapshot } from '../../schema/snapshot.ts';
import { packagePath } from '../../store/package.ts';
import { unique } from '../../util/collections.ts';
import { readRecording } from '../semantics/measured/files.ts';
import { classPath, type EntryOf, holderPath, memberPath, recordPath } from './paths.ts';

/** What the wheels of one version declare on some platforms only. */
export interface PlatformRecord {
  version: string;
  /** By path, the platforms that have it. */
  only: Record<string, Platform[]>;
  /** The declarations that Linux lacks, and so the snapshot too. */
  classes: ApiClass[];
}

export function platformsPath(binding: ColumnId): string {
  return packagePath('content/releases', `${binding}-platforms.json.gz`);
}

export function loadPlatforms({ binding, version }: Pick<Snapshot, 'binding' | 'version'>): PlatformRecord | undefined {
  const file = platformsPath(binding);
  const record = existsSync(file) ? readRecording<PlatformRecord>(file) : undefined;
  return record?.version === version ? record : undefined;
}

/** The path of a class, and then that of each member. */
export function pathsIn(record: ApiClass): string[] {
  const own = recordPath(record);
  return [own, ...record.members.map((member) => memberPath(own, member))];
}

/** Says in each cell which platforms have it. What Linux lacks was read and not run. */
export function markPlatforms(entry: ClassEntry, columnId: string, { only }: PlatformRecord, headOf: EntryOf): void {
  const of = (paths: string[]): { platforms?: Platform[]; evidence?: 'documented' } => {
    if (paths.length === 0 || !paths.every((path) => Object.hasOwn(only, path))) return {};
    const platforms = unique(paths.flatMap((path) => only[path] ?? []));
    return platforms.includes('Linux') ? { platforms } : { platforms, evidence: 'documented' };
  };
  const cell = entry.columns[columnId];
  if (cell?.status !== 'present') return;
  Object.assign(cell, of([classPath(entry, cell)]));
  for (const row of entry.members) {
    const member = row.columns[columnId];
    if (!member) continue;
    const base = member.inheritedFrom === undefined ? undefined : headOf(member.inheritedFrom);
    const baseCell = base?.columns[columnId];
    const holder = base && baseCell ? classPath(base, baseCell) : holderPath(entry, row, columnId);
    Object.assign(member, of(member.forms.map((form) => memberPath(holder, form.member))));
  }
}
