import type { ColumnId, Language } from '../../src/schema/columns.ts';
import type { ApiClass } from '../../src/schema/snapshot.ts';

/** One decoded file: no BOM, LF line ends. */
export interface Page {
  /** Relative to the input's root, with forward slashes. */
  path: string;
  text: string;
  /** Set where descriptions will only be searched for facts, so that a reader may skip what holds none. */
  dropsProse?: boolean;
}

/** What one page says. Plain data, because it crosses from a worker thread. */
export interface PageFacts {
  language: Language;
  /** The columns that the page could belong to: one if it tells, several if it only narrows them down. */
  bindings: ColumnId[];
  version?: string;
  qtVersion?: string;
  /** Records of one name and module, from any page, are merged. */
  classes: ApiClass[];
  /** Set where `classes` only adds to a main page (`-obsolete`, `-qt3`, `-members`) and proves nothing alone. */
  supplement?: boolean;
  /** Other pages, by relative link, that hold more members of these classes. If one is not read, they are partial. */
  continuedIn?: string[];
  /** Classes that the page shows to exist (an index, a link to a nested type). One that is never read is unknown. */
  mentions?: { name: string; module?: string }[];
  /** Modules of which this page lists every class, in `classes` or `mentions`. */
  listsModules?: string[];
  /** Set where a class has only the module of its docs, so that an index or its outer class knows better. */
  namesNoLibrary?: boolean;
  /** Bases that the page marks as not public. qdoc's `.index` files list them like the others. */
  privateBases?: string[] | undefined;
  /** Declarations that were seen and not understood. */
  unparsed: string[];
}

/** A reader knows one generator's markup. */
export interface Reader {
  id: string;
  /** Lower-case file endings that it may read, such as `.html`. */
  extensions: readonly string[];
  /** A cheap look, without parsing, at whether this generator made the page. */
  recognises(page: Page): boolean;
  /** Undefined for a page of this generator that holds no API. Throws a UserError for one that cannot be read. */
  read(page: Page): PageFacts | undefined;
}
