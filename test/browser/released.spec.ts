// Links and programs that were written against the site of commit 3e2017c.
import { expect, test } from '@playwright/test';
import { releasedAddresses } from '../../src/site/build/released.ts';
import { lost } from '../released/fields.ts';
import { recordedLines } from '../released/recorded.ts';
import { lostAddresses, siteFieldsOf } from '../released/site.ts';
import { BASE, siteFolder } from './support.ts';

const listing = releasedAddresses();

test('every released address and anchor still leads somewhere', () => {
  const missing = lostAddresses(listing, siteFolder(), BASE);
  expect(missing.slice(0, 50), `${missing.length} are lost`).toEqual([]);
});

test("the site's JSON has every released field", () => {
  expect(lost(recordedLines('site-fields.txt'), siteFieldsOf(listing, siteFolder()))).toEqual([]);
});
