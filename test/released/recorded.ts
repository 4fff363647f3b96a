// What record.ts wrote from commit 3e2017c. These files are never edited or written again from a later commit.
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

export const fixture = (name: string) => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));

export function recordedLines(name: string): string[] {
  const bytes = readFileSync(fixture(name));
  return (name.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString().trimEnd().split(/\r?\n/);
}

/** The check baseline names its files from the repository's root, where tests run. */
export const APP = 'test/released/fixtures/app';
export const DIFF_CLASSES = ['QAction', 'QDesktopWidget', 'QFileDialog', 'QFontMetrics', 'QMouseEvent', 'QPoint'];
