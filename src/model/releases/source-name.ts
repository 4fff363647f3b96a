import { type ColumnId, isColumnId } from '../../schema/columns.ts';

export interface ReleaseName {
  binding: ColumnId;
  /** As written: `6.5`, or a patch of it such as `6.5.2`. */
  release: string;
}

/** Reads `pyside6@6.5`. Undefined for any other source. */
export function parseRelease(text: string): ReleaseName | undefined {
  const [, binding = '', release = ''] = /^(\w+)@([^/\\]*)$/.exec(text) ?? [];
  return isColumnId(binding) ? { binding, release } : undefined;
}
