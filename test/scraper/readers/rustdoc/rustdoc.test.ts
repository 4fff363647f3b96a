import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { rustdocReader } from '../../../../scraper/readers/rustdoc/index.ts';
import { currentPage, page2020, type RustItem } from './pages.ts';

const read = (text: string) => rustdocReader.read({ path: 'page.html', text })!;

const KITE: RustItem = {
  path: 'qt_gui::QKite',
  text: 'A toy.\nC++ class: QKite.\nC++ documentation:\nA toy on a string.',
  impls: [
    {
      header: 'impl QKite',
      items: [
        [
          'pub unsafe fn from_int(n: c_int) -> CppBox<QKite>',
          'Calls C++ function: [constructor] void QKite::QKite(int n).',
        ],
        ['pub fn rose(&self) -> Signal<(c_int,)>', 'Returns a built-in Qt signal QKite::rose that can be connected.'],
        ['pub unsafe fn set_tails(&self, value: c_int)', 'Sets the value of the tails field.'],
      ],
    },
  ],
  inherited: [{ header: 'impl QToy', items: [['pub unsafe fn age(&self) -> c_int']] }],
  traits: [
    { header: 'impl Deref for QKite', items: [['type Target = QToy'], ['fn deref(&self) -> &QToy']] },
    {
      header: 'impl PartialEq<Ref<QKite>> for QKite',
      items: [['fn eq(&self, other: &Ref<QKite>) -> bool'], ['fn ne(&self, other: &Rhs) -> bool']],
    },
    { header: 'impl Debug for QKite', items: [['fn fmt(&self, f: &mut Formatter) -> Result']] },
  ],
};

describe.each([
  { style: '2020', page: page2020 },
  { style: 'current', page: currentPage },
])('the $style style', ({ page }) => {
  it('reads a struct with what it wraps, and its base from Deref', () => {
    expect(rustdocReader.recognises({ path: 'a.html', text: page(KITE) })).toBe(true);
    expect(read(page(KITE))).toMatchObject({
      bindings: ['rust'],
      classes: [{ name: 'QKite', module: 'QtGui', wraps: 'QKite', bases: ['QToy'], doc: 'A toy on a string.' }],
      unparsed: [],
    });
  });

  it('keeps own methods and operator traits, but no inherited, provided or blanket ones', () => {
    expect(read(page(KITE)).classes[0]!.members).toMatchObject([
      { name: 'from_int', kind: 'constructor', wraps: 'QKite::QKite(int n)', qualifiers: ['unsafe'] },
      { name: 'rose', kind: 'signal', wraps: 'QKite::rose' },
      { name: 'set_tails', kind: 'method', wraps: 'tails' },
      { name: 'eq', kind: 'operator', implements: 'PartialEq<Ref<QKite>>' },
    ]);
  });

  it('files an enum under its class, with the capitals that the module lost', () => {
    const shape = page({
      path: 'qt_gui::q_uv_kite::Shape',
      text: 'C++ enum: QUVKite::Shape.',
      impls: [
        { header: 'impl Shape', items: [['pub const BoxKite: Shape', 'Square. (C++ enum variant: Box_Kite = 2)']] },
      ],
      traits: [{ header: 'impl From<Shape> for QFlags<Shape>' }],
    });
    expect(read(shape).supplement).toBe(true);
    expect(read(shape).classes).toMatchObject([
      {
        name: 'QUVKite',
        members: [
          { name: 'Shape', kind: 'enum' },
          { name: 'QFlags<Shape>', kind: 'flags', enum: 'Shape' },
          { name: 'BoxKite', kind: 'enum-value', wraps: 'Box_Kite', value: '2', doc: 'Square.' },
        ],
      },
    ]);
  });

  it("files a free function under its module, though it is in its header's", () => {
    const declaration = 'pub unsafe fn q_gust() -> c_int';
    const text = 'Calls C++ function: int qGust().';
    expect(read(page({ path: 'qt_gui::q_kite::q_gust', kind: 'fn', declaration, text })).classes).toMatchObject([
      { name: 'QtGui', kind: 'module', members: [{ kind: 'function', page: 'qt_gui/q_kite/fn.q_gust.html' }] },
    ]);
  });

  it('reports a declaration that it cannot read', () => {
    const broken = page({ path: 'qt_gui::QKite', impls: [{ header: 'impl QKite', items: [['fn dive(?']] }] });
    expect(read(broken).unparsed).toEqual(['fn dive(?']);
  });

  it('marks a page that is cut short, wherever the cut falls', () => {
    const html = page(KITE);
    const cuts = fc.integer({ min: html.indexOf('<section'), max: html.length - 2 });
    fc.assert(
      fc.property(cuts, (cut) => read(html.slice(0, cut)).classes[0]!.partial !== undefined),
      { seed: 3, numRuns: 200 },
    );
  });
});

it("takes a crate's page as the list of its module", () => {
  const links = ['struct.QKite.html', 'struct.WindForce.html', 'fn.q_gust.html'].map(
    (href) => `<a href='${href}'>x</a>`,
  );
  const index = `<title>qt_gui - Rust</title><body class="rustdoc mod">
<div class='block version'><p>Version 0.4.1</p></div>${links.join('')}</body></html>`;
  expect(read(index)).toMatchObject({
    version: '0.4.1',
    mentions: [{ name: 'QKite', module: 'QtGui' }],
    continuedIn: ['struct.WindForce.html', 'fn.q_gust.html'],
    listsModules: ['QtGui'],
  });
});

it('finds no API on a page of source code', () => {
  expect(read('<title>lib.rs - source</title><body class="rustdoc src">')).toBeUndefined();
});

it('names the cause when it refuses a page of 2016', () => {
  const text = `<title>qt_gui::kite::Kite - Rust</title><body class="rustdoc"><section id='main' class="content struct">`;
  expect(() => rustdocReader.read({ path: 'struct.Kite.html', text })).toThrow('rustdoc of the 2016 naming');
});
