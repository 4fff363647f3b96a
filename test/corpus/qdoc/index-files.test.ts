import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { scrape } from '../../../scraper/scrape.ts';
import { packagePath } from '../../../src/store/package.ts';
import { percent, recordFigure } from '../../../tools/figures/record.ts';
import { keyOf, readIndexFile } from './index-file.ts';

const SOURCES = packagePath('.cache/sources/qt5');
/** Every module, from Debian's unpacked packages. */
const DOCS = readdirSync(SOURCES)
  .filter((name) => name.endsWith('-doc-html'))
  .map((name) => join(SOURCES, name, 'usr/share/qt5/doc'));

function keyOfMember({ name, kind, params, qualifiers, enum: type = 'anonymous' }, page) {
  if (kind === 'enum-value') return keyOf(page, `${type}::${name}`);
  if (kind === 'property') return keyOf(page, name);
  const types = kind === 'macro' ? undefined : params?.map((param) => param.type ?? '...');
  return types && keyOf(page, name, types, qualifiers?.includes('const'));
}

/** Fails with the first of those that miss, and prints the figure. */
function expectShare(title, items, holds, least = 0.995) {
  const missed = items.filter((item) => !holds(item)).map(({ key }) => key);
  const agree = items.length - missed.length;
  recordFigure({ Check: title, Agree: agree, Of: items.length, Share: percent(agree, items.length) });
  expect(items.length).toBeGreaterThan(200);
  expect(1 - missed.length / items.length, missed.slice(0, 25).join('\n')).toBeGreaterThanOrEqual(least);
}

describe("the qdoc reader against Qt 5.15's .index files", () => {
  const found = new Map();
  let listed = new Set();
  let documented = [];

  beforeAll(async () => {
    const files = DOCS.flatMap((folder) => readdirSync(folder, { recursive: true }).map((path) => join(folder, path)));
    const entries = files.filter((path) => path.endsWith('.index')).flatMap(readIndexFile);
    listed = new Set(entries.map(({ key }) => key));
    documented = [
      ...new Map(entries.filter((entry) => entry.isDocumented).map((entry) => [entry.key, entry])).values(),
    ];
    const { snapshots, summary } = await scrape(DOCS);
    expect(summary.unparsed).toEqual([]);
    for (const record of snapshots[0].classes) {
      for (const member of record.members) found.set(keyOfMember(member, member.page ?? record.page), member);
    }
    found.delete(undefined);
  });

  it.each([
    ['functions and enum values', ({ tag }) => tag !== 'property'],
    ['properties', ({ tag }) => tag === 'property'],
  ])('finds the documented %s', (title, isWanted) => {
    expectShare(`Documented ${title} found`, documented.filter(isWanted), ({ key }) => found.has(key));
  });

  it('finds nothing else', () => {
    const keys = [...found].filter(([, { kind }]) => kind !== 'property').map(([key]) => ({ key }));
    expectShare('Found and in the index', keys, ({ key }) => listed.has(key));
  });

  const has = (member, qualifier) => member.qualifiers?.includes(qualifier) ?? false;
  it.each([
    ['signals', (stated) => stated.meta === 'signal', (member) => member.kind === 'signal'],
    ['slots', (stated) => stated.meta === 'slot', (member) => member.kind === 'slot'],
    ['static', (stated) => stated.static === 'true', (member) => has(member, 'static')],
    ['virtual', (stated) => stated.virtual !== 'non', (member) => has(member, 'virtual')],
    ['protected', (stated) => stated.access === 'protected', (member) => has(member, 'protected')],
    ['obsolete', (stated) => stated.status === 'obsolete', (member) => member.deprecated !== undefined],
  ])('agrees on which functions are %s', (title, isStated, isRead) => {
    const either = documented.filter(
      ({ key, tag, attribs }) => tag === 'function' && found.has(key) && (isStated(attribs) || isRead(found.get(key))),
    );
    expectShare(title, either, ({ key, attribs }) => isStated(attribs) === isRead(found.get(key)), 0.99);
  });

  it('gives the version that introduced a function', () => {
    const dated = documented.filter(({ key, tag, attribs }) => tag === 'function' && attribs.since && found.has(key));
    expectShare('since', dated, ({ key, attribs }) => attribs.since.replace(/^\D+/, '') === found.get(key).since, 0.99);
  });
});
