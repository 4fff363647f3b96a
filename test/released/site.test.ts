// The built site is held to its released addresses in test/browser/released.spec.ts. This tests that check.
import { expect, test } from 'vitest';
import { folderOf } from '../scraper/pages.ts';
import { listAddresses, lostAddresses } from './site.ts';

const redirect = (url: string) => `<meta http-equiv="refresh" content="0;url=${url}">`;
const PAGE = '<h2 id="ebb"></h2><p id="flood"></p>';

test.each([
  ['an addition', { 'tide/index.html': `${PAGE}<p id="slack"></p>`, 'new.html': '' }, []],
  ['a lost anchor', { 'tide/index.html': '<p id="ebb"></p>' }, ['tide/index.html#flood']],
  ['a lost page', { 'sea/index.html': PAGE }, ['tide/index.html']],
  ['a redirect', { 'tide/index.html': redirect('/qt/sea/'), 'sea/index.html': PAGE }, []],
  [
    'a redirect to the wrong page',
    { 'tide/index.html': redirect('../'), 'index.html': '<p id="ebb">' },
    ['tide/index.html#flood'],
  ],
  ['a redirect out of the site', { 'tide/index.html': redirect('/sea/'), 'sea/index.html': PAGE }, ['tide/index.html']],
  ['a redirect to itself', { 'tide/index.html': redirect('./') }, ['tide/index.html']],
])('%s', (_, files, expected) => {
  const listing = listAddresses(folderOf({ 'tide/index.html': PAGE }));
  expect(lostAddresses(listing, folderOf(files), '/qt/')).toEqual(expected);
});
