import type { CppScope } from '../../bindings/binding.ts';
import { GLOBAL } from '../../schema/keys.ts';
import type { ApiMember, MemberKind } from '../../schema/snapshot.ts';
import { append, groupBy, unique } from '../../util/collections.ts';
import { ancestry } from '../lineage.ts';
import type { Side } from './side.ts';

function fold(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/** What the C++ sources declare, in any version. */
export class CppIndex {
  private readonly scopes = new Map<string, CppScope | undefined>();
  private readonly namespaces = new Map<string, Map<string, MemberKind>>();
  private namespaced: Set<string> | undefined;
  private readonly foldedNames = new Map<string, Map<string, string[]>>();

  /** Where versions disagree, the earlier side answers. */
  constructor(private readonly sides: readonly Side[]) {}

  /** The same API as a binding of one Qt version sees it. */
  preferring(cppColumn: string): CppIndex {
    const rank = (side: Side): number => (side.binding.id === cppColumn ? 0 : 1);
    return new CppIndex(this.sides.toSorted((a, b) => rank(a) - rank(b)));
  }

  basesOf(classKey: string): string[] {
    return unique(this.sides.flatMap((side) => side.classes.get(classKey)?.bases ?? []));
  }

  /** The overloads that the class itself declares, in every version. */
  declared(classKey: string, name: string): ApiMember[] {
    return this.sides.flatMap(
      (side) =>
        side.members
          .get(classKey)
          ?.get(name)
          ?.map(({ member }) => member) ?? [],
    );
  }

  /** Read from the records, so that it answers the same while the C++ members are still being filed. */
  kindInNamespace(key: string, name: string): MemberKind | undefined {
    let kinds = this.namespaces.get(key);
    if (!kinds) {
      const records = this.sides.flatMap((side) => side.classes.get(key)?.records ?? []);
      const members = records.flatMap((record) => record.members).filter(({ kind }) => kind !== 'macro');
      kinds = new Map(members.reverse().map((member) => [member.name, member.kind]));
      this.namespaces.set(key, kinds);
    }
    return kinds.get(name);
  }

  /** Whether all the classes of a module are in a namespace of its name, as those of Qt3DCore are. */
  isAllInNamespace(module: string): boolean {
    if (!this.namespaced) {
      const classes = this.sides.flatMap((side) => [...side.classes]).filter(([key]) => key !== GLOBAL);
      const byModule = groupBy(classes, ([, { record }]) => record.module);
      const isAllIn = ([name, members]: [string, typeof classes]): boolean =>
        members.some(([key]) => key !== name) && members.every(([key]) => key === name || key.startsWith(`${name}::`));
      this.namespaced = new Set([...byModule].filter(isAllIn).map(([name]) => name));
    }
    return this.namespaced.has(module);
  }

  /** The row of a value that the class has inside one of its scoped enums. */
  scopedValue(classKey: string, name: string): string | undefined {
    const rows = this.sides.flatMap((side) => [...(side.members.get(classKey)?.keys() ?? [])]);
    return rows.find((row) => row.endsWith(`::${name}`));
  }

  scopeOf(classKey: string): CppScope | undefined {
    if (!this.scopes.has(classKey)) {
      const known = this.sides.some((side) => side.classes.has(classKey) || side.members.has(classKey));
      this.scopes.set(classKey, known ? this.scopeWithBases([classKey]) : undefined);
    }
    return this.scopes.get(classKey);
  }

  /** Also serves a class that C++ does not document, through the bases that the binding gives it. */
  scopeWithBases(classKeys: readonly string[]): CppScope {
    const keys = unique(classKeys.flatMap((start) => ancestry(start, (key) => this.basesOf(key))));
    return {
      overloads: (name) => {
        for (const key of keys) {
          for (const side of this.sides) {
            const placed = side.members.get(key)?.get(name);
            if (placed) return placed.map(({ member }) => member);
          }
        }
        return [];
      },
      namesLike: (name) => unique(keys.flatMap((key) => this.namesIn(key).get(fold(name)) ?? [])),
    };
  }

  private namesIn(classKey: string): Map<string, string[]> {
    let names = this.foldedNames.get(classKey);
    if (!names) {
      names = new Map();
      const members = this.sides.flatMap((side) => [...(side.members.get(classKey)?.values() ?? [])]);
      for (const name of unique(members.flatMap((placed) => placed[0]?.claim.name ?? [])))
        append(names, fold(name), name);
      this.foldedNames.set(classKey, names);
    }
    return names;
  }
}
