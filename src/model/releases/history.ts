import { existsSync } from 'node:fs';
import type { ColumnId } from '../../schema/columns.ts';
import type { History } from '../../schema/releases.ts';
import { packagePath } from '../../store/package.ts';
import { readRecording } from '../semantics/measured/files.ts';

const loaded = new Map<ColumnId, History | undefined>();

export function historyPath(binding: ColumnId): string {
  return packagePath('content/releases', `${binding}.json.gz`);
}

/** Undefined for a binding whose releases are not recorded. */
export function loadHistory(binding: ColumnId): History | undefined {
  const file = historyPath(binding);
  if (!loaded.has(binding)) loaded.set(binding, existsSync(file) ? readRecording<History>(file) : undefined);
  return loaded.get(binding);
}
