/** By code unit, so that no locale changes the output. */
export function byText(a: string, b: string): number {
  return a < b ? -1 : a > b ? 1 : 0;
}

function minorOf(version: string): number | undefined {
  const [, major, minor] = /(\d+)\.(\d+)/.exec(version) ?? [];
  return major ? Number(major) * 1000 + Number(minor) : undefined;
}

/** By major and minor version; false if either cannot be told. */
export function isNewer(version: string, than: string): boolean {
  return (minorOf(version) ?? -1) > (minorOf(than) ?? Number.POSITIVE_INFINITY);
}

/** The older first: 6.5.2, 6.5.10, 6.8.0. */
export function byVersion(a: { version: string }, b: { version: string }): number {
  return a.version.localeCompare(b.version, 'en', { numeric: true });
}
