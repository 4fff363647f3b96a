import { expect, test } from '@playwright/test';

test('a porting page opens with ten to twenty changes, and states enum scoping once', async ({ page }) => {
  await page.goto('porting/pyqt5-to-pyqt6/');
  await expect(page.locator('main h2')).toHaveText([
    'What most programs meet',
    'Every change',
    'Silent changes',
    'Breaks',
    'Worth knowing',
  ]);
  const items = await page.locator('.checklist > li').count();
  expect(items).toBeGreaterThanOrEqual(10);
  expect(items).toBeLessThanOrEqual(20);
  await expect(page.locator('summary', { hasText: "Enum values need their enum's name" })).toContainText(
    /\d,\d{3} values/,
  );
});

test('the changes are filtered by text and by module, and the address keeps the filter', async ({ page }) => {
  await page.goto('porting/qt5-to-qt6/');
  const links = page.locator('list-filter a:visible');
  await page.getByLabel('Filter changes').fill('QFontMetrics.width');
  await expect(links.filter({ hasText: /^QFontMetrics::width$/ })).toHaveCount(1);
  expect(await links.count()).toBeLessThan(20);
  await page.getByLabel('Module', { exact: true }).selectOption('QtCore');
  await page.reload();
  await expect(page.locator('list-filter output')).toHaveText('0 matches');
  await expect(links).toHaveCount(0);
});

test('the behaviour page is filtered by text and by columns', async ({ page }) => {
  await page.goto('behaviour/?columns=qt5,qt6&filter=normalized');
  const items = page.locator('list-filter li[data-modules]:visible');
  await expect(items.first()).toContainText('normalized');
  const between = await items.count();
  await page.getByRole('checkbox', { name: 'Qt 5', exact: true }).uncheck();
  expect(await items.count()).toBeLessThan(between);
});
