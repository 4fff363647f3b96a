import type { ApiClass, ApiMember } from '../../src/schema/snapshot.ts';
import { groupBy } from '../../src/util/collections.ts';

export interface Account {
  record: ApiClass;
  isSupplement: boolean;
}

export function fillIn<T extends object>(target: T, source: T): void {
  for (const field of Object.keys(source) as (keyof T)[]) target[field] ??= source[field];
}

function isBareName(member: ApiMember): boolean {
  return member.params === undefined && ['constructor', 'method', 'operator', 'function'].includes(member.kind);
}

/** What makes an overload, in a form that two editions of one page agree on. */
export function identityOf(member: ApiMember): string {
  const types = member.params?.map(({ type, name }) => (type ?? name ?? '').replace(/\s|\b\w+\./g, ''));
  const receiver = member.qualifiers?.filter((qualifier) => ['const', 'mut', 'rvalue'].includes(qualifier)).sort();
  const role = types ? 'call' : member.kind;
  return [member.name, role, member.enum, member.implements, types?.join(','), receiver?.join(',')].join('|');
}

/** All that is left of an overload where a saved page has lost its types. */
function outlineOf({ name, params, implements: trait }: ApiMember): string {
  return [name, trait, params?.map((param) => param.name ?? param.type)].join('|');
}

/** A description and the facts drawn from it go together. */
export function adoptDescription(target: ApiMember, { doc, digest, tags, examples }: ApiMember): void {
  if (!digest || target.digest !== undefined) return;
  Object.assign(target, { digest }, doc && { doc }, tags && { tags }, examples && { examples });
}

/** Takes from `candidates` one twin for each member that has one, by a key; gives the members that have none. */
function withoutTwins(
  members: ApiMember[],
  candidates: Set<ApiMember>,
  keyOf: (member: ApiMember) => string,
): ApiMember[] {
  const waiting = groupBy([...candidates].reverse(), keyOf);
  return members.filter((member) => {
    const twin = waiting.get(keyOf(member))?.pop();
    if (!twin) return true;
    candidates.delete(twin);
    if (keyOf === identityOf) adoptDescription(twin, member);
    return false;
  });
}

/** The union of the pages' members. Twins within one page stay apart: the source lists both. */
export function mergeMembers(accounts: readonly Account[], classPage: string | undefined): ApiMember[] {
  const merged = new Map<string, ApiMember[]>();
  const ordered: ApiMember[] = [];
  for (const { record, isSupplement } of accounts) {
    const isEdition = !isSupplement && record.kind !== 'module';
    const names = new Set(record.members.map(({ name }) => name));
    const candidates = new Set([...names].flatMap((name) => merged.get(name) ?? []));
    const told = record.members.filter((member) => !(isBareName(member) && merged.has(member.name)));
    const unmatched = withoutTwins(told, candidates, identityOf);
    for (const member of isEdition ? withoutTwins(unmatched, candidates, outlineOf) : unmatched) {
      const page = member.page ?? (isEdition ? undefined : record.page);
      const copy = { ...member, ...(page !== undefined && page !== classPage && { page }) };
      if (!merged.get(member.name)?.push(copy)) merged.set(member.name, [copy]);
      ordered.push(copy);
    }
  }
  return ordered;
}
