import type { Target } from '../../code/index.ts';
import type { PackedModel } from '../../model/packed.ts';
import { type Route, routesOf } from '../../model/routes.ts';
import { outerKey } from '../../schema/keys.ts';
import type { ClassEntry, Column, Difference, MemberRow } from '../../schema/model.ts';
import { createUrls, type SiteUrls } from '../../schema/urls.ts';
import type { BundledSource } from '../../store/bundled.ts';
import { unique } from '../../util/collections.ts';

/** Pages tell the browser about columns as the bits of one integer. */
export const MAX_COLUMNS = 31;
/** Enough for the bases and modules that many pages ask for, and a small part of all Qt. */
const CLASSES_KEPT = 200;

/** What the site shows beside the model. */
export interface SiteData {
  /** Sanitised HTML by note id. */
  notes: [id: string, html: string][];
  /** Where each bundled column came from. */
  sources: [columnId: string, source: BundledSource][];
  /** The path under which it is served. */
  base: string;
}

/** What it takes to name a class or member, and to link to it. */
export interface Address {
  entry: Pick<ClassEntry, 'key' | 'module'>;
  row?: Pick<MemberRow, 'key' | 'name' | 'kind' | 'enum'> | undefined;
}

/** A class, or one of its members. */
export interface Place extends Address {
  entry: ClassEntry;
  row?: MemberRow | undefined;
}

export function keyOf({ entry, row }: Address): string {
  return (row ?? entry).key;
}

/** Lets go of the cells, which are most of the model. */
export function addressOf({ entry: { key, module }, row }: Address): Address {
  return { entry: { key, module }, row: row && { key: row.key, name: row.name, kind: row.kind, enum: row.enum } };
}

/** A class, and then its members. */
export function placesIn(entry: ClassEntry): Place[] {
  return [{ entry }, ...entry.members.map((row) => ({ entry, row }))];
}

/** The model, unpacked a class at a time, with the look-ups and links that pages need. */
export class Site {
  readonly columns: Column[];
  /** Without their members, which `entry` has. */
  readonly classes: ClassEntry[];
  readonly routes: Route[];
  readonly base: string;
  readonly notes: Map<string, string>;
  readonly sources: Map<string, BundledSource>;
  readonly urls: SiteUrls;
  readonly #model: PackedModel;
  readonly #heads: Map<string, ClassEntry>;
  readonly #recent = new Map<string, ClassEntry>();
  readonly #outlines = new Map<string, Map<string, NonNullable<Address['row']>>>();
  readonly #positions: Map<string, number>;
  #visited: ClassEntry | undefined;

  constructor(model: PackedModel, data: SiteData) {
    this.#model = model;
    this.columns = model.columns;
    this.classes = model.classKeys.flatMap((key) => model.excerpt(key, { rows: [] }) ?? []);
    this.routes = routesOf(model.columns);
    this.base = data.base;
    this.notes = new Map(data.notes);
    this.sources = new Map(data.sources);
    this.#heads = new Map(this.classes.map((entry) => [entry.key, entry]));
    this.#positions = new Map(model.columns.map((column, index) => [column.id, index]));
    this.urls = createUrls(model.classKeys);
  }

  /** A class without its members. */
  readonly head = (key: string): ClassEntry | undefined => this.#heads.get(key);

  readonly entry = (key: string): ClassEntry | undefined => {
    if (key === this.#visited?.key) return this.#visited;
    if (!this.#heads.has(key)) return undefined;
    const entry = this.#recent.get(key) ?? this.#model.excerpt(key, {});
    this.#recent.delete(key);
    if (entry) this.#recent.set(key, entry);
    if (this.#recent.size > CLASSES_KEPT) this.#recent.delete(this.#recent.keys().next().value as string);
    return entry;
  };

  /** As `entry`, for a walk over all classes. Each is let go at the next, while the collector can still free it cheaply. */
  visit(key: string): ClassEntry | undefined {
    this.#visited = this.#recent.get(key) ?? this.#model.excerpt(key, {});
    return this.#visited;
  }

  /** A class's members by name, without their cells. */
  outline(key: string): Map<string, NonNullable<Address['row']>> {
    let rows = this.#outlines.get(key);
    if (!rows) {
      const members = (this.#recent.get(key) ?? this.#model.excerpt(key, { columns: [] }))?.members ?? [];
      rows = new Map(members.map(({ key, name, kind, enum: of }) => [name, { key, name, kind, enum: of }]));
      this.#outlines.set(key, rows);
    }
    return rows;
  }

  place(key: string): Place | undefined {
    const whole = this.entry(key);
    if (whole) return { entry: whole };
    const outer = outerKey(key);
    const holder = outer
      ? outer
      : this.classes.find((each) => each.kind === 'module' && this.outline(each.key).has(key))?.key;
    const entry = holder === undefined ? undefined : this.entry(holder);
    const row = entry?.members.find((each) => each.key === key);
    return entry && row && { entry, row };
  }

  /** For src/code to write in a column's language. */
  target(column: Column): Target {
    return { column, entryOf: this.entry };
  }

  position(columnId: string): number {
    return this.#positions.get(columnId) ?? -1;
  }

  column(id: string): Column | undefined {
    return this.columns[this.position(id)];
  }

  label(columnId: string): string {
    return this.column(columnId)?.label ?? columnId;
  }

  /** Columns as a bit set, by position, which is how pages tell the browser about them. */
  mask(columnIds: readonly string[]): number {
    return columnIds.reduce((mask, id) => (this.#positions.has(id) ? mask | (1 << this.position(id)) : mask), 0);
  }

  /** The value of `data-groups`, from which the browser tells whether a difference concerns its reader. */
  groupMasks(differences: readonly Pick<Difference, 'groups'>[]): string {
    const masks = differences.map(({ groups }) => groups.map((group) => this.mask(group.columns)).join(' '));
    return unique(masks).join(',');
  }

  href(path = ''): string {
    return this.base + path;
  }

  /** With `columns`, the link also chooses the columns of the page that it opens. */
  link({ entry, row }: Address, columns?: readonly string[]): string {
    const path = row ? this.urls.memberPath(entry.key, row) : this.urls.classPath(entry.key);
    return this.href(columns ? path.replace(/#|$/, `?columns=${columns.join(',')}$&`) : path);
  }
}
