import { MOST_USED } from '../../bindings/usage.ts';
import type { Column } from '../../schema/model.ts';
import type { BundledSource } from '../../store/bundled.ts';
import type { Site } from './site.ts';

const SHOWN_AT_FIRST = 4;

/** What a first visit shows: the most used of the site's columns. */
export function defaultColumns(columns: readonly Column[]): Column[] {
  const rank = ({ binding }: Column): number =>
    MOST_USED.includes(binding) ? MOST_USED.indexOf(binding) : MOST_USED.length;
  const chosen = columns.toSorted((a, b) => rank(a) - rank(b)).slice(0, SHOWN_AT_FIRST);
  return columns.filter((column) => chosen.includes(column));
}

/** Hides the cells of columns that are not chosen, and names each cell's column where tables are stacked. */
export function columnStyles(columns: readonly Column[]): string {
  return columns
    .map(({ id, label }, position) => {
      const unchosen = `[data-columns]:not([data-columns~=${JSON.stringify(id)}])`;
      return `.c${position}{--column:${JSON.stringify(label)}}${unchosen} table:not(.every) .c${position}{display:none}`;
    })
    .join('\n');
}

const REGISTRIES: Readonly<Record<BundledSource['from'], string>> = {
  apt: 'Debian',
  pip: 'PyPI',
  maven: 'Maven Central',
  cargo: 'crates.io',
  docs: 'published docs',
};

export function sourceOf({ sources }: Site, column: Column): string {
  const source = sources.get(column.id);
  return source ? `${source.package} ${source.version} (${REGISTRIES[source.from]})` : 'Named when this site was built';
}

/** Nothing where it is unknown, or part of the label already, as for two releases of one binding. */
export function shownVersion({ label, version }: Column): string {
  return version === 'unknown' || label.includes(version) ? '' : version;
}
