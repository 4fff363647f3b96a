// What a newcomer does, on a phone and on a desktop.
import { execFileSync } from 'node:child_process';
import { expect, test } from '@playwright/test';
import { pythonExecutable } from '../../tools/probe/runtimes.ts';

for (const viewport of [
  { width: 390, height: 844 },
  { width: 1440, height: 900 },
]) {
  test.describe(`at ${viewport.width} pixels`, () => {
    test.use({ viewport, permissions: ['clipboard-read', 'clipboard-write'] });

    test("from the home page, PyQt5 to PySide6 shows pyqtSignal, QAction's move and exec_ in two screens", async ({
      page,
    }) => {
      await page.goto('');
      await page.getByRole('link', { name: 'PyQt5 to PySide6' }).click();
      for (const code of [/import pyqtSignal/, /from PySide6\.QtGui import QAction/, /\.exec_\(\)/]) {
        const box = (await page.locator('.checklist pre', { hasText: code }).first().boundingBox())!;
        expect(box.y + box.height, String(code)).toBeLessThan(2 * viewport.height);
      }
    });

    test('the first screen of a class says what it is for, how to import it, and the verdict', async ({ page }) => {
      await page.goto('class/QWidget/');
      for (const part of ['.lede', '.imports', '.verdict'])
        await expect(page.locator(part)).toBeInViewport({ ratio: 1 });
      await page.locator('tbody#update').scrollIntoViewIfNeeded();
      await expect(page.getByLabel('Filter members')).toBeInViewport();
    });

    test('QWidget::resize opens to its Rust and Java calls, and the copied Python runs', async ({ page }) => {
      await page.goto('class/QWidget/');
      await page.getByLabel('Filter members').fill('resize');
      const row = page.locator('tbody#resize');
      await row.getByRole('link', { name: 'resize', exact: true }).click();
      await row.getByLabel('Overload').selectOption({ label: 'void resize(int w, int h)' });
      await row.getByRole('button', { name: 'Add Rust' }).click();
      await expect(row.locator('[data-column=rust] pre')).toContainText('widget.resize_2a(w, h)');
      await row.getByRole('button', { name: 'Add QtJambi 6' }).click();
      await expect(row.locator('[data-column=jambi6] pre')).toContainText('widget.resize(w, h)');

      await row.locator('[data-column=pyside6]').getByRole('button', { name: 'Copy' }).click();
      await expect(row.getByText('Copied')).toBeVisible();
      const program = [
        'from PySide6.QtWidgets import QApplication, QWidget',
        'app = QApplication([]); widget = QWidget(); w, h = 321, 123',
        await page.evaluate(() => navigator.clipboard.readText()),
        'print(widget.width(), widget.height())',
      ];
      const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen' };
      expect(execFileSync(pythonExecutable('pyside6'), ['-c', program.join('\n')], { env, encoding: 'utf8' })).toBe(
        '321 123\n',
      );
    });
  });
}
