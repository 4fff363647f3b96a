import { describe, expect, test } from 'vitest';
import type { ReadPage, UnreadPage } from '../../../scraper/read-page.ts';
import { assemble, page, record, unread } from './parts.ts';

const link = (name: string, folder = 'd') => ({ name, location: `${folder}/${name.toLowerCase()}.html` });
const names = (stem: string, count: number) => Array.from({ length: count }, (_, index) => stem + index);

/** Class pages that each link to the next, the first also to `more`. */
function ring(count: number, more: ReadPage['links'] = [], module = 'QtCore'): ReadPage[] {
  return names('QDial', count).map((name, index) => {
    const links = [link(`QDial${(index + 1) % count}`), ...(index === 0 ? more : [])];
    return page(link(name).location, { classes: [record(name, { module })] }, { links });
  });
}

describe('a module without an index', () => {
  const gone = (count: number, folder = 'd') => names('QGone', count).map((name) => link(name, folder));
  const star = ring(20).map((item) => ({ ...item, links: [link('QDial0')] }));
  const copies = ring(20).map((item) => ({ ...item, facts: { ...item.facts, classes: [record('QDial0')] } }));
  const supplements = ring(20).map((item) => ({ ...item, facts: { ...item.facts, supplement: true } }));
  const unlinked = ring(20).map((item, index) => ({ ...item, links: index ? [] : ring(20).flatMap((to) => to.links) }));

  test.each<[string, ReadPage[], UnreadPage[], boolean]>([
    ['20 classes that link to each other', ring(20), [], true],
    ['19 classes', ring(19), [], false],
    ['20 pages of one class', copies, [], false],
    ['links to one page only', star, [], false],
    ['supplements', supplements, [], false],
    ['one page with all the links', unlinked, [], false],
    ['no name', ring(20, [], ''), [], false],
    ['3 dead links in 100', ring(97, gone(3)), [], true],
    ['4 dead links in 100', ring(96, gone(4)), [], false],
    ['dead links to another folder', ring(20, gone(9, 'e')), [], true],
    ['a link to a file that failed', ring(20, gone(1)), [unread('d/qgone0.html', 'failed')], true],
    ['a link to a page that was not reached', ring(20, gone(1)), [unread('d/qgone0.html', 'unreached')], false],
    ['a failed page of a crawl', ring(20), [unread('https:/host/list.html', 'failed')], false],
    ['a foreign page of a crawl', ring(20), [unread('https:/host/list.html', 'foreign')], true],
    ['a failed file that is no class page', ring(20), [unread('d/list.html', 'failed')], true],
    ['a failed file that may hold a class', ring(20), [unread('d/qknob.html', 'failed')], false],
  ])('with %s', (_, pages, others, isWhole) => {
    expect(assemble(pages, others).wholeModules).toEqual(isWhole ? ['QtCore'] : undefined);
  });
});

test.each([
  [200, ['QtCore', 'QtSvg']],
  [150, ['QtCore']],
])('a small module is whole only in a large doc set: %i classes', (count, whole) => {
  const links = [link('QSvgDial'), link('QtSvg')];
  const small = page('d/qsvgdial.html', { classes: [record('QSvgDial', { module: 'QtSvg' })] }, { links });
  expect(assemble([...ring(count), small])).toMatchObject({ wholeModules: whole, classCount: count + 1 });
  expect(assemble([...ring(count), { ...small, path: 'qsvgdial.html' }]).wholeModules).toEqual(['QtCore']);
});

test('an index makes its module whole, and what it names but was not read is unknown', () => {
  const index = page('d/index.html', { listsModules: ['QtGui'], mentions: [{ name: 'QKnob' }] });
  expect(assemble([index, ...ring(1, [link('QGone')])])).toMatchObject({
    wholeModules: ['QtGui'],
    unread: [{ name: 'QGone' }, { name: 'QKnob' }],
  });
});

test('a module, an enum and a flags type are no unread classes', () => {
  const members = (['enum', 'flags', 'typedef', 'method'] as const).map((kind) => ({ name: `Q${kind}`, kind }));
  const classes = [record('QDial', { members }), record('QtCore', { kind: 'module', members })];
  const mentions = members.flatMap(({ name }) => [{ name }, { name: `QDial::${name}` }]);
  const links = [{ name: 'QtGui', location: 'd/QtGui.html' }];
  expect(assemble([page('d/a.html', { classes, mentions }, { links })]).unread?.map(({ name }) => name)).toEqual([
    'QDial::Qmethod',
    'Qmethod',
  ]);
});

describe('a page that was not read', () => {
  const pages = ring(1, [link('QKnob'), { name: 'QDial0::Flags', location: 'd/qdial0-flags.html' }]);

  test.each<[string, UnreadPage['outcome'], (string | undefined)[]]>([
    ['d/qknob.html', 'failed', ['QKnob']],
    ['d/qknob.html', 'no-api', ['QKnob']],
    ['d/qwheel.html', 'foreign', [undefined]],
    ['d/qwheel.html', 'no-api', []],
    ['d/qwheel.html', 'unreached', []],
    ['d/qwheel.txt', 'foreign', []],
    ['d/wheel.html', 'foreign', []],
    ['e/qknob.html', 'failed', []],
    ['d/qdial0.htm', 'failed', []],
    ['d/qdial0-flags.html', 'no-api', []],
  ])('%s, %s, loses %j', (location, outcome, lost) => {
    expect(assemble(pages, [unread(location, outcome)]).lost).toEqual(lost.map((name) => [location, name]));
  });

  test('leaves its class unknown, though a supplement was read', () => {
    const supplement = page('d/qknob-obsolete.html', { classes: [record('QKnob')], supplement: true });
    expect(assemble([supplement], [unread('d/qknob.html', 'failed')])).toMatchObject({
      classes: [],
      unread: [{ name: 'QKnob', reason: 'its page could not be read: it is odd' }],
    });
  });
});
