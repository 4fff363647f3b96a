import { load } from 'cheerio/slim';
import { expect, it } from 'vitest';
import { releasedFiles } from '../../../src/site/build/released.ts';
import { cpp, modelOf } from '../../model/api.ts';
import { folderOf } from '../../scraper/pages.ts';
import { siteOf } from '../view/support.ts';

const page = (content: string) => `<title>Old</title><main id="main-content">${content}</main>`;
const site = siteOf(
  modelOf(cpp('qt6', { 'QList::iterator': ['void next()'], 'QMap::iterator': ['int key()'], QA: [] })),
);
const FILES = { '404.html': page('Lost'), 'class/QA/index.html': page('<p id="operator&lt;">Kept</p>') };
const filesFor = (...listing: string[]) => Object.fromEntries(releasedFiles(site, folderOf(FILES), listing));
const linksIn = (markup: string, selector: string) =>
  load(markup)(`${selector} a`)
    .toArray()
    .map(({ attribs }) => attribs.href);

it('a page that has its anchors is left alone', () => {
  expect(filesFor('class/QA/index.html\tmain-content\toperator<')).toEqual({});
});

it('a lost anchor offers a search', () => {
  const markup = filesFor('class/QA/index.html\tgone')['class/QA/index.html']!;
  expect(markup).toContain('Kept');
  expect(linksIn(markup, '#gone')).toEqual(['/base/search/?q=gone']);
});

it('a class that was merged from several leads to each, and its members to theirs', () => {
  const files = filesFor('class/iterator/index.html\tkey', 'api/class/iterator.json');
  const markup = files['class/iterator/index.html']!;
  expect(linksIn(markup, '.lede')).toEqual(['/base/class/QList.iterator/', '/base/class/QMap.iterator/']);
  expect(linksIn(markup, '#key')).toEqual(['/base/class/QMap.iterator/#key']);
  expect(JSON.parse(files['api/class/iterator.json']!)).toMatchObject({
    members: [],
    successors: ['QList::iterator', 'QMap::iterator'],
  });
});
