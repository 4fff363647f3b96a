import type { EntryOf } from '../code/index.ts';
import { cellOf } from '../model/cells.ts';
import { lineage } from '../model/lineage.ts';
import { memberKey, outerKey } from '../schema/keys.ts';
import type { ClassEntry, MemberCell, MemberRow } from '../schema/model.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import { lastName } from '../util/names.ts';
import { parseType, plainType, type Type, UNKNOWN } from './types.ts';

export interface QtMember {
  entry: ClassEntry;
  row: MemberRow;
}

/** One C++ overload, with what the target has for it. */
export interface Overload {
  member: ApiMember;
  /** Its index among the row's overloads. */
  line: number;
  parameters: Type[];
  required: number;
  result: Type;
  inTarget: ApiMember[];
}

/** Where a free function or a global enum value is looked for. */
const MODULES = ['QtCore', 'QtGui', 'QtWidgets'];

/** Qt's API as C++ code sees it. */
export class Api {
  readonly #rows = new Map<ClassEntry, Map<string, MemberRow>>();

  constructor(
    readonly entryOf: EntryOf,
    /** The C++ columns to read declarations from, the source's first. */
    readonly cppColumns: readonly string[],
    readonly targetId: string,
  ) {}

  isClass(key: string): boolean {
    const kind = /^[A-Z]/.test(key) ? this.entryOf(key)?.kind : undefined;
    return kind !== undefined && kind !== 'module';
  }

  lineage(classKey: string): string[] {
    return lineage(this.entryOf, classKey).map(({ key }) => key);
  }

  #rowIn(entry: ClassEntry, name: string): MemberRow | undefined {
    if (!this.#rows.has(entry)) this.#rows.set(entry, new Map(entry.members.map((row) => [row.name, row])));
    return this.#rows.get(entry)?.get(name);
  }

  /** The members of a name in a class and its bases, the nearest first; without a class, the free ones. */
  *members(classKey: string, name: string): Generator<QtMember> {
    for (const key of classKey ? this.lineage(classKey) : MODULES) {
      const entry = this.entryOf(key);
      const row = entry && this.#rowIn(entry, name);
      if (entry && row && row.origin !== 'binding-only') yield { entry, row };
    }
  }

  member(classKey: string, name: string): QtMember | undefined {
    const all = [...this.members(classKey, name)];
    // A class may have lost a member of its own that a base still has.
    const declared = all.find(({ row }) => row.columns[this.cppColumns[0] ?? '']?.forms.length);
    return declared ?? all[0];
  }

  targetCell({ entry, row }: QtMember): MemberCell {
    return cellOf(entry, row, this.targetId);
  }

  /** The class, enum or typedef that a name stands for inside a class. */
  typeNamed(name: string, inClass = ''): Type | undefined {
    if (this.isClass(name)) return plainType('class', name);
    const scopes = outerKey(name) ? [this.typeNamed(outerKey(name), inClass)?.key ?? ''] : [inClass, outerKey(inClass)];
    const [global] = /^Q\w+$/.test(name) ? this.members('', name) : [];
    if (global?.row.kind === 'enum') return this.#typeDeclaredBy(global);
    for (const scope of scopes.filter((each) => each !== '' && this.isClass(each))) {
      const nested = this.lineage(scope)
        .map((key) => memberKey(key, lastName(name)))
        .find((key) => this.isClass(key));
      if (nested) return plainType('class', nested);
      for (const member of this.members(scope, lastName(name))) {
        const type = this.#typeDeclaredBy(member);
        if (type) return type;
      }
    }
    return undefined;
  }

  #typeDeclaredBy({ entry, row }: QtMember): Type | undefined {
    if (row.kind === 'enum') return plainType('enum', row.key);
    if (row.kind === 'flags') return plainType('flags', memberKey(entry.key, row.enum ?? row.name));
    return row.kind === 'typedef' ? UNKNOWN : undefined;
  }

  parse(text: string | undefined, inClass: string): Type {
    return parseType(text ?? '', (name) => (/^\w+(?:::\w+)*$/.test(name) ? this.typeNamed(name, inClass) : undefined));
  }

  /** The declarations of the first C++ column that has any. */
  overloads({ entry, row }: QtMember): Overload[] {
    const column = this.cppColumns.find((id) => row.columns[id]?.forms.some(({ member }) => member.params)) ?? '';
    return (row.columns[column]?.forms ?? []).flatMap(({ member }, index) => {
      if (!member.params || member.kind === 'property') return [];
      const line = row.overloads.findIndex((each) => each[column]?.includes(index));
      const forms = row.columns[this.targetId]?.forms ?? [];
      return {
        member,
        line,
        parameters: member.params.map(({ type }) => this.parse(type, entry.key)),
        required: member.params.filter((each) => each.default === undefined && each.passing !== 'variadic').length,
        result: this.parse(member.result, entry.key),
        inTarget: row.overloads[line]?.[this.targetId]?.flatMap((each) => forms[each]?.member ?? []) ?? [],
      };
    });
  }

  /** The type of a field or an enum value. */
  typeOf({ entry, row }: QtMember): Type {
    if (row.kind === 'enum-value') {
      const isNamed = row.enum !== undefined && this.member(entry.kind === 'module' ? '' : entry.key, row.enum);
      return isNamed ? plainType('enum', isNamed.row.key) : plainType('int');
    }
    const [declared] = this.cppColumns.flatMap((id) => row.columns[id]?.forms ?? []);
    return this.parse(declared?.member.result, entry.key);
  }

  /** What an enum derives from in the target, such as `enum.IntFlag`. */
  enumBase({ key }: Type): string | undefined {
    const member = this.member(outerKey(key), lastName(key));
    return member && this.targetCell(member).forms[0]?.member.implements;
  }
}
