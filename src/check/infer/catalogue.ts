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
  private readonly rows = new Map<string, MemberRow[]>();
  private readonly holders = new Map<string, string[]>();
  private readonly otherColumns = new Map<string, Map<string, ApiMember[]>>();
  private readonly columns: Column[];

  constructor(private readonly route: Route) {
    this.columns = [route.from, ...route.to];
    this.modules = route.model.classKeys.filter((key) => /^Qt[A-Z3]\w*$/.test(key));
  }

  entry(key: string): ClassEntry | undefined {
    const known = this.entries.get(key);
    if (known || this.entries.has(key)) return known;
    const head = this.route.model.excerpt(key, { rows: [] });
    const entry = head && { ...head };
    // Many classes are only named. The rows take far longer to unpack, so they wait until they are read.
    if (entry) Object.defineProperty(entry, 'members', { enumerable: true, get: () => this.rowsOf(key) });
    this.entries.set(key, entry);
    return entry;
  }

  private rowsOf(key: string): MemberRow[] {
    const columns = (): string[] => this.columns.map(({ id }) => id);
    const rows = this.rows.get(key) ?? this.route.model.excerpt(key, { columns: columns() })?.members ?? [];
    this.rows.set(key, rows);
    return rows;
  }

  /** The keys of the classes and modules that have a row of that name. */
  keysWith(rowName: string): string[] {
    const { classesWith, classKeys } = this.route.model;
    const hasIt = (key: string): boolean => this.rowsOf(key).some(({ name }) => name === rowName);
    const keys = this.holders.get(rowName) ?? classesWith?.(rowName) ?? classKeys.filter(hasIt);
    this.holders.set(rowName, keys);
    return keys;
  }

  /** Those that are unpacked already come first. */
  *entriesWith(rowName: string): Generator<ClassEntry> {
    const keys = this.keysWith(rowName);
    const packed = keys.filter((key) => !this.rows.has(key));
    for (const key of [...keys.filter((each) => this.rows.has(each)), ...packed]) {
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
