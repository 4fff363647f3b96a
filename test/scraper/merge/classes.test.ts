import { describe, expect, test } from 'vitest';
import type { PageFacts } from '../../../scraper/readers/reader.ts';
import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { assemble, method, page, record, unread } from './parts.ts';

const dial = (file: string, rest: Partial<ApiClass> = {}, facts: Partial<PageFacts> = {}) =>
  page(`d/${file}.html`, { classes: [record('QDial', { page: file, ...rest })], ...facts });
const supplement = { supplement: true };
const continued = { continuedIn: ['old.html'] };
const cut = { partial: 'it is cut' };

test.each([
  ['a page that says so', [dial('a', cut)], 'it is cut'],
  ['a missing supplement', [dial('a', {}, continued)], 'old.html was not read'],
  ['a supplement alone', [dial('old', {}, supplement)], 'its main page was not read'],
  ['a cut supplement', [dial('a', {}, continued), dial('old', cut, supplement)], 'it is cut'],
  ['a whole supplement', [dial('a', {}, continued), dial('old', {}, supplement)], undefined],
  ['a cut copy of a whole page', [dial('a', { ...cut, members: [method('spin')] }), dial('b')], undefined],
  ['a cut header of a module', [dial('a', { kind: 'module' }), dial('b', { kind: 'module', ...cut })], 'it is cut'],
  ['a supplement of a module', [dial('a', { kind: 'module' }, supplement)], undefined],
])('whether a class is partial, given %s', (_, pages, partial) => {
  expect(assemble(pages).classes.map((item) => item.partial)).toEqual([partial]);
});

test.each([
  ['no-api', undefined],
  ['failed', 'old.html was not read'],
] as const)('a supplement whose outcome is %s', (outcome, partial) => {
  expect(assemble([dial('a', {}, continued)], [unread('d/old.html', outcome)]).classes[0]?.partial).toBe(partial);
});

describe('which records are one class', () => {
  const modules = (...names: string[]) =>
    assemble(names.map((module) => dial(`in${module}`, { module }))).classes.map(({ module }) => module);

  test('two modules keep theirs apart, and a page without one joins only a lone class', () => {
    expect(modules('QtGui', 'QtCore')).toEqual(['QtCore', 'QtGui']);
    expect(modules('', 'QtCore')).toEqual(['QtCore']);
    expect(modules('', 'QtCore', 'QtGui')).toEqual(['', 'QtCore', 'QtGui']);
  });

  test.each<[string, Partial<PageFacts>, Partial<PageFacts>, string[]]>([
    ['a supplement takes the name of the page that links to it', {}, supplement, ['QDial']],
    ['a main page keeps its name', {}, {}, ['Knob', 'QDial']],
    ['so does a supplement outside C++', { language: 'rust' }, supplement, ['Knob', 'QDial']],
    ['and one that only a supplement links to', supplement, supplement, ['Knob', 'QDial']],
    ['and one of two classes', {}, { ...supplement, classes: [record('A'), record('B')] }, ['A', 'B', 'QDial']],
  ])('%s', (_, first, second, names) => {
    const pages = [dial('a', {}, { ...continued, ...first }), dial('old', { name: 'Knob' }, second)];
    expect(assemble(pages).classes.map(({ name }) => name)).toEqual(names);
  });

  test('the fullest main page leads, and only main pages fill it in', () => {
    const members = [method('spin')];
    const pages = [dial('a', { since: '5.1' }), dial('b', { members })];
    const old = dial('old', { deprecated: true, members: [method('c'), method('d')] }, supplement);
    const [merged] = assemble([old, ...pages]).classes;
    expect([merged?.page, merged?.since, merged?.deprecated]).toEqual(['b', '5.1', undefined]);
  });

  test('the order of equal pages decides nothing', () => {
    expect(assemble([dial('b'), dial('a')])).toEqual(assemble([dial('a'), dial('b')]));
  });
});

describe('members of two pages', () => {
  const typed = (type: string, rest: Partial<ApiMember> = {}) =>
    method('a', { params: [{ name: 'x', type }], ...rest });
  const merge = (first: ApiMember[], second: ApiMember[], facts: Partial<PageFacts> = supplement) =>
    assemble([dial('a', { members: first }), dial('b', { members: second }, facts)]).classes[0]?.members ?? [];
  const value = (name: string): ApiMember => ({ name: 'A', kind: 'enum-value', enum: name });

  test.each<[string, ApiMember, ApiMember, number]>([
    ['spelling', typed('QtCore.QSize &'), typed('QSize&'), 1],
    ['having no parameter list', typed('int'), { name: 'a', kind: 'method' }, 1],
    ['type', typed('int'), typed('bool'), 2],
    ['constness', typed('int'), typed('int', { qualifiers: ['const'] }), 2],
    ['trait', typed('int'), typed('int', { implements: 'Add' }), 2],
    ['enum', value('E'), value('F'), 2],
    ['kind', { name: 'a', kind: 'field' }, { name: 'a', kind: 'property' }, 2],
  ])('that differ in %s', (_, first, second, count) => {
    expect(merge([first], [second])).toHaveLength(count);
  });

  test('a bare name stays where it is all there is, with its page', () => {
    expect(merge([], [{ name: 'a', kind: 'method' }])).toEqual([{ name: 'a', kind: 'method', page: 'b' }]);
  });

  test('twins within one page stay apart', () => {
    expect(merge([typed('int')], [typed('int'), typed('int')])).toHaveLength(2);
  });

  test('a member is the twin of one member only', () => {
    const first = [typed('int'), method('b'), method('c'), method('d')];
    expect(merge(first, [typed('int'), typed('bool')], {})).toHaveLength(5);
  });

  test('two headers of a module are no editions of one page', () => {
    const header = (type: string) => dial(type, { kind: 'module', members: [typed(type)] });
    expect(assemble([header('bool'), header('int')]).classes[0]?.members).toEqual([
      typed('bool'),
      typed('int', { page: 'int' }),
    ]);
  });

  test('an edition that lost its types adds no overload and no description', () => {
    expect(merge([typed('int')], [method('a', { params: [{ name: 'x' }], digest: '1' })], {})).toEqual([typed('int')]);
  });

  test('a description fills a gap, and replaces none', () => {
    expect(merge([typed('int')], [typed('int', { digest: '2' })])[0]?.digest).toBe('2');
    expect(merge([typed('int', { digest: '1' })], [typed('int', { digest: '2' })])[0]?.digest).toBe('1');
  });
});
