import type { ClassCell, ClassEntry, MemberCell } from '../../schema/model.ts';
import type { ApiClass, ApiMember } from '../../schema/snapshot.ts';

// Recordings name things by their path from the package, as in `QtCore.Qt.AlignmentFlag.AlignLeft`.

/** Empty for a module. */
export function holderOf(path: string): string {
  return path.slice(0, Math.max(path.lastIndexOf('.'), 0));
}

export function lastOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1);
}

export function recordPath({ kind, module, name }: ApiClass): string {
  return kind === 'module' ? module : `${module}.${name}`;
}

export function memberPath(holder: string, member: Pick<ApiMember, 'name' | 'kind' | 'enum'>): string {
  return [holder, member.kind === 'enum-value' && member.enum, member.name].filter(Boolean).join('.');
}

/** The path of a class in a column that has it, or of what holds one of its members there. */
export function classPath({ kind }: ClassEntry, cell: ClassCell, member?: MemberCell): string {
  const module = member?.module ?? cell.module ?? '';
  const name = member?.owner ?? (kind === 'module' ? undefined : cell.names[0]);
  return name === undefined || member?.owner === module ? module : `${module}.${name}`;
}

export type EntryOf = (key: string) => ClassEntry | undefined;

/** Adds what other platforms declare to what was measured on Linux. */
export function withOtherPlatforms(records: readonly ApiClass[], extras: readonly ApiClass[]): ApiClass[] {
  const pending = new Map(extras.map((record) => [recordPath(record), record]));
  const extended = records.map((record) => {
    const extra = pending.get(recordPath(record));
    pending.delete(recordPath(record));
    return extra ? { ...record, members: [...record.members, ...extra.members] } : record;
  });
  return [...extended, ...pending.values()];
}
