import { expect, test } from 'vitest';
import { joinLayers } from '../../tools/sources/layers.ts';
import { cpp } from '../model/api.ts';

const f = ['void f()'];
const first = {
  package: 'new docs',
  snapshot: cpp('qt6', { QThing: f }, { unread: ['QPlot', 'QLost'].map((name) => ({ name, reason: 'not read' })) }),
};
const later = {
  package: 'old docs',
  fills: /[Ss]poken/,
  snapshot: cpp(
    'qt6',
    {
      QThing: ['void removed()', 'void spokenName()'],
      QRemoved: f,
      QSpoken: f,
      QPlot: { module: 'QtPlots', members: f },
    },
    { version: '6.6', wholeModules: ['QtCore', 'QtPlots'] },
  ),
};

test('a later source adds whole modules and what it fills, and brings back nothing that was removed', () => {
  const { classes, unread, packages, wholeModules } = joinLayers([first, later]);
  expect(classes.map(({ name, release }) => [name, release])).toEqual([
    ['QPlot', '6.6'],
    ['QSpoken', '6.6'],
    ['QThing', undefined],
  ]);
  expect(classes[2]!.members.map(({ name, release }) => [name, release])).toEqual([
    ['f', undefined],
    ['spokenName', '6.6'],
  ]);
  expect(unread).toMatchObject([{ name: 'QLost' }]);
  expect(wholeModules).toContain('QtPlots');
  expect(packages).toEqual([
    { name: 'new docs', version: '6.9', modules: ['QtCore'] },
    { name: 'old docs', version: '6.6', modules: ['QtPlots'] },
  ]);
});

test('a saved page wins over the source that gives the column its version', () => {
  const page = { package: 'page', snapshot: cpp('qt6', { QThing: f }, { wholeModules: [] }) };
  const main = { package: 'listing', snapshot: later.snapshot };
  const { version, classes } = joinLayers([page, main], main);
  expect(version).toBe('6.6');
  expect(classes.filter(({ release }) => release)).toMatchObject([{ name: 'QThing', members: [{ name: 'f' }] }]);
  expect(classes).toHaveLength(4);
});
