import type { ClassEntry, Column, Difference, MemberRow, Model } from '../../schema/model.ts';
import { createUrls, type SiteUrls } from '../../schema/urls.ts';
import type { BundledSource } from '../../store/bundled.ts';
import { unique } from '../../util/collections.ts';

/** Pages tell the browser about columns as the bits of one integer. */
export const MAX_COLUMNS = 31;

export interface SiteData extends Model {
  /** Sanitised HTML by note id. */
  notes: [id: string, html: string][];
  /** Where each bundled column came from. */
  sources: [columnId: string, source: BundledSource][];
}

/** A class, or one of its members. */
export interface Place {
  entry: ClassEntry;
  row?: MemberRow | undefined;
}

export function keyOf({ entry, row }: Place): string {
  return (row ?? entry).key;
}

/** Every class and member, each class before its members. */
export function* placesIn(classes: readonly ClassEntry[]): Generator<Place> {
  for (const entry of classes) {
    yield { entry };
    for (const row of entry.members) yield { entry, row };
  }
}

/** The model, with the look-ups and links that pages need. */
export class Site {
  readonly columns: Column[];
  readonly classes: ClassEntry[];
  readonly notes: Map<string, string>;
  readonly sources: Map<string, BundledSource>;
  readonly urls: SiteUrls;
  readonly #entries: Map<string, ClassEntry>;
  readonly #places = new Map<string, Place>();
  readonly #positions: Map<string, number>;

  constructor(
    data: SiteData,
    readonly base: string,
  ) {
    this.columns = data.columns;
    this.classes = data.classes;
    this.notes = new Map(data.notes);
    this.sources = new Map(data.sources);
    this.#entries = new Map(data.classes.map((entry) => [entry.key, entry]));
    this.#positions = new Map(data.columns.map((column, index) => [column.id, index]));
    this.urls = createUrls(this.#entries.keys());
    for (const place of placesIn(data.classes)) this.#places.set(keyOf(place), place);
  }

  readonly entry = (key: string): ClassEntry | undefined => this.#entries.get(key);

  place(key: string): Place | undefined {
    return this.#places.get(key);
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
  groupMasks(differences: readonly Difference[]): string {
    const masks = differences.map(({ groups }) => groups.map((group) => this.mask(group.columns)).join(' '));
    return unique(masks).join(',');
  }

  href(path = ''): string {
    return this.base + path;
  }

  /** With `columns`, the link also chooses the columns of the page that it opens. */
  link({ entry, row }: Place, columns?: readonly string[]): string {
    const path = row ? this.urls.memberPath(entry.key, row) : this.urls.classPath(entry.key);
    return this.href(columns ? path.replace(/#|$/, `?columns=${columns.join(',')}$&`) : path);
  }
}
