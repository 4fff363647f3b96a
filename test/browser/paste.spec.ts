import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { pythonExecutable } from '../../tools/probe/runtimes.ts';
import { runInScratch } from '../../tools/probe/scratch.ts';
import { DOCS } from '../corpus/scrape/docs.ts';
import { expectAccessible } from './support.ts';

const TRACEBACK = `Traceback (most recent call last):
  File "app.py", line 9, in <module>
    label.setAlignment(Qt.AlignCenter)
AttributeError: type object 'Qt' has no attribute 'AlignCenter'`;

test.use({ permissions: ['clipboard-read', 'clipboard-write'] });

const boxOf = (page: Page) => page.locator('.search-box');

for (const [width, colorScheme] of [
  [390, 'dark'],
  [1440, 'light'],
] as const) {
  test(`a pasted traceback gives code that runs, in two actions, at ${width} pixels`, async ({ page }) => {
    await page.setViewportSize({ width, height: 844 });
    await page.emulateMedia({ colorScheme });
    await page.goto('');
    await page.evaluate((text) => navigator.clipboard.writeText(text), TRACEBACK);
    await boxOf(page).getByRole('combobox').first().focus();
    await page.keyboard.press('Control+v');
    const answer = boxOf(page).getByRole('region', { name: 'Answer' });
    await expect(answer).toContainText('PyQt6 has it only inside its enum');
    await expectAccessible(page);
    await answer.getByRole('button', { name: 'Copy' }).click();
    const code = await page.evaluate(() => navigator.clipboard.readText());
    expect(await runInScratch(pythonExecutable('pyqt6'), ['-c', `${code}.value == 132 and print("ran")`])).toBe(
      'ran\n',
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  });
}

test('90% of the queries have the right answer first', async ({ page }) => {
  await page.goto('search/?q=QRect');
  const main = page.getByRole('main');
  await main.getByRole('searchbox').fill('QAbstractOAuth2.responseType');
  await expect(main.locator('.hit-key').first()).toHaveText('QAbstractOAuth2::responseType');
  for (const file of [join(DOCS, 'cases/queries.json'), 'test/search/fixtures/queries.json']) {
    const queries = JSON.parse(readFileSync(file, 'utf8'));
    const missed = [];
    for (const { query, key } of queries) {
      await main.getByRole('searchbox').evaluate((input, text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData('text/plain', text);
        if (!input.dispatchEvent(new ClipboardEvent('paste', { clipboardData, cancelable: true }))) return;
        input.value = text;
        input.dispatchEvent(new Event('input', { bubbles: true }));
      }, query);
      await expect(main.locator('.hits')).toHaveAttribute('aria-busy', 'false');
      const found = await main
        .locator('.hits')
        .evaluate((list) => [list.querySelector('.hit-key')?.textContent, list.querySelector('a')?.href]);
      if (found[0] !== key && !found[1]?.replace(/\/$/, '').endsWith(`/${key}`)) missed.push(query);
    }
    expect(missed.length, missed.join('\n')).toBeLessThanOrEqual(queries.length / 10);
  }
});
