import { execFileSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { scrape } from '../../../scraper/scrape.ts';
import { packagePath } from '../../../src/store/package.ts';
import { held } from '../../../tools/sources/packages.ts';
import { folderOf } from '../../scraper/pages.ts';

const SOURCES = packagePath('.cache/sources/qt5');
const HTML = join(SOURCES, 'qtscxml5-doc-html/usr/share/qt5/doc');

const snapshotsOf = async (input: string) => (await scrape([input], { prose: true, threads: 1 })).snapshots;

let expected: Awaited<ReturnType<typeof snapshotsOf>>;
beforeAll(async () => {
  expected = await snapshotsOf(HTML);
  expect(expected[0]?.classes.length).toBeGreaterThan(15);
});

test("Debian's help file gives the snapshot that its HTML gives", async () => {
  expect(await snapshotsOf(held(packagePath('.cache/help'), /^qtscxml5-doc_(.+)\.deb$/)!.file)).toEqual(expected);
});

test("Debian's package gives the snapshot that its folder gives", async () => {
  const packed = await snapshotsOf(held(SOURCES, /^qtscxml5-doc-html_(.+)\.deb$/)!.file);
  expect(JSON.parse(JSON.stringify(packed).replaceAll('"usr/share/qt5/doc/', '"'))).toEqual(expected);
});

test.each(['xz', 'zstd', 'gzip', 'none'])('so does one that dpkg compresses with %s', async (method) => {
  const control = 'Package: docs\nVersion: 1\nArchitecture: all\nMaintainer: none\nDescription: docs\n';
  const folder = folderOf({ 'root/DEBIAN/control': control });
  cpSync(HTML, join(folder, 'root'), { recursive: true, filter: (path) => !path.endsWith('/images') });
  execFileSync('dpkg-deb', [`-Z${method}`, '-z1', '--build', 'root', 'docs.deb'], { cwd: folder });
  expect(await snapshotsOf(join(folder, 'docs.deb'))).toEqual(expected);
});
