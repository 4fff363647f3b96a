import type { NamingContext } from '../../bindings/binding.ts';
import { isOperatorName } from '../../bindings/cpp/index.ts';
import { GLOBAL, memberKey } from '../../schema/keys.ts';
import type { ApiClass } from '../../schema/snapshot.ts';
import { append } from '../../util/collections.ts';
import type { CppIndex } from './cpp-index.ts';
import { type Namesakes, qualified } from './namesakes.ts';
import { liveClass, type Placed, type Side } from './side.ts';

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
  namesakes: Namesakes;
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
  const withEnum = `${member.enum}::${claim.name}`;
  if (scoped.has(memberKey(classKey, member.enum))) return withEnum;
  if (side.isCpp || cpp.declared(classKey, member.enum).length > 0) return claim.name;
  // C++ does not know this enum. Its value is C++'s only if the binding has no better candidate for that.
  const namesake = cpp.declared(classKey, claim.name).find(({ kind }) => kind === 'enum-value');
  return namesake && !(namesake.enum && declaresEnum(owner, namesake.enum)) ? claim.name : withEnum;
}

/** The class or namespace whose row a member is on. Sources disagree on which free functions are in a namespace. */
function homeOf({ claim, owner, member }: Placed, ownKey: string, { side, cpp, namesakes }: Placer): string {
  const { name, classKey: claimed } = claim;
  const { module } = owner;
  const classKey = claimed ? qualified(claimed, module, namesakes) : (claimed ?? ownKey);
  if (isOperatorName(name) || member.kind === 'macro') return classKey;
  if (classKey === GLOBAL) {
    // Qt has moved `endl` and its kin into `Qt`.
    if (cpp.kindInNamespace('Qt', name) === 'function') return 'Qt';
    return module && (cpp.isAllInNamespace(module) || cpp.kindInNamespace(module, name)) ? module : GLOBAL;
  }
  // PySide2 keeps `qmlContext` in a class that is named after its module.
  const isMisplaced =
    classKey === module && !side.isCpp && !cpp.isAllInNamespace(module) && !cpp.kindInNamespace(module, name);
  return isMisplaced && cpp.declared(GLOBAL, name).length > 0 ? GLOBAL : classKey;
}

function noteCaveats(side: Side, context: NamingContext): void {
  const live = liveClass(side, context.owner);
  for (const caveat of ['undecided', 'disabled'] as const) {
    for (const name of live?.[caveat] ?? []) {
      for (const claim of side.binding.claims({ name, kind: 'method' }, context)) {
        const classKey = claim.classKey ?? context.classKey;
        side.caveats.set(classKey, (side.caveats.get(classKey) ?? new Map()).set(claim.name, caveat));
      }
    }
  }
}

/** Files each of a side's members under the keys that it serves. */
export function placeMembers(placer: Placer): void {
  const { side, cpp, namesakes } = placer;
  for (const [ownKey, { records, bases }] of side.classes) {
    const scope = cpp.scopeWithBases([ownKey, ...bases]);
    for (const owner of records) {
      const scopeOf: NamingContext['scopeOf'] = (key) => cpp.scopeOf(qualified(key, owner.module, namesakes));
      const context: NamingContext = { owner, classKey: ownKey, cpp: scope, scopeOf };
      noteCaveats(side, context);
      for (const member of owner.members) {
        const claims = side.binding.claims(member, context);
        if (claims.length === 0 && !side.isCpp) append(side.plumbing, ownKey || owner.module, member.name);
        for (const claim of claims) {
          const placed = { member, owner, claim };
          const classKey = homeOf(placed, ownKey, placer);
          if (classKey !== ownKey && isOperatorName(claim.name) && !side.caveats.get(ownKey)?.has(claim.name)) {
            side.caveats.set(ownKey, (side.caveats.get(ownKey) ?? new Map()).set(claim.name, 'with-operand'));
          }
          const rows = side.members.get(classKey) ?? new Map<string, Placed[]>();
          side.members.set(classKey, rows);
          append(rows, rowName(placed, classKey, placer), placed);
        }
      }
    }
  }
}
