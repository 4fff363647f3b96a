import { expect, it } from 'vitest';
import { doxygenReader } from '../../../../scraper/readers/doxygen/index.ts';
import { lineOf, named } from '../outline.ts';
import { CPP_KITE, CSHARP_KITE } from './pages.ts';

function read(text: string) {
  expect(doxygenReader.recognises({ path: 'classQKite.html', text })).toBe(true);
  return doxygenReader.read({ path: 'classQKite.html', text })!;
}

it('reads a C++ class, whose bases are above the gap in its diagram', () => {
  const facts = read(CPP_KITE);
  expect(facts).toMatchObject({ bindings: ['qt6'], version: '6.8.1', mentions: [{ name: 'QKite::Tail' }] });
  expect(facts.classes).toMatchObject([{ name: 'QKite', module: 'QtToys', bases: ['QToy'] }]);
  expect(named(facts.classes[0], 'tie')[0]).toMatchObject({ deprecated: '6.5', anchor: 'atie' });
});

it('leaves out private and inherited members', () => {
  expect(read(CPP_KITE).classes[0].members.map(lineOf)).toEqual([
    'enum Shape',
    'enum-value Shape/Delta = 1 << 0',
    'enum-value Shape/Box',
    'flags Shape/Shapes -> QFlags<Shape>',
    'const virtual method tie(knots: const QList<int> &, turns: int = 2) -> bool',
    'signal rose(metres: int) -> void',
    'protected static method count() -> int',
  ]);
});

it('reads a C# class', () => {
  const { bindings, version, classes } = read(CSHARP_KITE);
  expect({ bindings, version }).toEqual({ bindings: ['qyoto'], version: '4.0.5' });
  expect(classes).toMatchObject([{ name: 'QKite', module: 'QtGui', bases: ['QToy', 'IDisposable'] }]);
  expect(classes[0].members.map(lineOf)).toEqual([
    'constructor QKite(w: double)',
    'method Tie(count: ref int) -> bool',
    'static operator operator+(a: QKite, b: QKite) -> QKite',
    'property Width -> double',
    'signal Rose -> Slot<int>',
  ]);
});

it('leaves the column open if the project is not Qt', () => {
  expect(read(CPP_KITE.replace('>Qt <', '>Kites <')).bindings).toEqual(['qt4', 'qt5', 'qt6']);
});

it('is partial when cut short', () => {
  expect(read(CPP_KITE.slice(0, CPP_KITE.indexOf('metres'))).classes[0].partial).toBe('the page is cut short');
});

it("takes Qyoto's namespaces for C#, and its list of packages for none", () => {
  const titled = (title: string) => {
    const text = `<div id="projectname">Qyoto</div><div class="headertitle"><div>${title}</div></div></body>`;
    return doxygenReader.read({ path: 'a.html', text });
  };
  expect(titled('Package List')).toBeUndefined();
  expect(titled('QWind Namespace Reference')).toMatchObject({
    bindings: ['qyoto'],
    classes: [{ name: 'QWind', kind: 'namespace' }],
  });
});
