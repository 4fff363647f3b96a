import { describe, expect, test } from 'vitest';
import { scrape } from '../../../scraper/scrape.ts';
import { classPage, folderOf } from '../pages.ts';
import { assemble, method, page, record } from './parts.ts';

describe('the module of a class', () => {
  const index = (folder: string, module: string) =>
    page(`${folder}/${module}.html`, { listsModules: [module], mentions: [{ name: 'QDial', module }] });
  const dial = (namesNoLibrary = true) => page('d/qdial.html', { classes: [record('QDial')], namesNoLibrary });
  const tick = (folder: string) =>
    page(`${folder}/tick.html`, { classes: [record('QDial::Tick', { module: '' })], namesNoLibrary: true });

  test.each([
    ['is that of its index, and so is a nested class', [index('d', 'QtGui'), dial(), tick('d')], ['QtGui', 'QtGui']],
    ['is the library that its page names', [index('d', 'QtGui'), dial(false)], ['QtCore']],
    ['does not come from another folder', [index('e', 'QtGui'), dial(), tick('e')], ['QtCore', '']],
    ['does not come from two indexes', [index('d', 'QtGui'), index('d', 'QtSvg'), dial()], ['QtCore']],
  ])('%s', (_, pages, modules) => {
    expect(assemble(pages).classes.map(({ module }) => module)).toEqual(modules);
  });

  test('is not whole where only a namesake of a listed class was read', () => {
    expect(assemble([index('d', 'QtCore'), index('e', 'QtGraphs'), dial()]).wholeModules).toEqual(['QtCore']);
  });
});

test('a base is looked up in the scopes around its class', () => {
  const classes = [record('Toy::Node', { bases: ['Node'] }), record('Toy::Kite::Tail', { bases: ['Node', 'QObject'] })];
  expect(assemble([page('a', { classes })]).classes.map(({ bases }) => bases)).toEqual([
    ['Toy::Node', 'QObject'],
    ['Node'],
  ]);
});

test.each(['utf8', 'utf16le'] as const)('an index in %s adds public bases from other modules', async (encoding) => {
  const entry = (name: string, bases: string) =>
    `<class name="${name}" href="${name.toLowerCase()}.html" documented="true" bases="${bases}"/>`;
  const files = {
    'qdial.html': classPage('QDial', { lead: '<p>Inherits: QList&lt;int&gt; and QSecret (private)</p>' }),
    'other.index': Buffer.alloc(64),
    'qtcore.index': Buffer.from(
      `<INDEX>${entry('QDial', 'QKnob,QList,QObject,QSecret')}${entry('QKnob', '')}<class name="Q`,
      encoding,
    ),
  };
  expect((await scrape([folderOf(files)])).snapshots[0]?.classes[0]?.bases).toEqual(['QList<int>', 'QObject']);
});

test('a C++ namespace is one across modules, and is not the module of its name', () => {
  const part = (module: string, kind: 'namespace' | 'module', name: string) =>
    page(`${module}/${kind}`, { classes: [record('QtQml', { module, kind, members: [method(name)] })] });
  const { classes } = assemble([
    part('QtQml', 'namespace', 'a'),
    part('QtQuick', 'namespace', 'b'),
    part('QtQml', 'module', 'c'),
  ]);
  expect(classes.map(({ kind, members }) => [kind, members.length])).toEqual([
    ['module', 1],
    ['namespace', 2],
  ]);
});

test("a namespace's function that a class repeats is kept once, with its description", () => {
  const members = [method('begin'), method('endl'), method('operator+', { kind: 'operator' }), method('own')];
  const related = members.slice(0, 3).map((member) => ({ ...member, qualifiers: ['free' as const], digest: '1' }));
  const repeats = [related[0]!, { ...related[1]!, deprecated: true as const }, related[2]!, method('own')];
  const classes = [record('QDial', { members: repeats }), record('Qt', { kind: 'namespace', members })];
  const [dial, qt] = assemble([page('a', { classes })]).classes;
  expect(dial?.members.map(({ name }) => name)).toEqual(['endl', 'operator+', 'own']);
  expect(qt?.members[0]?.digest).toBe('1');
});

test('a class with a declaration that is not understood proves no absence', async () => {
  const files = { 'qdial.html': classPage('QDial', { methods: ['spin', 'a b c'] }) };
  expect((await scrape([folderOf(files)])).snapshots[0]?.classes[0]?.partial).toContain('not understood');
});
