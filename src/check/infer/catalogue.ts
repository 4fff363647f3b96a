import type { PackedModel } from '../../model/packed.ts';
import type { ClassCell, ClassEntry, Column, MemberRow } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';

/** As much of a model as `check` reads. */
export type CheckModel = Pick<PackedModel, 'columns' | 'classKeys' | 'excerpt' | 'classesWith'>;

export interface Route {
  model: CheckModel;
  /** A model with the C++ columns, where `model` lacks them. */
  reference?: CheckModel;
  from: Column;
  to: readonly Column[];
  /** By module, the names of a column's classes that are outside the model. */
  elsewhere?(column: Column): Record<string, string[]> | undefined;
}

/** The model, and for the modules outside it the little that snapshots keep: which classes each has. */
export class Catalogue {
  /** The keys under which the model keeps free functions. */
  readonly modules: string[];
  /** By column, the module of each class that is outside the model. */
  private elsewhere: Map<string, Map<string, string>> | undefined;
  private readonly entries = new Map<string, ClassEntry | undefined>();
  private readonly sketches = new Set<ClassEntry>();
  private readonly otherColumns = new Map<string, MemberRow | undefined>();
  private readonly columns: Column[];

  constructor(private readonly route: Route) {
    this.columns = [route.from, ...route.to];
    const isModule = (key: string): boolean => route.model.excerpt(key, { rows: [] })?.kind === 'module';
    this.modules = route.model.classKeys.filter((key) => /^Qt[A-Z3]\w*$/.test(key) && isModule(key));
  }

  entry(key: string): ClassEntry | undefined {
    if (!this.entries.has(key)) {
      const columns = this.columns.map(({ id }) => id);
      this.entries.set(key, this.route.model.excerpt(key, { columns }) ?? this.sketch(key));
    }
    return this.entries.get(key);
  }

  isSketch(entry: ClassEntry): boolean {
    return this.sketches.has(entry);
  }

  /** The keys of the classes and modules that have a row of that name. */
  keysWith(rowName: string): string[] {
    const { classesWith, classKeys } = this.route.model;
    return (
      classesWith?.(rowName) ?? classKeys.filter((key) => this.entry(key)?.members.some(({ name }) => name === rowName))
    );
  }

  /** Those that are unpacked already come first. */
  *entriesWith(rowName: string): Generator<ClassEntry> {
    const keys = this.keysWith(rowName);
    const packed = keys.filter((key) => !this.entries.has(key));
    for (const key of [...keys.filter((each) => this.entries.has(each)), ...packed]) {
      const entry = this.entry(key);
      if (entry) yield entry;
    }
  }

  /** How a row is declared in any column. Entries have only the cells of those ported between, which is quicker. */
  declarations(entry: ClassEntry, row: MemberRow, columnId: string): ApiMember[] {
    const key = `${row.key} ${columnId}`;
    if (!this.otherColumns.has(key)) {
      const model = this.route.reference ?? this.route.model;
      this.otherColumns.set(key, model.excerpt(entry.key, { rows: [row.key], columns: [columnId] })?.members[0]);
    }
    return this.otherColumns.get(key)?.columns[columnId]?.forms.map(({ member }) => member) ?? [];
  }

  /** An entry without members. A column lacks the class only if it has the class's module. */
  private sketch(key: string): ClassEntry | undefined {
    this.elsewhere ??= new Map(
      this.columns.map((column) => {
        const listed = Object.entries(this.route.elsewhere?.(column) ?? {});
        return [column.id, new Map(listed.flatMap(([module, names]) => names.map((name) => [name, module])))];
      }),
    );
    const module = [...this.elsewhere.values()].map((classes) => classes.get(key)).find(Boolean);
    if (!module) return undefined;
    const cells = [...this.elsewhere].map(([id, classes]): [string, ClassCell] => {
      const own = classes.get(key);
      const status = own ? 'present' : [...classes.values()].includes(module) ? 'absent' : 'unknown';
      return [id, { status, names: own ? [key] : [], module: own, evidence: 'documented' }];
    });
    const entry: ClassEntry = {
      key,
      kind: 'class',
      module,
      bases: [],
      columns: Object.fromEntries(cells),
      differences: [],
      members: [],
    };
    this.sketches.add(entry);
    return entry;
  }
}
