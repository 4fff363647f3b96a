import type { Claim, NamingContext } from '../../bindings/binding.ts';
import { isOperatorName } from '../../bindings/cpp/index.ts';
import { GLOBAL, memberKey } from '../../schema/keys.ts';
import type { ApiClass } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import type { CppIndex } from './cpp-index.ts';
import type { Placed, Side } from './side.ts';

/** The keys of enums that are an `enum class` in any C++ version. Their values' keys include the enum's name. */
export function scopedEnums(cppSides: readonly Side[]): Set<string> {
  const keys = new Set<string>();
  for (const side of cppSides) {
    for (const [classKey, { records }] of side.classes) {
      for (const { name, kind, qualifiers } of records.flatMap((record) => record.members)) {
        if (kind === 'enum' && qualifiers?.includes('scoped')) {
          keys.add(memberKey(qualifiers.includes('free') ? GLOBAL : classKey, name));
        }
      }
    }
  }
  return keys;
}

interface Placer {
  side: Side;
  cpp: CppIndex;
  scoped: ReadonlySet<string>;
}

function declaresEnum(owner: ApiClass, name: string): boolean {
  return owner.members.some((member) => member.kind === 'enum' && member.name === name);
}

function rowName({ member, owner, claim }: Placed, classKey: string, { side, cpp, scoped }: Placer): string {
  // A binding may repeat a scoped value as a constant of the class.
  if (member.kind === 'field' && !side.isCpp && cpp.declared(classKey, claim.name).length === 0) {
    return cpp.scopedValue(classKey, claim.name) ?? claim.name;
  }
  if (member.kind !== 'enum-value' || !member.enum || claim.name.includes('::')) return claim.name;
  const qualified = `${member.enum}::${claim.name}`;
  if (scoped.has(memberKey(classKey, member.enum))) return qualified;
  if (side.isCpp || cpp.declared(classKey, member.enum).length > 0) return claim.name;
  // C++ does not know this enum. Its value is C++'s only if the binding has no better candidate for that.
  const namesake = cpp.declared(classKey, claim.name).find(({ kind }) => kind === 'enum-value');
  return namesake && !(namesake.enum && declaresEnum(owner, namesake.enum)) ? claim.name : qualified;
}

/** Free functions that Qt has since moved into its namespace, as it did `endl`, share that row. */
function homeOf({ name, classKey: claimed }: Claim, ownKey: string, cpp: CppIndex): string {
  const classKey = claimed ?? ownKey;
  const moved = classKey === GLOBAL && !isOperatorName(name) && cpp.declared('Qt', name)[0]?.kind === 'function';
  return moved ? 'Qt' : classKey;
}

function noteCaveats(side: Side, context: NamingContext): void {
  const live = side.measured.get(context.owner.name);
  for (const caveat of ['undecided', 'disabled'] as const) {
    for (const name of live?.[caveat] ?? []) {
      for (const claim of side.binding.claims({ name, kind: 'method' }, context)) {
        side.caveats.set(memberKey(claim.classKey ?? context.classKey, claim.name), caveat);
      }
    }
  }
}

/** Files each of a side's members under the keys that it serves. */
export function placeMembers(placer: Placer): void {
  const { side, cpp } = placer;
  for (const [ownKey, { records, bases }] of side.classes) {
    const scope = cpp.scopeWithBases([ownKey, ...bases]);
    for (const owner of records) {
      const context: NamingContext = { owner, classKey: ownKey, cpp: scope, scopeOf: (key) => cpp.scopeOf(key) };
      noteCaveats(side, context);
      for (const member of owner.members) {
        const claims = side.binding.claims(member, context);
        if (claims.length === 0 && !side.isCpp) append(side.plumbing, ownKey || owner.module, member.name);
        for (const claim of claims) {
          const classKey = homeOf(claim, ownKey, cpp);
          const rows = side.members.get(classKey) ?? new Map<string, Placed[]>();
          side.members.set(classKey, rows);
          const placed = { member, owner, claim };
          append(rows, rowName(placed, classKey, placer), placed);
        }
      }
    }
  }
}
