import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { Limits } from '../../../scraper/input/limits.ts';
import { scrape } from '../../../scraper/scrape.ts';
import { UserError } from '../../../src/schema/errors.ts';
import { classPage, docSet, type Files, folderOf } from '../pages.ts';
import { debOf, qchOf, tarOf, tgzOf, xzOf, zipOf, zstdOf } from './archives.ts';

function scrapeFile(name: string, bytes: Uint8Array, limits?: Partial<Limits>) {
  return scrape([join(folderOf({ [name]: bytes }), name)], { limits });
}

describe.each([
  ['docs.tar', tarOf],
  ['docs.tar.gz', tgzOf],
  ['DOCS.ZIP', zipOf],
  ['docs.tar.xz', (files) => xzOf(tarOf(files))],
  ['docs.tar.zst', (files) => zstdOf(tarOf(files))],
  ['docs.deb', (files) => debOf(files)],
  ['gzip.deb', (files) => debOf(files, 'data.tar.gz', gzipSync)],
  ['docs.qch', (files) => qchOf(files)],
])('%s', (name, pack: (files: Files) => Uint8Array) => {
  test('gives what its folder gives', async () => {
    const packed = pack({ ...docSet(), '__MACOSX/._qdial.html': '\0' });
    expect(await scrapeFile(name, packed)).toEqual(await scrape([folderOf(docSet())]));
  });

  test('is an error if cut short, never a smaller API', async () => {
    const packed = pack(docSet());
    for (const share of [0.3, 0.6, 0.8]) {
      const cut = packed.subarray(0, Math.floor((packed.length * share) / 64) * 64);
      await expect(scrapeFile(name, cut)).rejects.toThrow(new RegExp(`${name} is truncated`));
    }
  });

  test('is read or refused whatever bytes are damaged', async () => {
    const packed = pack(docSet());
    const changes = fc.array(fc.tuple(fc.nat(packed.length - 1), fc.nat(255)), { minLength: 1, maxLength: 4 });
    const survives = fc.asyncProperty(changes, async (pairs) => {
      const bytes = Buffer.from(packed);
      for (const [at, byte] of pairs) bytes[at] = byte;
      const outcome = await scrapeFile(name, bytes).catch((error) => error);
      if (outcome instanceof Error) expect(outcome).toBeInstanceOf(UserError);
      else expect(outcome.snapshots).not.toEqual([]);
    });
    await fc.assert(survives, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 15) });
  });

  test('is read in place, whatever its paths', async () => {
    const folder = folderOf({
      [`in/${name}`]: pack({ '../../a.html': classPage('QDial'), '/b/c.html': classPage('QKnob') }),
    });
    const { snapshots } = await scrape([join(folder, 'in', name)]);
    expect(snapshots[0]?.classes).toHaveLength(2);
    expect(JSON.stringify(snapshots)).not.toMatch(/"page":"[./]/);
    expect(readdirSync(folder, { recursive: true })).toEqual(['in', `in/${name}`]);
  });

  test.each<[Partial<Limits>, string]>([
    [{ entries: 3 }, 'more than the limit of 3 entries'],
    [{ folderDepth: 2 }, 'deeper than the limit of 2'],
    [{ archiveBytes: 2000 }, 'unpacks to more than the limit'],
  ])('is refused past %o', async (limits, message) => {
    await expect(scrapeFile(name, pack({ ...docSet(), 'a/b/c.html': '' }), limits)).rejects.toThrow(message);
  });

  test('skips a page that is too large', async () => {
    const { summary } = await scrapeFile(name, pack({ ...docSet(), 'qknob.html': ' '.repeat(9000) }), {
      pageBytes: 8000,
    });
    expect(summary.warnings).toEqual([expect.stringContaining('qknob.html: it is larger than the limit for one page')]);
  });
});

test.each([
  ['a.tgz', tgzOf],
  ['a.zip', zipOf],
  ['a.tar.zst', (files) => zstdOf(tarOf(files))],
  ['a.qch', (files) => qchOf(files)],
])('%s is refused if it expands beyond reason', async (name, pack: (files: Files) => Uint8Array) => {
  const limits = { harmlessBytes: 1000, expansionRatio: 20 };
  await expect(scrapeFile(name, pack({ 'a.html': ' '.repeat(2 ** 20) }), limits)).rejects.toThrow('20 times its size');
});

test('a link in an archive is not followed', async () => {
  const outside = join(folderOf({ 'qpen.html': classPage('QPen') }), 'qpen.html');
  const { snapshots } = await scrapeFile('a.tgz', tgzOf({ 'a.html': classPage('QDial') }, { 'qpen.html': outside }));
  expect(snapshots[0]?.classes.map(({ name }) => name)).toEqual(['QDial']);
});

test.each([
  ['twice.tar.gz', gzipSync(tgzOf(docSet())), 'compressed twice'],
  ['twice.tar.xz', xzOf(tgzOf(docSet())), 'compressed twice'],
  ['wide.tar.zst', zstdOf(tarOf(docSet()), 28), 'window is larger than 128 MB'],
  ['other.deb', debOf(docSet(), 'notes.tar'), 'no whole data.tar'],
  ['text.whl', Buffer.from('Not found'), 'does not start like one'],
])('%s is refused', async (name, bytes, message) => {
  await expect(scrapeFile(name, bytes)).rejects.toThrow(message);
});

test("a wheel's metadata gives the binding and version", async () => {
  const wheel = zipOf({
    'PySide6/QtCore.pyi': 'import PySide6.QtCore\nclass QDial:\n    def spin(self) -> int: ...\n',
    'PySide6_Essentials-6.5.3.dist-info/METADATA': 'Metadata-Version: 2.1\nName: PySide6-Essentials\nVersion: 6.5.3\n',
  });
  expect((await scrapeFile('a.whl', wheel)).snapshots).toMatchObject([{ binding: 'pyside6', version: '6.5.3' }]);
});
