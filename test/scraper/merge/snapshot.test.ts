import { describe, expect, test } from 'vitest';
import { assignBindings } from '../../../scraper/merge/assign.ts';
import { restrictToModules } from '../../../scraper/merge/restrict.ts';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { assemble, page, record } from './parts.ts';

describe('the binding of a page', () => {
  const of = (location: string, ...bindings: ColumnId[]) => page(location, { bindings });
  const sorted = (...args: Parameters<typeof assignBindings>) =>
    Object.fromEntries([...assignBindings(...args).pages].map(([id, pages]) => [id, pages.map(({ path }) => path)]));

  test('is that of its folder, or else of the other pages', () => {
    expect(sorted([of('a/1', 'qt4'), of('a/2'), of('b/1', 'qt5')], [])).toEqual({ qt4: ['a/1', 'a/2'], qt5: ['b/1'] });
    expect(sorted([of('a/1', 'qt4'), of('b/1')], [])).toEqual({ qt4: ['a/1', 'b/1'] });
  });

  test('is that of a package which holds it', () => {
    const packages = [{ binding: 'qt4', version: '4.8', scope: 'a' }] as const;
    expect(sorted([of('a/1'), of('ab/1'), of('ab/2', 'qt5')], packages)).toEqual({
      qt4: ['a/1'],
      qt5: ['ab/1', 'ab/2'],
    });
  });

  test('proves no absence where it is a guess', () => {
    const links = [{ name: 'QKnob', location: 'qknob.html' }];
    const unsure = page('a', { classes: [record('QDial')], listsModules: ['QtCore'] }, { links });
    const { pages, warnings } = assignBindings([unsure], []);
    expect(pages.get('qt6')).toMatchObject([
      { links: [], facts: { listsModules: [], classes: [{ partial: expect.stringContaining('which binding') }] } },
    ]);
    expect(warnings).toEqual([expect.stringContaining('could be qt4 or qt5 or qt6')]);
  });

  test('--binding picks its pages, overrules with a warning, and refuses another language', () => {
    const pages = [of('a', 'qt4'), of('b', 'qt5')];
    expect(assignBindings(pages, [], 'qt5')).toMatchObject({ excluded: [pages[0]], warnings: [] });
    expect(assignBindings(pages, [], 'qt6')).toMatchObject({ excluded: [], warnings: [expect.any(String)] });
    expect(() => assignBindings(pages, [], 'rust')).toThrow('the language there is C++');
  });
});

describe('the version', () => {
  const dated = (...versions: string[]) => versions.map((version, index) => page(`d/${index}`, { version }));

  test('is the commonest, with a warning where releases are mixed and none was chosen', () => {
    expect(assemble(dated('5.1.0', '5.1.0', '5.1.1'))).toMatchObject({ version: '5.1.0', warnings: [] });
    expect(assemble(dated('5.1', '5.2'))).toMatchObject({ version: '5.2', warnings: [expect.any(String)] });
    expect(assemble(dated('5.1', '5.2'), [], { version: '5.0' })).toMatchObject({ version: '5.0', warnings: [] });
  });

  test('is that of a package only of this binding, and only for its pages', () => {
    const versionWith = (binding: ColumnId, scope: string) =>
      assemble(dated('5.1'), [], { packages: [{ binding, scope, version: '5.9' }] }).version;
    expect([versionWith('qt5', 'd'), versionWith('qt6', 'd'), versionWith('qt5', 'e')]).toEqual(['5.9', '5.1', '5.1']);
  });

  test('is that of an add-on only where it stands alone', () => {
    const addOn = { binding: 'qt5', scope: 'd', version: '5.140', isAddOn: true } as const;
    const main = { binding: 'qt5', scope: 'e', version: '5.9' } as const;
    expect(assemble([page('d/1')], [], { packages: [addOn] }).version).toBe('5.140');
    const pages = [page('d/1'), page('d/2'), page('e/1')];
    expect(assemble(pages, [], { packages: [addOn, main] })).toMatchObject({ version: '5.9', warnings: [] });
  });

  test('is unknown where half of the pages are text that states none', () => {
    expect(assemble([...dated('5.1'), page('e', {}, { reader: 'text' })]).version).toBe('unknown');
    expect(assemble([...dated('5.1'), page('e')]).version).toBe('5.1');
  });
});

test('prose, and only prose, is attributed', () => {
  expect(assemble([], [], { keepProse: true }).attribution).toContain('The Qt Company');
  expect(assemble([]).attribution).toBeUndefined();
});

test('a snapshot cut to some modules claims no other, and remembers their top-level classes', () => {
  const outside = ['QKnob', 'QKnob::Tick'].map((name) => record(name, { module: 'QtGui' }));
  const classes = [record('QDial'), record('QLoose', { module: '' }), ...outside];
  const header = record('QtGui', { module: 'QtGui', kind: 'module' });
  const snapshot = assemble([page('a', { classes: [...classes, header], listsModules: ['QtCore', 'QtGui'] })]);
  const cut = restrictToModules(snapshot, ['QtCore']);
  expect(cut).toMatchObject({ wholeModules: ['QtCore'], elsewhere: { QtGui: ['QKnob'] }, classCount: 2 });
});
