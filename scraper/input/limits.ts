const MB = 2 ** 20;

/** Each stands well above the largest real doc set; docs/scraping.md lists them. */
export const LIMITS = {
  pageBytes: 32 * MB,
  /** Tags cost far more memory than their bytes. */
  pageTags: 1_000_000,
  /** For stubs and saved text, where the same holds for every word. */
  textBytes: 8 * MB,
  /** A .qch file is opened in memory. */
  helpFileBytes: 512 * MB,
  folderDepth: 64,
  entries: 500_000,
  archiveBytes: 4096 * MB,
  /** Docs shrink some 30 times at most, and a run of zeros 1,000 times. */
  expansionRatio: 200,
  /** An archive that unpacks to less than this is harmless whatever its ratio. */
  harmlessBytes: 64 * MB,
  crawlPages: 100_000,
  crawlBytes: 4096 * MB,
  crawlSeconds: 2 * 3600,
  concurrentRequests: 4,
  /** From asking to the last byte. */
  requestSeconds: 30,
  redirects: 10,
  retries: 3,
  /** The pause before the first retry; each later one is twice as long. */
  retrySeconds: 0.5,
  /** The longest `Retry-After` that is waited for. */
  retryAfterSeconds: 300,
};

export type Limits = typeof LIMITS;

export function megabytes(bytes: number): string {
  return `${Number((bytes / MB).toPrecision(4))} MB`;
}
