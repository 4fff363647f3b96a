import { spawnSync } from 'node:child_process';
import type { Page } from '@playwright/test';
import { programs } from '../corpus/translate/programs.ts';
import { CLI, type Figure, median } from './figure.ts';

const ROUNDS = 9;
const LINES = 30;

// Extra certificates double the time that Node takes to start, which would flatter the ratio.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

function snippet(): string {
  const widgets = programs().filter(({ name, definitions }) => name.startsWith('objects') && !definitions);
  return widgets
    .flatMap(({ statements }) => statements.trim().split('\n'))
    .slice(0, LINES)
    .join('\n');
}

/** From the input event until the result is laid out. The first round loads the translator, and is not counted. */
export async function measureTranslatePage(page: Page, url: string): Promise<Figure> {
  await page.goto(`${url}translate/?from=qt6&to=pyside6`);
  const texts = Array.from({ length: ROUNDS + 1 }, (_, round) => `${snippet()}\n// ${round}`);
  const { times, result } = await page.evaluate(async (texts) => {
    const input = document.querySelector<HTMLTextAreaElement>('translate-page textarea')!;
    const output = document.querySelector<HTMLElement>('translate-page [data-output]')!;
    const times: number[] = [];
    for (const text of texts) {
      const start = performance.now();
      input.value = text;
      input.dispatchEvent(new Event('input', { bubbles: true }));
      await new Promise((resolve) => {
        new MutationObserver((_, observer) => resolve(observer.disconnect())).observe(output, {
          attributeFilter: ['aria-busy'],
        });
      });
      output.getBoundingClientRect();
      times.push(performance.now() - start);
    }
    return { times, result: output.textContent ?? '' };
  }, texts);
  if (!result.includes('PySide6')) throw new Error(`The translate page gave no translation: ${result}`);
  return {
    name: `The translate page, ${LINES} lines, once loaded`,
    value: median(times.slice(1)),
    unit: 'ms',
    atMost: 100,
    detail: `${times[0]!.toFixed(0)} ms the first time`,
  };
}

export async function measure(): Promise<Figure[]> {
  const input = snippet();
  const millisecondsOf = ([program, ...args]: string[]) => {
    const start = performance.now();
    const { status, stderr } = spawnSync(program!, args, { env, input });
    if (status !== 0) throw new Error(`${args.join(' ')} exited with ${status}: ${stderr}`);
    return performance.now() - start;
  };
  const commands = [
    [process.execPath, '-e', '0'],
    [...CLI, 'translate', '-', '--from', 'qt6', '--to', 'pyside6'],
  ];
  const rounds = Array.from({ length: ROUNDS }, () => commands.map(millisecondsOf));
  const [bare, ours] = commands.map((_, index) => median(rounds.map((round) => round[index]!)));
  const detail = `${ours!.toFixed(0)} ms against ${bare!.toFixed(0)} ms`;
  return [
    { name: `\`translate\` of ${LINES} lines`, value: ours! / bare!, unit: 'times `node -e 0`', atMost: 10, detail },
  ];
}
