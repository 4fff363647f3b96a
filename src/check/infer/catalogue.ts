import type { PackedModel } from '../../model/packed.ts';
import type { ClassEntry, Column, MemberRow } from '../../schema/model.ts';
import type { ApiMember } from '../../schema/snapshot.ts';

/** As much of a model as `check` reads. */
export type CheckModel = Pick<PackedModel, 'columns' | 'classKeys' | 'excerpt' | 'classesWith'>;

export interface Route {
  model: CheckModel;
  /** A model with the C++ columns, where `model` lacks them. */
  reference?: CheckModel;
  from: Column;
  to: readonly Column[];
}

/** The model's classes, each unpacked on first use and only for the columns of a route. */
export class Catalogue {
  /** The keys under which the model keeps free functions. A few are namespaces too: `QtConcurrent`. */
  readonly modules: string[];
  private readonly entries = new Map<string, ClassEntry | undefined>();
  private readonly otherColumns = new Map<string, Map<string, ApiMember[]>>();
  private readonly columns: Column[];

  constructor(private readonly route: Route) {
    this.columns = [route.from, ...route.to];
    this.modules = route.model.classKeys.filter((key) => /^Qt[A-Z3]\w*$/.test(key));
  }

  entry(key: string): ClassEntry | undefined {
    if (!this.entries.has(key)) {
      const columns = this.columns.map(({ id }) => id);
      this.entries.set(key, this.route.model.excerpt(key, { columns }));
    }
    return this.entries.get(key);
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
    const key = `${entry.key} ${columnId}`;
    let cells = this.otherColumns.get(key);
    if (!cells) {
      const model = this.route.reference ?? this.route.model;
      const rows = model.excerpt(entry.key, { columns: [columnId], cellsAlone: true })?.members ?? [];
      cells = new Map(rows.map((each) => [each.key, each.columns[columnId]?.forms.map(({ member }) => member) ?? []]));
      this.otherColumns.set(key, cells);
    }
    return cells.get(row.key) ?? [];
  }
}
