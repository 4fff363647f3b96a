// RestorePreferences.astro reads these back, before the first paint.
const page = document.documentElement.dataset;
const COLUMNS_CHANGED = 'columns-changed';

export const allColumns: string[] = page.all?.split(' ') ?? [];
export const defaultColumns: string[] = page.default?.split(' ') ?? [];

export function remember(key: string, value: string): void {
  try {
    localStorage.setItem(key, value);
    sessionStorage.setItem(key, value);
  } catch {
    // Storage may be turned off; the choice then lasts for this page.
  }
}

export function parameter(name: string): string {
  return new URLSearchParams(location.search).get(name) ?? '';
}

/** Keeps the address shareable without adding to the history. An empty value removes the parameter. */
export function setParameter(name: string, value: string): void {
  const url = new URL(location.href);
  if (value) url.searchParams.set(name, value);
  else url.searchParams.delete(name);
  url.search = url.search.replaceAll('%2C', ',');
  if (url.href !== location.href) history.replaceState(null, '', url);
}

export function chosenColumns(): string[] {
  return page.columns?.split(' ') ?? allColumns;
}

/** The chosen columns as a bit set, as `Site.mask` writes them. */
export function chosenMask(): number {
  return chosenColumns().reduce((mask, id) => mask | (1 << allColumns.indexOf(id)), 0);
}

export function chooseColumns(chosen: readonly string[]): void {
  const ids = allColumns.filter((id) => chosen.includes(id));
  page.columns = ids.join(' ');
  remember('qtRosettaColumns', ids.join(','));
  setParameter('columns', ids.join(','));
  document.dispatchEvent(new Event(COLUMNS_CHANGED));
}

/** Calls `listener` now, and whenever the choice changes. */
export function watchColumns(listener: () => void): void {
  document.addEventListener(COLUMNS_CHANGED, listener);
  listener();
}
