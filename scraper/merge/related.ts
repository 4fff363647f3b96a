import type { ApiClass, ApiMember } from '../../src/schema/snapshot.ts';
import { adoptDescription, identityOf } from './members.ts';

/** A deprecated global may have a twin in a namespace, as `endl` has in Qt 5.15. Those are two functions. */
function keyOf({ module }: ApiClass, member: ApiMember): string {
  return `${module} ${identityOf(member)} ${member.deprecated !== undefined}`;
}

/**
 * qdoc shows `Qt::beginPropertyUpdateGroup` on its namespace's page, and also as a related non-member of a class,
 * where it looks global. It is kept once, in the namespace. Operators stay, since their rows are their class's.
 */
export function withoutRepeatedNonMembers(classes: readonly ApiClass[]): ApiClass[] {
  const copies = classes.map((record) =>
    record.kind === 'namespace' ? { ...record, members: record.members.map((member) => ({ ...member })) } : record,
  );
  const homes = new Map(
    copies
      .filter(({ kind }) => kind === 'namespace')
      .flatMap((record) => record.members.map((member) => [keyOf(record, member), member] as const)),
  );
  return copies.map((record) => {
    if (record.kind === 'namespace') return record;
    const members = record.members.filter((member) => {
      const isRelated = member.qualifiers?.includes('free') && member.kind !== 'operator';
      const home = isRelated ? homes.get(keyOf(record, member)) : undefined;
      if (home) adoptDescription(home, member);
      return !home;
    });
    return { ...record, members };
  });
}
