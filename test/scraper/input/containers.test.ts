import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { scrape } from '../../../scraper/scrape.ts';
import { UserError } from '../../../src/schema/errors.ts';
import { classPage, docSet, type Files, folderOf } from '../pages.ts';
import { damaged } from '../readers/damage.ts';
import { debOf, mhtmlOf, qchOf } from './archives.ts';

const snapshotsOf = async (files: Files) => (await scrape([folderOf(files)], { prose: true })).snapshots;

describe('a help file', () => {
  test('is read inside a package, under the name of its folder', async () => {
    const help = qchOf(docSet(), "UPDATE FolderTable SET Name = 'qtcore'");
    const [snapshot] = await snapshotsOf({ 'a.deb': debOf({ 'usr/qtcore.qch': help }) });
    expect(snapshot).toMatchObject({ wholeModules: ['QtCore'], classes: [{ page: 'qtcore/qdial.html' }, {}, {}] });
  });

  test('is passed over beside its own pages', async () => {
    const files = { 'qtcore.qch': qchOf(docSet()), 'qtcore/qtcore.index': '', 'qtcore/qpen.html': classPage('QPen') };
    expect((await snapshotsOf(files))[0]?.classes).toHaveLength(1);
  });

  test('without API is refused alone, and forgiven beside others', async () => {
    const folder = folderOf({ 'a.qch': qchOf(docSet()), 'guide.qch': qchOf({ 'a.html': '<p>Hello' }) });
    await expect(scrape([join(folder, 'guide.qch')])).rejects.toThrow('no API page');
    expect((await scrape([join(folder, 'a.qch'), join(folder, 'guide.qch')])).snapshots).toHaveLength(1);
  });

  test('has a size limit of its own', async () => {
    const folder = folderOf({ 'a.qch': qchOf(docSet()) });
    expect((await scrape([folder], { limits: { pageBytes: 2000 } })).snapshots[0]?.classes).toHaveLength(3);
    await expect(scrape([folder], { limits: { helpFileBytes: 2000 } })).rejects.toThrow('limit for a help file');
  });

  test('shares the limits with the others of its input', async () => {
    const folder = folderOf({ 'a.qch': qchOf(docSet()), 'b.qch': qchOf(docSet()) });
    await expect(scrape([folder], { limits: { entries: 6 } })).rejects.toThrow('limit of 6 entries');
  });

  test.each([
    ['DELETE FROM FileDataTable WHERE Id = 1', 'its data is missing'],
    ["UPDATE FileDataTable SET Data = CAST(x'00000009' || substr(Data, 5) AS BLOB) WHERE Id = 1", 'does not unpack'],
  ])('loses one class to %s', async (change, reason) => {
    const [snapshot] = await snapshotsOf({ 'a.qch': qchOf(docSet(), change) });
    expect(snapshot?.unread).toEqual([{ name: 'QDial', reason: expect.stringContaining(reason) }]);
  });

  test.each([
    'DROP TABLE FolderTable',
    "DROP TABLE FolderTable; CREATE VIEW FolderTable AS SELECT 1 AS Id, '' AS Name",
    'ALTER TABLE FolderTable ADD Computed AS (Id + 1)',
  ])('is refused after %s', async (change) => {
    await expect(snapshotsOf({ 'a.qch': qchOf(docSet(), change) })).rejects.toThrow('a.qch is not a Qt help file');
  });
});

describe('an MHTML save', () => {
  const html = classPage('QDial');
  const url = 'https://docs.example/qt/qdial.html#details';

  test.each([
    ['QDial Class.mhtml', mhtmlOf(html, url)],
    ['QDial Class.MHT', mhtmlOf(html, url, 'base64')],
    ['saved.html', mhtmlOf(html, url)],
    ['qdial.mhtml', mhtmlOf(html, 'https://docs.example/')],
  ])('%s gives what its page gives', async (name, saved) => {
    expect(await snapshotsOf({ [name]: saved })).toEqual(await snapshotsOf({ 'qdial.html': html }));
  });

  test('that is cut short gives a partial class', async () => {
    const saved = mhtmlOf(html, url);
    const [snapshot] = await snapshotsOf({ 'a.mhtml': saved.slice(0, saved.indexOf('Member Function')) });
    expect(snapshot?.classes[0]?.partial).toBe('the page is cut short');
  });

  const nested = Array.from(
    { length: 20 },
    (_, at) => `Content-Type: multipart/related; boundary=b${at}x\n\n--b${at}x\n`,
  );
  test.each([
    ['Subject: none\n\nplain words', 'no MHTML file with an HTML page'],
    [nested.join(''), 'does not unpack as MHTML'],
  ])('without a page is refused (%#)', async (text, reason) => {
    await expect(scrape([join(folderOf({ 'a.mhtml': text }), 'a.mhtml')])).rejects.toThrow(reason);
  });

  test('is read or refused whatever the damage', async () => {
    const survives = fc.asyncProperty(damaged(mhtmlOf(html, url)), async (text) => {
      const outcome = await snapshotsOf({ 'a.mhtml': text }).catch((error) => error);
      expect(outcome).toBeInstanceOf(outcome instanceof Error ? UserError : Array);
    });
    await fc.assert(survives, { seed: 1, numRuns: Number(process.env.FUZZ_RUNS ?? 30) });
  });
});
