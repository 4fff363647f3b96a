import { expect, type Page, test } from '@playwright/test';

const headings = (page: Page) => page.locator('.members > thead th:visible');
const member = (page: Page, name: string) => page.locator(`tbody[id="${name}"]`);
const box = (page: Page, name: string) => page.getByRole('checkbox', { name, exact: true });

test('the chosen columns go into the address and are remembered', async ({ page, context }) => {
  await page.goto('class/QSizeF/');
  await expect(headings(page)).toHaveText([/Member/, /Qt 6/, /PySide6/, /PyQt5/, /PyQt6/]);
  await box(page, 'Rust').check();
  await box(page, 'PyQt5').uncheck();
  await expect(page).toHaveURL(/\?columns=qt6,pyside6,pyqt6,rust$/);
  await expect(member(page, 'boundedTo').getByText('bounded_to')).toBeVisible();

  const later = await context.newPage();
  await later.goto('class/QRect/');
  await expect(headings(later)).toHaveText([/Member/, /Qt 6/, /PySide6/, /PyQt6/, /Rust/]);
});

test("a link's columns do not replace those that the reader chose", async ({ page, context }) => {
  await page.goto('class/QSizeF/?columns=qt5,nonsense,pyside2');
  await expect(headings(page)).toHaveText([/Member/, /Qt 5/, /PySide2/]);
  const later = await context.newPage();
  await later.goto('class/QSizeF/');
  await expect(headings(later)).toHaveCount(5);
});

test('QSizeF has all thirteen columns', async ({ page }) => {
  await page.goto('class/QSizeF/');
  await page.getByRole('button', { name: 'All columns' }).click();
  await expect(headings(page)).toHaveCount(14);
  await expect(member(page, 'setWidth').locator('td').getByText('Width', { exact: true })).toBeVisible();
  await expect(member(page, 'operator+=').locator('td').getByText('add', { exact: true }).first()).toBeVisible();
});

test('differences only keeps what differs between the chosen columns', async ({ page }) => {
  await page.goto('class/QSizeF/?columns=qt6,pyside6');
  await box(page, 'Differences only').check();
  await expect(page).toHaveURL(/differences=1/);
  await expect(member(page, 'rwidth').getByText('Absent').filter({ visible: true })).toHaveCount(1);
  await expect(member(page, 'transposed')).toBeHidden();

  await page.goto('class/QSizeF/?columns=qt5,qt6&differences=1');
  await expect(member(page, 'grownBy')).toBeHidden();
  await expect(member(page, 'rwidth')).toBeHidden();
  await box(page, 'Qt 4').check();
  await expect(member(page, 'grownBy')).toBeVisible();
});

