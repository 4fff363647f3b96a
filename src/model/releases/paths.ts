import type { ClassCell, ClassEntry, MemberRow } from '../../schema/model.ts';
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

/** The path of a class in a column that has it. */
export function classPath({ kind }: ClassEntry, { module = '', names }: ClassCell): string {
  return kind === 'module' ? module : `${module}.${names[0]}`;
}

/** The path of what holds a member in a column. A free function, whose key is bare, may sit in a namespace's entry. */
export function holderPath(entry: ClassEntry, row: MemberRow, columnId: string): string {
  const [classCell, cell] = [entry.columns[columnId], row.columns[columnId]];
  const module = cell?.module ?? classCell?.module ?? '';
  if (cell?.owner) return cell.owner === module ? module : `${module}.${cell.owner}`;
  return row.key === row.name ? module : `${module}.${classCell?.names[0]}`;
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
