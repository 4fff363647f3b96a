import { execFileSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { scrape } from '../../../scraper/scrape.ts';
import { packagePath } from '../../../src/store/package.ts';

const PREFIXES = { variadic: '*', keywords: '**' };
const SUFFIXES = { 'positional-only': '/', 'keyword-only': '*' };

const written = ({ name, default: preset, passing }) =>
  `${PREFIXES[passing] ?? ''}${name}${preset === undefined ? '' : '='}${SUFFIXES[passing] ?? ''}`;

/** In the form that declarations.py prints. To Python, an enum is a class. */
function declarationsOf({ classes }) {
  const types = new Set();
  const functions = [];
  for (const { name, module, kind, members } of classes) {
    const prefix = kind === 'module' ? '' : `${name}.`;
    if (prefix) types.add(`${module} class ${name}`);
    for (const member of members) {
      if (member.kind === 'enum' || member.kind === 'flags') types.add(`${module} class ${prefix}${member.name}`);
      if (!['constructor', 'method', 'operator', 'function'].includes(member.kind)) continue;
      functions.push(`${module} def ${prefix}${member.name}(${member.params.map(written).join(', ')})`);
    }
  }
  return [...types, ...functions].sort();
}

it.each(['pyside2', 'pyside6', 'pyqt5', 'pyqt6'])(
  "finds every class and def of %s that Python's ast finds, and no other",
  async (column) => {
    const folder = packagePath('.cache/sources', column);
    const wheels = readdirSync(folder).flatMap((name) => (name.endsWith('.whl') ? join(folder, name) : []));
    const listed = (wheel) =>
      execFileSync('python3', [join(import.meta.dirname, 'declarations.py'), wheel], { maxBuffer: 2 ** 26 });
    const expected = wheels.flatMap((wheel) => JSON.parse(listed(wheel).toString())).sort();
    const { snapshots } = await scrape(wheels);

    expect(snapshots.map(({ binding }) => binding)).toEqual([column]);
    expect(wheels.join().toLowerCase()).toMatch(new RegExp(`/${column}(_essentials)?-${snapshots[0].version}-`));
    expect(expected.length).toBeGreaterThan(20_000);
    const found = declarationsOf(snapshots[0]);
    const [ours, theirs] = [new Set(found), new Set(expected)];
    expect(expected.filter((each) => !ours.has(each))).toEqual([]);
    expect(found.filter((each) => !theirs.has(each))).toEqual([]);
    expect(found.length).toBe(expected.length);
  },
);
