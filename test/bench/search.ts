import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { chromium, type Page } from '@playwright/test';
import { namesOf } from '../../src/lookup/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { serveSite } from '../../src/site/build/serve.ts';
import { packagePath } from '../../src/store/package.ts';
import { BROWSER_OPTIONS } from '../browser/chromium.ts';
import { seededQueries } from '../search/queries.ts';
import { CLI, type Figure, inScratch } from './figure.ts';
import { measureTranslatePage } from './translate.ts';

const TYPED_NAMES = 60;
const TYPOS = 200;
/** Plain Fuse.js is too slow to be given every query. */
const FUSE_QUERIES = 20;

const lastPart = (text: string): string => text.split(/[.:]/).at(-1)!;
const prefixesOf = (text: string): string[] => [...text].map((_, index) => text.slice(0, index + 1));
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);
const percentile95 = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.95) - 1]!;

/** From the input event, through the worker, until the results are in the page and laid out. */
function timeAnswers(page: Page, texts: string[]): Promise<number[]> {
  return page.evaluate(async (texts) => {
    const input = document.querySelector<HTMLInputElement>('dialog.search input')!;
    const list = document.querySelector<HTMLElement>('dialog.search .hits')!;
    const times: number[] = [];
    for (const text of texts) {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const start = performance.now();
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => {
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(list, {
          attributeFilter: ['aria-busy'],
        });
      });
      list.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return times;
  }, texts);
}

/** Fuse.js with its defaults, over every distinct spelling. */
async function timePlainFuse(page: Page, texts: string[]): Promise<number[]> {
  await page.route('**/fuse.mjs', (route) =>
    route.fulfill({ path: packagePath('node_modules/fuse.js/dist/fuse.mjs') }),
  );
  const names = [...new Set(namesOf().whole.terms.map(({ spelling }) => spelling))];
  await page.evaluate("import('/fuse.mjs').then((module) => { globalThis.Fuse = module.default; })");
  return page.evaluate(
    ([names, texts]) => {
      const fuse = new (globalThis as unknown as { Fuse: typeof import('fuse.js').default }).Fuse(names);
      return texts.map((text) => {
        const start = performance.now();
        fuse.search(text, { limit: 12 });
        return performance.now() - start;
      });
    },
    [names, texts] as const,
  );
}

async function measureOn(page: Page, queries: ReturnType<typeof seededQueries>): Promise<Figure[]> {
  // Every other name is typed without its class.
  const typed = queries
    .slice(0, TYPED_NAMES)
    .flatMap(({ text }, index) => prefixesOf(index % 2 ? lastPart(text) : text));
  const misspelled = queries
    .slice(-TYPOS)
    .map(({ misspelled }, index) => (index % 2 ? lastPart(misspelled) : misspelled));
  const sample = [typed, misspelled].flatMap((texts) =>
    texts.filter((_, index) => index % Math.ceil((2 * texts.length) / FUSE_QUERIES) === 0),
  );

  await page.keyboard.press('/');
  await page.waitForSelector('dialog.search .hits[aria-busy=false]', { state: 'attached' });
  const [keystrokes, typos] = [await timeAnswers(page, typed), await timeAnswers(page, misspelled)];
  const [ours, fuse] = [sum(await timeAnswers(page, sample)), sum(await timePlainFuse(page, sample))];
  return [
    {
      name: 'Search, 95% of keystrokes',
      value: percentile95(keystrokes),
      unit: 'ms',
      atMost: 16,
      detail: `${typed.length} keystrokes`,
    },
    { name: 'Search, 95% of typos', value: percentile95(typos), unit: 'ms', atMost: 50, detail: `${TYPOS} names` },
    {
      name: 'Search against plain Fuse.js',
      value: fuse / ours,
      unit: 'times faster',
      atLeast: 10,
      detail: `${ours.toFixed(0)} ms against ${fuse.toFixed(0)} ms for ${sample.length} queries`,
    },
  ];
}

export function measure(): Promise<Figure[]> {
  return inScratch(async (folder) => {
    // Unpacking the model and flushing the site each keep a core busy for a while, so both are over before timing.
    const queries = seededQueries(openBundledModel().whole(), 1000);
    const site = join(folder, 'site');
    execFileSync(CLI[0]!, [...CLI.slice(1), 'build', '--out', site], { stdio: 'ignore' });
    execFileSync('sync');
    const [{ url, server }, browser] = [await serveSite(site, '/', 0), await chromium.launch(BROWSER_OPTIONS)];
    try {
      const page = await browser.newPage();
      await page.goto(`${url}class/QSizeF/`);
      // The translate page is timed here so that the site is built only once.
      return [...(await measureOn(page, queries)), await measureTranslatePage(page, url)];
    } finally {
      await browser.close();
      server.close();
    }
  });
}
