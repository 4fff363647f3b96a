// Counts the uses of each class and member in real programs, and writes content/usage.
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { apisOf, Project, type Route } from '../../src/check/core.ts';
import { corePath, DISK } from '../../src/check/disk.ts';
import { findSourceFiles } from '../../src/check/files.ts';
import { bundledRoute } from '../../src/check/index.ts';
import { Inference } from '../../src/check/infer/inference.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import { packagePath } from '../../src/store/package.ts';
import { byText } from '../../src/util/order.ts';
import { fetchDeb, fetchWheel, held, run } from '../sources/packages.ts';
import { type Counts, countUses } from './count.ts';
import { PROGRAMS, type Program } from './programs.ts';

const TESTS = /\/tests?\/|\/test_[^/]*$/;

/** Gets a program the first time. It is unpacked and read, never run. */
function fetch({ from, name, version }: Program): { folder: string; version: string } {
  const directory = packagePath('.cache/usage', name);
  if (from === 'debian') {
    const fetched = fetchDeb(directory, name, 'usr', held(directory, /_([^_]+)_\w+\.deb$/)?.version);
    return { folder: fetched.inputs[0] as string, version: decodeURIComponent(fetched.version) };
  }
  const wheel = fetchWheel(directory, name, version, '3.11');
  const folder = join(directory, wheel.version);
  if (!existsSync(folder)) run('python3', ['-m', 'zipfile', '--extract', ...wheel.inputs, folder], directory);
  return { folder, version: wheel.version };
}

/** One key a line, the most used first, each with its number of programs and of uses. */
function table(all: readonly Counts[], part: keyof Counts): string {
  const totals = new Map<string, [programs: number, uses: number]>();
  for (const [key, count] of all.flatMap((counts) => [...counts[part]])) {
    const [programs, uses] = totals.get(key) ?? [0, 0];
    totals.set(key, [programs + 1, uses + count]);
  }
  const sorted = [...totals].sort(([a, x], [b, y]) => y[0] - x[0] || y[1] - x[1] || byText(a, b));
  return `{\n${sorted.map(([key, total]) => `${JSON.stringify(key)}:${JSON.stringify(total)}`).join(',\n')}\n}\n`;
}

const routes = new Map<ColumnId, Route>();
const fetched = PROGRAMS.map((program) => ({ ...program, ...fetch(program) }));
const results = fetched.map(({ binding, from, name, folder, version }) => {
  const route = routes.get(binding) ?? bundledRoute(binding, []);
  routes.set(binding, route);
  const paths = findSourceFiles([folder])
    .map(corePath)
    .filter((path) => !TESTS.test(path.slice(folder.length)));
  const project = new Project(DISK, paths, [corePath(folder)]);
  const counts = countUses(new Inference(apisOf(route), project), project.scripts);
  const lines = project.scripts.reduce((sum, { lineCount }) => sum + lineCount, 0);
  const source = { name, from, version, binding, lines, keys: counts.keys.size };
  const broken = project.scripts
    .filter(({ brokenAt }) => brokenAt)
    .map(({ scope, brokenAt }) => `${scope.file}:${brokenAt}`);
  console.log(JSON.stringify(source), ...broken);
  return { source, counts };
});

const write = (name: string, text: string): void => writeFileSync(packagePath('content/usage', name), text);
const all = results.map(({ counts }) => counts);
write('keys.json', table(all, 'keys'));
write('spellings.json', table(all, 'spellings'));
write('sources.json', `[\n${results.map(({ source }) => JSON.stringify(source)).join(',\n')}\n]\n`);
