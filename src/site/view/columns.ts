import { BINDINGS } from '../../bindings/index.ts';
import { MOST_USED } from '../../bindings/usage.ts';
import type { Column } from '../../schema/model.ts';
import type { BundledSource } from '../../store/bundled.ts';
import type { Site } from './site.ts';

const SHOWN_AT_FIRST = 4;

/** The most used column has rank 0. */
export function rankOf({ binding }: Column): number {
  return MOST_USED.includes(binding) ? MOST_USED.indexOf(binding) : MOST_USED.length;
}

export function byUse(columns: readonly Column[]): Column[] {
  return columns.toSorted((a, b) => rankOf(a) - rankOf(b));
}

/** What a first visit shows: the most used of the site's columns. */
export function defaultColumns(columns: readonly Column[]): Column[] {
  const chosen = byUse(columns).slice(0, SHOWN_AT_FIRST);
  return columns.filter((column) => chosen.includes(column));
}

/** Names a cell's columns where tables are stacked and no script runs. A cell has a class for each of its columns. */
export function columnStyles(columns: readonly Column[]): string {
  const names = columns.map(({ label }, position) => `.c${position}{--c${position}:${JSON.stringify(`${label} `)}}`);
  const all = columns.map((_, position) => `var(--c${position},"")`).join(' ');
  return `${names.join('\n')}\n.members td{--columns:${all}}\n`;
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

/** The wheel, artifact or crate to install for a module. Docs and C++ have none. */
export function packageFor({ sources }: Site, column: Column, module: string): string | undefined {
  if (column.language === 'cpp' || sources.get(column.id)?.from === 'docs') return undefined;
  // Each module is a crate of its own, named as it is imported.
  if (sources.get(column.id)?.from === 'cargo') return BINDINGS[column.binding].packageOf(module);
  return column.packages?.find(({ modules }) => modules.includes(module))?.name;
}

/** Nothing where it is unknown, or part of the label already, as for two releases of one binding. */
export function shownVersion({ label, version }: Column): string {
  return version === 'unknown' || label.includes(version) ? '' : version;
}
