import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, type Locator, type Page, test } from '@playwright/test';
import { evaluate } from '../../src/site/playground/run/evaluate.ts';
import { expectAccessible } from './support.ts';

test.use({ actionTimeout: 20_000 });

const editor = (scope: Page | Locator) => scope.getByRole('textbox', { name: 'JavaScript to run' });
const status = (scope: Page | Locator) => scope.locator('.playground [role=status]');
const results = (scope: Page | Locator) => scope.locator('.playground .results samp');

async function run(page: Page, code: string) {
  await editor(page).fill(code);
  await page.getByRole('button', { name: 'Run', exact: true }).click();
}

async function openNormalized(page: Page) {
  await page.goto('class/QRect/');
  const example = page.locator('runnable-example[data-example*="-5, -5"][data-example*="normalized"]').first();
  await example.getByRole('button', { name: 'Run and edit' }).click();
  await expect(status(example)).toContainText('between versions');
  return example;
}

test('an example runs in place, follows an edit, and keeps the recordings apart', async ({ page }) => {
  const example = await openNormalized(page);
  await expect(example.locator('thead th')).toHaveText(['Statement', 'Qt 4.8 (inferred)', 'Qt 5.15', 'Qt 6.0–6.12']);
  await expect(example.locator('.differs samp')).toHaveText([
    'QRect(4, 4, 7, 7)',
    'QRect(4, 4, 7, 7)',
    'QRect(5, 5, 5, 5)',
  ]);
  await expect(example.locator('.recorded')).toContainText(/^Recorded on real bindings.*4, 4, 7, 7.*5, 5, 5, 5/);
  await expect(example.getByRole('img')).toHaveCount(3);

  await editor(example).fill('QPoint(1, 2); QLine(0, 0, 4, 4); QPolygon(QRect(0, 0, 3, 3))');
  await expect(status(example)).toHaveText('The same in every version.');
  await expect(example.locator('.recorded')).toContainText('before your edit');
  await expect(example.getByRole('img').last().locator('circle[r="4"], polyline, polygon')).toHaveCount(3);

  await example.getByRole('button', { name: 'Reset' }).click();
  await expect(results(example).last()).toHaveText('QRect(5, 5, 5, 5)');
});

test('a class page loads neither the editor nor the worker until asked', async ({ page }) => {
  const requested: string[] = [];
  page.on('request', (request) => requested.push(request.url()));
  await page.goto('class/QRect/', { waitUntil: 'networkidle' });
  expect(requested.filter((url) => /editor|worker/.test(url))).toEqual([]);
  await openNormalized(page);
  expect(requested.filter((url) => /editor|worker/.test(url))).toHaveLength(2);
});

test('every example of the site runs in Qt 5.15 or the newest Qt', async ({ page }) => {
  await page.goto('playground/');
  const codes = await page
    .locator('[data-example][data-href]')
    .evaluateAll((buttons) => buttons.map((button) => JSON.parse(button.dataset.example!).code));
  expect(codes.length).toBeGreaterThan(10);
  const runs = (code: string) => {
    const { steps } = evaluate(code);
    return [1, -1].some((at) => steps?.length > 0 && steps.every(({ results }) => !results.at(at)?.failed));
  };
  expect([...new Set(codes)].filter((code) => !runs(code))).toEqual([]);
});

test('an endless loop is stopped, the page stays alive, and the next run works', async ({ page }) => {
  await page.goto('playground/');
  await run(page, 'while (true) {}');
  await expect.poll(() => page.workers().length, { intervals: [50] }).toBe(1);
  await expect(status(page)).toHaveText('Running…');
  await expect(status(page)).toContainText('Stopped after 3 seconds');
  await expect(page.locator('iframe')).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBe(0);
  await run(page, 'QSize(1, 2).transposed().width()');
  await expect(results(page).last()).toHaveText('2');
});

test('errors are explained, and markup stays text', async ({ page }) => {
  await page.goto('playground/');
  await run(page, 'QPoint(1,');
  await expect(status(page)).toContainText('Syntax error: Unexpected token at line 1');
  await run(page, 'QPoint(1); console.log("<img src=x>")');
  await expect(results(page).first()).toContainText('new QPoint(int) matches no overload');
  await expect(results(page).last()).toHaveText('<img src=x>');
  await expect(page.locator('.playground img')).toHaveCount(0);
});

test('code from a link waits for Run, even after an edit', async ({ page, context }) => {
  await page.goto('playground/');
  const code = 'QPoint(20, 1).x() + 22 // & 100% é\n';
  await editor(page).fill(code);
  await page.getByRole('button', { name: 'Copy link' }).click();
  const link = await page.getByRole('textbox', { name: 'Link to this code' }).inputValue();

  const reader = await context.newPage();
  let frames = 0;
  reader.on('frameattached', () => frames++);
  await reader.goto(link);
  await expect(editor(reader)).toHaveValue(code);
  await expect(status(reader)).toContainText('has not run');
  await editor(reader).pressSequentially(' ');
  await reader.waitForTimeout(1200);
  expect(frames).toBe(0);
  await editor(reader).press('Control+Enter');
  await expect(results(reader).last()).toHaveText('42');
  expect(frames).toBe(1);

  // A second link changes only the fragment of the open page.
  await reader.goto('playground/#code=7');
  await expect(status(reader)).toContainText('has not run');
  await expect(results(reader)).toHaveCount(0);
  expect(frames).toBe(1);
});

test('code reaches neither the page nor the network', async ({ page }) => {
  const received: string[] = [];
  const server = createServer((request, response) => {
    received.push(request.url!);
    response.writeHead(200, { 'access-control-allow-origin': '*', 'content-type': 'text/javascript' }).end();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  try {
    await page.goto('playground/');
    await page.evaluate((url) => fetch(url), `${origin}/from-the-page`);
    await run(
      page,
      `fetch('${origin}/fetch');
       import('${origin}/import');
       new WebSocket('${origin.replace('http', 'ws')}/socket');
       new EventSource('${origin}/events');
       importScripts('${origin}/script');
       { const request = new XMLHttpRequest(); request.open('GET', '${origin}/xhr', false); try { request.send() } catch {} }
       [self.origin, typeof document, typeof parent, typeof localStorage]`,
    );
    await expect(results(page).last()).toHaveText('["null", "undefined", "undefined", "undefined"]');
    await page.evaluate((url) => fetch(url), `${origin}/from-the-page-again`);
    expect(received).toEqual(['/from-the-page', '/from-the-page-again']);
  } finally {
    server.close();
    server.closeAllConnections();
  }
});

for (const [colorScheme, width] of [
  ['light', 375],
  ['dark', 1440],
] as const) {
  test(`it fits and is accessible: ${colorScheme}, ${width} px`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 800 });
    await page.goto('playground/');
    await page.locator('summary', { hasText: /^QRect / }).click();
    await page.locator('details[open] [data-href]').first().click();
    const points = [1, 2, 3].map((n) => `QPoint(${n}, 0);`).join('');
    await run(page, `${points} QRect(10, 10, -5, -5).normalized(); QPoint(2 ** 31, 0); QPoint(1)`);
    await expect(results(page).last()).toContainText('matches no overload');
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
    await expectAccessible(page);
  });
}
