import { neutralCppType } from '../../bindings/cpp/types.ts';
import { BINDINGS } from '../../bindings/index.ts';
import { pythonClassKey } from '../../bindings/python/naming.ts';
import { hasIntEnums, PYTHON_TRAITS, type PythonTraits, withoutModule } from '../../bindings/python/traits.ts';
import { lineage } from '../../model/lineage.ts';
import { UserError } from '../../schema/errors.ts';
import type { ClassEntry, Column, Form, MemberRow } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';
import { unique } from '../../util/collections.ts';
import type { Catalogue } from './catalogue.ts';

/** A class (without `row`), or a member, function or constant. */
export interface QtSymbol {
  entry: ClassEntry;
  row?: MemberRow;
}

/** What stands before the dot. */
export type Holder = { module: string } | { entry: ClassEntry; isInstance: boolean };

/** PyQt's module that has the contents of all the others. */
export const OMNIBUS_MODULE = 'Qt';

/** What one column has, by the names that Python code uses. */
export class Api {
  /** As it is imported. */
  readonly packageName: string;
  readonly traits: PythonTraits;
  private readonly modules: Set<string>;
  private readonly lineages = new Map<ClassEntry, ClassEntry[]>();
  private readonly indexes = new Map<ClassEntry, Map<string, MemberRow>>();

  constructor(
    readonly column: Column,
    readonly catalogue: Catalogue,
  ) {
    const traits = PYTHON_TRAITS.get(column.binding);
    const python = [...PYTHON_TRAITS.keys()].join(', ');
    if (!traits) throw new UserError(`check reads Python, and ${column.id} is not a Python binding. Use ${python}.`);
    const { packages, unread = [] } = column;
    const modules = [OMNIBUS_MODULE, ...catalogue.modules, ...(packages ?? []).flatMap((each) => each.modules)];
    this.modules = new Set(modules.filter((name) => !unread.includes(name)));
    this.traits = traits;
    this.packageName = traits.packageName;
  }

  get qtMajor(): number {
    return Number.parseInt(this.column.qtVersion, 10);
  }

  /** `name` has a dot where it goes through an enum: `AlignmentFlag.AlignLeft`. */
  find(holder: Holder, name: string): QtSymbol | undefined {
    if ('module' in holder) return this.inModule(holder.module, name);
    const found = this.inClass(holder.entry, name);
    const isBareValue = found?.row?.kind === 'enum-value' && !name.includes('.');
    // PySide6 forgives a missing enum name on a class, but not on an instance.
    const isForgiven =
      isBareValue &&
      holder.isInstance &&
      this.forms(found, name).some(({ member }) => member.qualifiers?.includes('scoped'));
    return isForgiven && !hasIntEnums(this.column) ? undefined : found;
  }

  /** A top-level class, in whichever module. Where two modules have one of that name, `module` decides. */
  classNamed(name: string, module?: string): ClassEntry | undefined {
    for (const key of [`${module}::${name}`, pythonClassKey({ name, module })]) {
      const entry = this.catalogue.entry(key ?? '');
      const cell = entry?.columns[this.column.id];
      const isSpelled = cell?.names.some((each) => each === name || withoutModule(each) === name);
      if (cell?.status === 'present' && isSpelled && entry?.kind !== 'module') return entry;
    }
    return undefined;
  }

  lineage(entry: ClassEntry): ClassEntry[] {
    const known = this.lineages.get(entry) ?? lineage((key) => this.catalogue.entry(key), entry.key, this.column.id);
    this.lineages.set(entry, known);
    return known;
  }

  /** Whether the column's data says what members a class has. */
  knowsMembers(entry: ClassEntry): boolean {
    const cell = entry.columns[this.column.id];
    return cell?.status === 'present' && (entry.members.length > 0 || this.knowsModule(cell.module ?? ''));
  }

  /** Whether the column's data says what a module has. */
  knowsModule(name: string): boolean {
    return this.modules.has(name);
  }

  /** The overloads that go by `name`. */
  forms({ row }: QtSymbol, name: string): Form[] {
    return row?.columns[this.column.id]?.forms.filter(({ member }) => member.name === name) ?? [];
  }

  /** How the Qt beneath declares it. Stubs do not say what is virtual, what is a property, or what a signal passes. */
  inCpp({ entry, row }: QtSymbol): ApiMember[] {
    return row ? this.catalogue.declarations(entry, row, BINDINGS[this.column.binding].cppColumn) : [];
  }

  /** Most stubs give no parameters for a signal, but the Qt beneath has the same overloads. Undefined if neither tells. */
  hasSignalOverload(signal: QtSymbol, types: readonly string[]): boolean | undefined {
    const lists = this.inCpp(signal).flatMap(({ kind, params }) => (kind === 'signal' && params ? [params] : []));
    if (lists.length === 0) return undefined;
    return lists.some((params) =>
      types.every((name, index) => neutralCppType(params[index]?.type ?? '').name === name),
    );
  }

  private inModule(module: string, name: string): QtSymbol | undefined {
    const isHere = (own: string | undefined): boolean => own === module || module === OMNIBUS_MODULE;
    const entry = this.classNamed(name, module);
    const isSecondQt = name === 'Qt' && module === 'QtGui' && this.traits.hasQtInGui;
    if (entry) return isHere(entry.columns[this.column.id]?.module) || isSecondQt ? { entry } : undefined;
    // A free function's row is under its newest module, and may have another name than Python's.
    const rowName = name.replace(/^.*\.|_$/g, '');
    const others = this.catalogue.keysWith(rowName).filter((key) => this.catalogue.modules.includes(key));
    for (const key of unique([module, ...others, 'QtCore', 'Qt'])) {
      const owner = key === 'Qt' || this.catalogue.modules.includes(key) ? this.catalogue.entry(key) : undefined;
      const row = owner && this.index(owner).get(name);
      const cell = row?.columns[this.column.id];
      if (owner && cell && isHere(cell.module) && (key !== 'Qt' || cell.owner)) return { entry: owner, row };
    }
    return undefined;
  }

  private inClass(start: ClassEntry, name: string): QtSymbol | undefined {
    for (const entry of this.lineage(start)) {
      const row = this.index(entry).get(name);
      // With an owner, Python keeps it somewhere else than C++ does.
      if (row && !row.columns[this.column.id]?.owner) return { entry, row };
      const nested = /^[A-Z]|iterator$/.test(name) ? this.catalogue.entry(`${entry.key}::${name}`) : undefined;
      if (nested?.columns[this.column.id]?.status === 'present') return { entry: nested };
    }
    return undefined;
  }

  private index(entry: ClassEntry): Map<string, MemberRow> {
    let index = this.indexes.get(entry);
    if (index) return index;
    index = new Map();
    for (const row of entry.members) {
      const cell = row.columns[this.column.id];
      // Without forms it is a Qt property, whose accessors have rows of their own.
      if (cell?.status !== 'present' || cell.forms.length === 0) continue;
      for (const name of cell.names) if (!index.has(name)) index.set(name, row);
    }
    this.indexes.set(entry, index);
    return index;
  }
}