test("the filter takes any binding's spelling, and finds inherited members", async ({ page }) => {
  await page.goto('class/QPushButton/');
  await page.getByLabel('Filter members').fill('set_flat');
  await expect(page.locator('.members > tbody[id]:visible th > a:first-child')).toHaveText(['setFlat', 'flat']);
  await page.getByLabel('Filter members').fill('showMaximized');
  await page.getByRole('link', { name: 'showMaximized' }).click();
  await expect(page).toHaveURL(/class\/QWidget\/#showMaximized$/);
  await expect(member(page, 'showMaximized')).toBeInViewport();
});

test('the differing part of a signature is marked', async ({ page }) => {
  await page.goto('class/QFileDialog/?columns=pyside6,pyqt6');
  const marks = member(page, 'getOpenFileName').locator('mark:not(.idle):visible');
  await expect(marks.getByText(/^dir(ectory)?$/)).toHaveText(['dir', 'directory']);
});

test('the header and the first column stay in view, and cover no anchor', async ({ page }) => {
  await page.goto('class/QWidget/#setWindowTitle');
  const name = member(page, 'setWindowTitle').locator('th > a').first();
  await expect(headings(page).first()).toBeInViewport();
  await expect(name).toBeInViewport();
  const head = (await headings(page).first().boundingBox())!;
  expect((await name.boundingBox())!.y).toBeGreaterThanOrEqual(head.y + head.height);

  await page.goto('class/QWidget/?columns=qt4,qt5,qt6,pyside2,pyside6,pyqt5,pyqt6,jambi6,rust#setWindowTitle');
  await page.evaluate(() => scrollBy(5000, 0));
  await expect(headings(page).last()).toBeInViewport();
  await expect(name).toBeInViewport();
});

test('cells that agree merge, in every choice of columns, and each line stays as wide as the table', async ({
  page,
}) => {
  await page.goto('class/QWidget/?columns=qt6,pyside6,pyqt5,pyqt6');
  await expect(member(page, 'hide').locator('td:visible')).toHaveText(['void hide()', 'hide()']);
  expect(await page.locator('*').count()).toBeLessThan(12_000);
  for (const column of ['Rust', 'PyQt5', 'Qt 4', 'PySide']) {
    await box(page, column).click();
    const misplaced = await page.evaluate(() => {
      const edges = new Map(
        [...document.querySelectorAll('.members > thead [class]')].map((head) => [
          head.className,
          head.getBoundingClientRect(),
        ]),
      );
      return [...document.querySelectorAll('.members td[class]')].filter((cell) => {
        const own = cell.getBoundingClientRect();
        const heads = [...cell.classList].flatMap((name) => edges.get(name) ?? []).filter(({ width }) => width > 0);
        return own.width > 0 && heads.some(({ left, right }) => left < own.left - 1 || right > own.right + 1);
      }).length;
    });
    expect(misplaced, column).toBe(0);
  }
});

test('the verdict and the semantic table follow the chosen columns', async ({ page }) => {
  await page.goto('class/QSizeF/?columns=pyside6,pyqt6');
  const sections = page.locator('.frame > .semantic > tbody:visible');
  const few = await sections.count();
  await expect(page.locator('.semantic-link > span')).toHaveText(String(few));
  await expect(page.locator('.semantic').getByText('Qt 4', { exact: true }).filter({ visible: true })).toHaveCount(0);
  await page.getByRole('button', { name: 'All columns' }).click();
  expect(await sections.count()).toBeGreaterThan(few);

  await page.goto('class/QPainter/?columns=pyside6,pyqt6');
  await expect(page.locator('.verdict li:visible', { hasText: 'A float passed for an integer' })).toHaveText(
    /fails? in PyQt6/,
  );
  await page.locator('.verdict button[value=breaks]').click();
  const grades = await page
    .locator('.members > tbody[id]:visible th')
    .evaluateAll((all) => all.map(({ dataset }) => dataset.grade));
  expect([...new Set(grades)]).toEqual(['breaks']);
});

test('an absent class says what to use, in one line', async ({ page }) => {
  await page.goto('class/QString/?columns=qt6,pyqt6');
  await expect(page.locator('.imports > div:visible')).toHaveText([/#include <QString>/, /PyQt6.*Absent.*\bstr\b/]);
  await expect(headings(page)).toHaveCount(2);
});

test('the key F goes to the filter, and is typed there', async ({ page }) => {
  await page.goto('class/QSizeF/');
  await expect(member(page, 'scale')).toBeVisible();
  await page.keyboard.type('ffuzzy');
  await expect(page.getByLabel('Filter members')).toHaveValue('fuzzy');
});

test('a class is found whatever its case', async ({ page }) => {
  await page.goto('class/qwidget/?columns=qt6#resize');
  await expect(page).toHaveURL(/class\/QWidget\/\?columns=qt6#resize$/);
});

test('a semantic difference has its expression, results, evidence, cause and advice', async ({ page }) => {
  await page.goto('class/QRect/');
  const difference = page.locator('.semantic tbody', { hasText: 'QRect(10, 10, -5, -5).normalized()' }).first();
  for (const text of ['4, 4, 7, 7', '5, 5, 5, 5', 'measured', 'Cause: the Qt version']) {
    await expect(difference).toContainText(text);
  }
  await expect(difference.locator('.advice')).toBeVisible();
});

test("a member's link opens the fold that holds its difference", async ({ page }) => {
  await page.goto('class/QRect/');
  await member(page, 'setCoords').getByRole('link', { name: 'setCoords' }).click();
  await member(page, 'setCoords').getByRole('link', { name: 'A float passed for an integer' }).first().click();
  await expect(page.locator('.semantic details :target')).toBeInViewport();
});

test('the Qt namespace has a page for each enum', async ({ page }) => {
  await page.goto('class/Qt/');
  await expect(member(page, 'AlignLeft')).toHaveCount(0);
  await page.getByLabel('Filter members').fill('AlignLeft');
  await page.getByRole('link', { name: 'AlignmentFlag', exact: true }).click();
  await expect(member(page, 'AlignLeft')).toContainText('Qt.AlignmentFlag.AlignLeft');
});

test('the theme is remembered', async ({ page }) => {
  const background = () => page.evaluate(() => getComputedStyle(document.documentElement).backgroundColor);
  await page.goto('');
  const light = await background();
  await page.getByRole('button', { name: 'Dark theme' }).click();
  await page.goto('binding/');
  expect(await background()).not.toBe(light);
  await page.emulateMedia({ media: 'print' });
  expect(await background()).toBe('rgb(255, 255, 255)');
});

test.describe('without JavaScript', () => {
  test.use({ javaScriptEnabled: false });

  test('the table shows every column, and no control that cannot work', async ({ page }) => {
    await page.goto('class/QSizeF/');
    await expect(member(page, 'boundedTo').getByText('bounded_to')).toBeVisible();
    await expect(page.locator('button:visible, input:visible')).toHaveCount(0);
  });
});
