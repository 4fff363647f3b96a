// Measures the speed and memory targets; docs/maintaining/performance.md has the method. Arguments narrow it to some topics.
import { availableParallelism, cpus, totalmem } from 'node:os';
import type { Figure } from './figure.ts';

const TOPICS = ['scrape', 'diff', 'lookup', 'translate', 'check', 'site', 'search'];

function verdictOf({ value, atMost, atLeast }: Figure): boolean | undefined {
  if (atMost !== undefined) return value <= atMost;
  return atLeast === undefined ? undefined : value >= atLeast;
}

function tableRow(figure: Figure): string {
  const { name, value, unit, atMost, atLeast, detail = '' } = figure;
  const bound = atMost === undefined ? `at least ${atLeast}` : `at most ${atMost}`;
  const met = verdictOf(figure);
  const target = met === undefined ? '' : `${bound}: ${met ? 'met' : 'MISSED'}`;
  return `| ${name} | ${Number(value.toPrecision(3))} ${unit} | ${target} | ${detail} |`;
}

const topics = process.argv.length > 2 ? process.argv.slice(2) : TOPICS;
const unknown = topics.find((topic) => !TOPICS.includes(topic));
if (unknown) {
  console.error(`${unknown} is not a topic. The topics are ${TOPICS.join(', ')}.`);
  process.exit(2);
}

const gigabytes = Math.round(totalmem() / 2 ** 30);
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, ${gigabytes} GB, Node ${process.versions.node}\n`);
console.log('| Work | Measured | Target | From |\n|---|---|---|---|');
for (const topic of topics) {
  const { measure }: { measure(): Promise<Figure[]> } = await import(`./${topic}.ts`);
  for (const figure of await measure()) {
    console.log(tableRow(figure));
    if (verdictOf(figure) === false) process.exitCode = 1;
  }
}
