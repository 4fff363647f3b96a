import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { Ajv } from 'ajv';
import { Parser } from 'htmlparser2';
import { BASE, siteFolder } from './support.ts';

const ORIGIN = 'https://example.org';

const read = (path: string) => readFileSync(join(siteFolder(), path), 'utf8');
const gzipped = (path: string) => gzipSync(read(path)).length;
const files = () =>
  readdirSync(siteFolder(), { recursive: true, encoding: 'utf8' }).filter((path) =>
    statSync(join(siteFolder(), path)).isFile(),
  );
const isFormer = (file: string) =>
  statSync(join(siteFolder(), file)).size < 100_000 && read(file).includes('content="noindex"');
const addressOf = (file: string) => BASE + file.replace(/index\.html$/, '');

function scan(file: string) {
  const ids: string[] = [];
  const links = new Set<string>();
  new Parser({
    onattribute(name, value) {
      if (name === 'id') ids.push(value);
      if ((name === 'href' || name === 'src') && !value.startsWith('https://')) links.add(value);
    },
  }).end(read(file));
  return { ids, links };
}

test('no internal link or anchor is broken, and no id is used twice', () => {
  const pages = new Map(files().map((file) => [addressOf(file), file.endsWith('.html') ? scan(file) : undefined]));
  const anchors = new Map([...pages].map(([address, page]) => [address, new Set(page?.ids)]));
  const faults: string[] = [];
  let checked = 0;
  for (const [address, page] of pages) {
    if (page && page.ids.length !== anchors.get(address)?.size) faults.push(`${address} repeats an id`);
    for (const link of page?.links ?? []) {
      const { origin, pathname, hash } = new URL(link, ORIGIN + address);
      const target = origin === ORIGIN ? anchors.get(pathname) : undefined;
      if (!target || (hash && !target.has(decodeURIComponent(hash.slice(1))))) faults.push(`${address} -> ${link}`);
      checked++;
    }
  }
  expect(faults.slice(0, 20)).toEqual([]);
  expect(checked).toBeGreaterThan(50_000);
});

test('the sitemap lists every page but those with nothing to index', () => {
  const listed = [...read('sitemap.xml').matchAll(/<loc>(.*?)<\/loc>/g)].map(([, url]) => url!);
  const pages = files().filter((file) => file.endsWith('.html') && !/^(404|search\/)/.test(file) && !isFormer(file));
  expect(listed.sort()).toEqual(pages.map((file) => ORIGIN + addressOf(file)).sort());
});

test('the JSON of every class is valid against the schema', () => {
  const ajv = new Ajv().addSchema(JSON.parse(read('api/schema.json')), 'class');
  const index = JSON.parse(read('api/index.json'));
  expect(ajv.validate('class#/definitions/index', index), ajv.errorsText()).toBe(true);
  expect(index.classes.length).toBeGreaterThan(700);
  const invalid = index.classes.filter(({ json }) => !ajv.validate('class', JSON.parse(read(json))));
  expect(invalid).toEqual([]);
  expect(ajv.validate('class', { ...JSON.parse(read('api/class/QSizeF.json')), members: [{}] })).toBe(false);
});

test('pages, index and site stay within their sizes', () => {
  expect(gzipped('class/QSizeF/index.html')).toBeLessThan(25_000);
  expect(gzipped('class/QWidget/index.html')).toBeLessThan(100_000);
  expect(gzipped('search-index.json')).toBeLessThan(500_000);
  expect(files().reduce((sum, file) => sum + statSync(join(siteFolder(), file)).size, 0)).toBeLessThan(500_000_000);
  expect(files().length).toBeLessThan(20_000);
});

for (const path of ['', 'class/QSizeF/']) {
  test(`/${path} loads under 30 kB of JavaScript, and not the search index`, async ({ page, baseURL }) => {
    const loaded: string[] = [];
    page.on('request', (request) => loaded.push(request.url().slice(baseURL!.length)));
    await page.goto(path, { waitUntil: 'networkidle' });
    const scripts = loaded.filter((file) => file.endsWith('.js'));
    expect(scripts.length).toBeGreaterThan(0);
    expect(scripts.reduce((sum, file) => sum + gzipped(file), 0)).toBeLessThan(30_000);
    expect(loaded).not.toContain('search-index.json');
  });
}
