import { readdirSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import type { Limits } from '../../../scraper/input/limits.ts';
import { scrape } from '../../../scraper/scrape.ts';
import { classPage, docSet, folderOf, modulePage } from '../pages.ts';
import { answer, atFirst, type Mischief, serve } from './server.ts';

const MANY = Array.from({ length: 20 }, (_, index) => `QDial${index}`);

async function siteOf(files = docSet()) {
  const site = await serve((path) => files[path.replace('/docs/', '')]);
  const cache = folderOf();
  const crawl = async (limits: Partial<Limits> = {}, start = '/docs/qtcore-module.html') => {
    const options = { cache, prose: true, limits: { retrySeconds: 0.001, ...limits } };
    const { snapshots, summary } = await scrape([site.origin + start], options);
    const snapshot = snapshots[0]!;
    return { snapshot, names: snapshot.classes.map(({ name }) => name), warnings: summary.warnings.join('\n') };
  };
  return Object.assign(site, { crawl, cache, files });
}

test('a crawl gives the snapshot that the folder gives, and asks for each page once', async () => {
  const site = await siteOf();
  const { snapshots } = await scrape([folderOf(docSet())], { prose: true });
  expect((await site.crawl({}, '/docs/qdial.html')).snapshot).toEqual(snapshots[0]);
  expect(site.requests).toHaveLength(5);
});

test('a folder without its slash, frames and pages without an ending are followed', async () => {
  const site = await siteOf({
    '': '<frameset><frame src="list?sort=1"></frameset>',
    list: '<a href="qdial">',
    qdial: classPage('QDial'),
  });
  site.mischief.set('/docs', answer(301, { location: '/docs/' }));
  expect((await site.crawl({}, '/docs')).snapshot.classes).toMatchObject([{ name: 'QDial', page: 'qdial.html' }]);
});

test("the server's encoding is used", async () => {
  const site = await siteOf();
  const page = Buffer.from(classPage('QDial').replace('café', '\xe4\xe0').replace('°', ''), 'latin1');
  site.mischief.set('/docs/qdial.html', (response) =>
    response.setHeader('content-type', 'text/html; charset=windows-1251').end(page),
  );
  expect((await site.crawl()).snapshot.classes[0]?.members[0]?.doc).toContain('да');
});

describe('scope', () => {
  test('links to other origins and folders are not followed', async () => {
    const other = await serve(() => classPage('QOther'));
    const targets = [
      `${other.origin}/docs/a.html`,
      '../a.html',
      '/docs-old/a.html',
      '%2e%2e/a.html',
      '..%2fa.html',
      'a.png',
      'mailto:a',
    ];
    const site = await siteOf({
      ...docSet(),
      'qtcore-module.html': modulePage(['QDial'], targets.map((href) => `<a href="${href}">x</a>`).join('')),
    });
    await site.crawl();
    expect(other.requests).toEqual([]);
    expect(site.requests.map(({ path }) => path)).toEqual([
      '/robots.txt',
      '/docs/qtcore-module.html',
      '/docs/qdial.html',
    ]);
  });

  test('a redirect is followed inside, and not out of the folder or the origin', async () => {
    const other = await serve(() => classPage('QKnob'));
    const site = await siteOf({ ...docSet(), 'new/qdial.html': classPage('QDial') });
    site.mischief.set('/docs/qdial.html', answer(301, { location: 'new/qdial.html#top' }));
    site.mischief.set('/docs/qknob.html', answer(302, { location: `${other.origin}/docs/qknob.html` }));
    site.mischief.set('/docs/qwheel.html', answer(307, { location: '/private/qwheel.html' }));
    const { names, snapshot, warnings } = await site.crawl();
    expect(names).toEqual(['QDial']);
    expect(snapshot.unread?.map(({ name }) => name)).toEqual(['QKnob', 'QWheel']);
    expect(warnings).toContain(`qknob.html: it redirects to ${other.origin}/docs/qknob.html, outside`);
    expect(other.requests.length + site.count('/private/qwheel.html')).toBe(0);
  });

  test('the first page may not lead to another origin', async () => {
    const path = '/docs/qtcore-module.html';
    const other = await serve(() => '');
    const site = await siteOf();
    site.mischief.set(path, answer(301, { location: other.origin + path }));
    await expect(site.crawl()).rejects.toThrow(other.origin + path);
    expect(other.requests).toEqual([]);
  });

  test('a login and an archive are refused before any request', async () => {
    const site = await siteOf();
    await expect(scrape([site.origin.replace('//', '//me:secret@')])).rejects.toThrow(/^(?!.*secret).*holds a login/);
    await expect(site.crawl({}, '/docs.tar.gz')).rejects.toThrow('is an archive');
    expect(site.requests).toEqual([]);
  });
});

describe('robots.txt', () => {
  const robots = (text: string) => answer(200, { 'content-type': 'text/plain' }, text);

  test('a forbidden page is not asked for, not even by way of a redirect', async () => {
    const site = await siteOf();
    site.mischief.set(
      '/robots.txt',
      robots('User-agent: *\nDisallow: /\n\nUser-agent: qt-rosetta\nDisallow: /docs/qk*'),
    );
    site.mischief.set('/docs/qwheel.html', answer(302, { location: 'qkey.html' }));
    const { names, warnings } = await site.crawl();
    expect(names).toEqual(['QDial']);
    expect(warnings).toContain('qknob.html: robots.txt forbids it. QKnob is unknown.');
    expect(site.count('/docs/qknob.html') + site.count('/docs/qkey.html')).toBe(0);
  });

  test.each([
    [robots('\ufeffUser-agent: *\nDisallow: /docs/'), 'robots.txt forbids it'],
    [answer(503), 'robots.txt cannot be read: the server answered 503'],
  ])('a crawl that is or may be forbidden does not start (%#)', async (mischief, message) => {
    const site = await siteOf();
    site.mischief.set('/robots.txt', mischief);
    await expect(site.crawl()).rejects.toThrow(message);
    expect(site.requests.length).toBe(site.count('/robots.txt'));
  });

  test('Crawl-delay spaces the requests', async () => {
    const site = await siteOf();
    site.mischief.set('/robots.txt', robots('User-agent: *\nCrawl-delay: 0.1'));
    await site.crawl();
    expect(site.requests.at(-1)!.at - site.requests[0]!.at).toBeGreaterThan(290);
  });
});

describe('a server that misbehaves', () => {
  const cutShort: Mischief = (response) =>
    response.writeHead(200, { 'content-length': '9999' }).write('<html>', () => response.destroy());

  test.each<[string, Mischief]>([
    ['an error', answer(503)],
    ['a broken connection', (response) => response.destroy()],
    ['half a page', cutShort],
  ])('%s is tried again', async (_, mischief) => {
    const site = await siteOf();
    site.mischief.set('/docs/qknob.html', atFirst(2, mischief));
    expect(await site.crawl()).toMatchObject({ names: ['QDial', 'QKnob', 'QWheel'], warnings: '' });
  });

  const bomb = gzipSync(Buffer.alloc(2 ** 22, ' '));
  test.each<[string, Mischief, number, Partial<Limits>?]>([
    ['the server answered 500', answer(500), 4],
    ['the server answered 403', answer(403), 1],
    ['the server answered 404', answer(404), 1],
    ['it redirects without end', answer(302, { location: 'qknob.html' }), 1],
    ['it redirects to no valid URL', answer(302, { location: 'http://[' }), 1],
    [
      'it took more than 1.5 seconds',
      (response) => response.write('<html>') ?? true,
      1,
      { requestSeconds: 1.5, retries: 0 },
    ],
    [
      'it is larger than the limit for one page',
      (response) => response.setHeader('content-encoding', 'gzip').end(bomb),
      1,
      { pageBytes: 2 ** 20 },
    ],
  ])('%s: a warning, and the class is unknown', async (reason, mischief, requests, limits) => {
    const site = await siteOf();
    site.mischief.set('/docs/qknob.html', mischief);
    const { names, snapshot, warnings } = await site.crawl(limits);
    expect(names).toEqual(['QDial', 'QWheel']);
    expect(snapshot.unread).toMatchObject([{ name: 'QKnob' }]);
    expect(warnings).toContain(`${site.origin}/docs/qknob.html: ${reason}`);
    expect(site.count('/docs/qknob.html')).toBe(requests);
  });

  test('Retry-After holds back every request', async () => {
    const site = await siteOf();
    site.mischief.set('/docs/qdial.html', atFirst(1, answer(429, { 'retry-after': '1' })));
    expect((await site.crawl({ concurrentRequests: 1 })).names).toHaveLength(3);
    const refused = site.requests.findIndex(({ path }) => path === '/docs/qdial.html');
    expect(site.requests[refused + 1]!.at - site.requests[refused]!.at).toBeGreaterThan(990);
  });

  test.each(['86400', new Date(Date.now() + 86_400_000).toUTCString()])(
    'a long Retry-After ends the crawl (%#)',
    async (when) => {
      const site = await siteOf();
      site.mischief.set('/docs/qdial.html', answer(503, { 'retry-after': when }));
      await expect(site.crawl()).rejects.toThrow(/asks to be left alone for 86\d{3} seconds/);
      expect(site.count('/docs/qdial.html')).toBe(1);
    },
  );

  test('no more than four requests are open at once', async () => {
    const site = await siteOf(docSet(MANY));
    site.mischief.set('*', () => setTimeout(20, false));
    await site.crawl();
    expect(site.mostAtOnce).toBeGreaterThan(1);
    expect(site.mostAtOnce).toBeLessThanOrEqual(4);
  });

  test.each<[Partial<Limits>, string, string]>([
    [{ crawlPages: 20 }, 'x', 'more than the limit of 20 pages'],
    [{ crawlBytes: 500 }, 'x', 'more than the limit for a crawl'],
    [{ crawlSeconds: 0.2 }, 'x', 'more than the limit of 0.2 seconds'],
    [{ folderDepth: 10 }, '/', 'deeper than the limit of 10'],
  ])('endless links are refused at the limit %o', async (limits, step, message) => {
    const site = await siteOf();
    site.mischief.set('*', (response, _, { url }) => response.end(`<a href="${url}${step}a">on</a>`));
    await expect(site.crawl(limits, '/docs/')).rejects.toThrow(message);
  });
});

describe('the cache', () => {
  test('an interrupted crawl goes on where it stopped, but for pages that were stored in part', async () => {
    const site = await siteOf(docSet(MANY));
    site.mischief.set('*', (response) => site.requests.length > 8 && response.destroy());
    await expect(site.crawl({ retries: 0 })).rejects.toThrow('has stopped answering');
    const folder = join(site.cache, readdirSync(site.cache)[0]!);
    const stored = readdirSync(folder).filter((name) => name !== 'unfinished');
    truncateSync(join(folder, stored[0]!), 500);
    site.mischief.clear();
    await setTimeout(50);
    site.requests.length = 0;
    expect((await site.crawl()).names).toHaveLength(20);
    expect(stored.length).toBeGreaterThan(2);
    expect(site.requests).toHaveLength(22 - stored.length + 1);
  });

  test('after a crawl that finished, a page that changed is fetched and the others are confirmed', async () => {
    const site = await siteOf();
    const unchanged: string[] = [];
    site.mischief.set('*', (response, _, { url = '', headers }) => {
      const etag = `"${site.files[url.replace('/docs/', '')]?.length}"`;
      response.setHeader('etag', etag);
      return headers['if-none-match'] === etag && unchanged.push(url) && response.writeHead(304).end();
    });
    await site.crawl();
    site.files['qdial.html'] = classPage('QDial', { methods: ['spin', 'stop'] });
    expect((await site.crawl()).snapshot.classes.map(({ members }) => members.length)).toEqual([2, 1, 1]);
    expect(unchanged).toHaveLength(3);
  });

  test('one that cannot be written is a warning', async () => {
    const site = await siteOf();
    const warnings: string[] = [];
    const options = { cache: join(folderOf({ file: '' }), 'file'), onWarning: (text: string) => warnings.push(text) };
    expect((await scrape([`${site.origin}/docs/qdial.html`], options)).snapshots[0]?.classes).toHaveLength(3);
    expect(warnings).toEqual([expect.stringContaining('Cannot write the cache')]);
  });
});
