import { expect, test } from '@playwright/test';
import { expectAccessible } from './support.ts';

const KINDS = [
  '',
  'class/',
  'class/QSizeF/#boundedTo',
  'module/',
  'module/QtSql/',
  'release/',
  'release/pyside6-6.7/',
  'class/Qt/alignmentflag/',
  'porting/',
  'porting/pyqt6-to-pyside6/',
  'binding/',
  'binding/rust/',
  'behaviour/',
  'guide/',
  'search/?q=boundedTo',
  'playground/',
  'translate/',
  'no/such/page/',
];

for (const path of KINDS) {
  test(`/${path} is accessible in both themes, fits a phone, and asks no other host`, async ({ page, baseURL }) => {
    const faults: string[] = [];
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(baseURL!)) faults.push(request.url());
    });
    const response = await page.goto(path);
    expect(response?.status()).toBe(path.startsWith('no/') ? 404 : 200);
    // The lists of every module are made alike, and axe takes minutes over thousands of links.
    await page.locator('.class-list ~ .class-list').evaluateAll((lists) => lists.map((list) => list.remove()));
    await expectAccessible(page);
    // A theme changes colours alone.
    await page.emulateMedia({ colorScheme: 'dark' });
    await expectAccessible(page, ['color-contrast', 'link-in-text-block']);

    await page.setViewportSize({ width: 375, height: 667 });
    await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
    expect(faults).toEqual([]);
  });
}

test('on a phone a member is a stack of labelled lines', async ({ page }) => {
  await page.setViewportSize({ width: 375, height: 667 });
  await page.goto('class/QSizeF/?filter=transposed#transposed');
  const cells = page.locator('#transposed td[class]:visible');
  await expect(cells).toHaveCount(2);
  for (const cell of await cells.all()) await expect(cell).toBeInViewport({ ratio: 1 });
  expect(await cells.last().evaluate((cell) => getComputedStyle(cell, '::before').content)).toBe('"Python"');
  await expectAccessible(page);
});
