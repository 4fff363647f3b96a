import { describe, expect, onTestFinished, test } from 'vitest';
import { LIMITS } from '../../../scraper/input/limits.ts';
import { Client } from '../../../scraper/input/web/client.ts';
import { readRobots } from '../../../scraper/input/web/robots.ts';
import { answer, type Mischief, serve } from './server.ts';

const FORBID_ALL = 'User-agent: *\nDisallow: /';

async function robotsOf(mischief: Mischief) {
  const site = await serve(() => undefined);
  site.mischief.set('*', mischief);
  const client = new Client(site.origin, { ...LIMITS, retries: 0, pageBytes: 1000 });
  onTestFinished(() => client.close());
  const robots = await readRobots(new URL(site.origin), client, LIMITS.redirects);
  return (path: string) => robots.allows(new URL(site.origin + path));
}

const rules = (text: string) => robotsOf(answer(200, { 'content-type': 'text/plain' }, text));

describe('fetching', () => {
  test.each([
    [203, 'text/plain'],
    [206, 'text/plain'],
    [200, 'application/octet-stream'],
    [200, 'binary/octet-stream'],
    [200, 'application/json'],
  ])('rules served with %i as %s hold', async (status, type) => {
    expect((await robotsOf(answer(status, { 'content-type': type }, FORBID_ALL)))('/a')).toBe(false);
  });

  test.each([401, 403, 404, 410])('%i means no rules, whatever the body', async (status) => {
    expect((await robotsOf(answer(status, {}, FORBID_ALL)))('/a')).toBe(true);
  });

  test('five redirects are followed to another origin, whose rules hold for the first', async () => {
    const other = await serve(() => 'User-agent: *\nDisallow: /a');
    for (const hop of [1, 2, 3, 4]) other.mischief.set(`/${hop}`, answer(302, { location: `/${hop + 1}` }));
    const allows = await robotsOf(answer(301, { location: `${other.origin}/1` }));
    expect([allows('/a'), allows('/b')]).toEqual([false, true]);
  });

  test.each<[string, Mischief]>([
    ['the server answered 429', answer(429)],
    ['the server answered 501', answer(501)],
    ['the connection broke', (response) => response.destroy()],
    ['it redirects without end', answer(302, { location: '/robots.txt' })],
    ['it redirects to no valid URL', answer(302)],
    ['it redirects to no valid URL', answer(302, { location: 'data:text/plain,' })],
    [
      'it redirects to no valid URL',
      (response, _, { headers }) => response.writeHead(302, { location: `http://a:b@${headers.host}/` }).end(),
    ],
  ])('%s: nothing is crawled (%#)', async (reason, mischief) => {
    await expect(robotsOf(mischief)).rejects.toThrow(`robots.txt cannot be read: ${reason}`);
  });

  test('500 KiB are read, but not a line that the limit cuts', async () => {
    const cut = '\nAllow: /a\nAllow: /b';
    const allows = await rules(`${`${FORBID_ALL}\n#`.padEnd(500 * 1024 + 1 - cut.length, '#')}${cut}/c\nAllow: /d`);
    expect(['/a', '/b', '/d'].map(allows)).toEqual([true, false, false]);
  });
});

test.each([
  ['/docs/secret', '/docs/%73ecret.html', false],
  ['/docs/%73ecret', '/docs/secret.html', false],
  ['/a%7eb', '/a~b', false],
  ['/voilà', '/voil%c3%a0', false],
  ['/voilà', '/voil%c3%a1', true],
  ['/%E3%83%84', '/ツ', false],
  ['/a?to=https://b', '/a?to=https%3A%2F%2Fb', false],
  ['/a[1]', '/a[1]', false],
  ["/a?it's", "/a?it's", false],
  ['/a%2A', '/a*', false],
  ['/a%2A', '/ab', true],
  ['/a%24', '/a$', false],
  ['/a$b', '/a$b', false],
  ['/*.html$', '/a/b.html', false],
  ['/*.html$', '/a/b.html?c', true],
  ['/a  # /b', '/a', false],
  ['/A', '/a', true],
  ['', '/a', true],
  ['/', '/robots.txt', true],
  ['/\nAllow: /a', '/a', true],
  ['/a\nAllow: /a', '/a', true],
  ['/a/b\nAllow: /%61', '/a/b', false],
])('Disallow: %j and %s', async (pattern, path, isAllowed) => {
  expect((await rules(`User-agent: *\nDisallow: ${pattern}`))(path)).toBe(isAllowed);
});

test.each([
  ['our name in any case', 'user-AGENT : QT-Rosetta\rDISALLOW:/a\r', false],
  ['our name with a version', 'User-agent: qt-rosetta 2\nDisallow: /a', false],
  ['a longer name', 'User-agent: qt-rosetta-two\nDisallow: /a', true],
  ['our group, even if empty', 'User-agent: qt-rosetta\nDisallow:\nUser-agent: *\nDisallow: /', true],
  ['two groups of ours', 'User-agent: qt-rosetta\nDisallow: /a\nUser-agent: qt-rosetta\nDisallow: /b', false],
  ['a sitemap within a group', 'User-agent: *\nSitemap: /map\n\nUser-agent: other\nDisallow: /a', false],
  ['a delay within a group', 'User-agent: *\nCrawl-delay: 0\nUser-agent: other\nDisallow: /a', false],
  ['a rule before any group', 'Disallow: /a\nUser-agent: *\nDisallow: /b', true],
])('%s', async (_, text, isAllowed) => {
  expect((await rules(text))('/a')).toBe(isAllowed);
});
