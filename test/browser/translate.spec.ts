import { gzipSync } from 'node:zlib';
import { expect, test } from '@playwright/test';
import { expectAccessible } from './support.ts';

const CPP = 'QLabel *label = new QLabel("<b>x</b>");\nlabel->setAlignment(Qt::AlignCenter);\ngoto end;';
const PYTHON = 'from PyQt5.QtWidgets import QDialog, QDesktopWidget\nQDialog().exec_()\nQDesktopWidget()\n';

test('C++ is translated as it is typed, with links, from under 2 MB and without a request that holds it', async ({
  page,
  context,
}) => {
  const sizes: Promise<number>[] = [];
  const requests: string[] = [];
  await page.goto('translate/?from=qt6&to=pyqt6');
  context.on('request', (request) => requests.push(`${request.method()} ${request.url()}`));
  context.on('response', (response) => sizes.push(response.body().then((body) => gzipSync(body).length)));
  await page.getByLabel('Your code').fill(CPP);
  const result = page.getByRole('region', { name: 'Result' });
  await expect(result).toContainText('label.setAlignment(Qt.AlignmentFlag.AlignCenter)');
  await expect(result).toContainText('QLabel("<b>x</b>")');
  await expect(result.getByRole('link', { name: 'setAlignment' })).toHaveAttribute(
    'href',
    /class\/QLabel\/#setAlignment$/,
  );
  await expect(page.getByRole('main').getByRole('listitem')).toContainText('Untranslated, line 3');
  // A body that is still being read when the test ends would fail it.
  context.removeAllListeners('response');
  expect((await Promise.all(sizes)).reduce((sum, size) => sum + size)).toBeLessThan(2_000_000);
  expect(requests.filter((each) => !each.startsWith('GET ') || each.includes('setAlignment'))).toEqual([]);
  await expectAccessible(page);

  await page.locator('select[name=to]').selectOption('jambi6');
  await expect(result).toContainText('import io.qt.widgets.QLabel;');
});

test('Python is fixed, with what is left, on a phone in the dark', async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.goto('translate/?from=pyqt5&to=pyqt6');
  await page.getByLabel('Your code').fill(PYTHON);
  await expect(page.getByRole('region', { name: 'Result' })).toContainText(
    /from PyQt6\.QtWidgets[\s\S]*QDialog\(\)\.exec\(\)/,
  );
  await expect(page.getByRole('main').getByRole('listitem').first()).toContainText('QDesktopWidget');
  await expectAccessible(page);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('search hands a pasted block over', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto('');
  await page.evaluate((text) => navigator.clipboard.writeText(text), CPP);
  await page.locator('.search-box input').focus();
  await page.keyboard.press('Control+v');
  await page.getByRole('option', { name: 'Translate or port this code' }).click();
  await expect(page.getByLabel('Your code')).toHaveValue(CPP);
  await expect(page.getByRole('region', { name: 'Result' })).toContainText('label.setAlignment(');
});
