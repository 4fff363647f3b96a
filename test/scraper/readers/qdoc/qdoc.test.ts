import { describe, expect, it } from 'vitest';
import { qdocReader } from '../../../../scraper/readers/qdoc/index.ts';
import { lineOf, named } from '../outline.ts';
import { heading, KITE, KITE_OBSOLETE, page, QT4_KITE, QT43_KITE, row, section } from './pages.ts';

function read(text: string, path = 'qkite.html') {
  expect(qdocReader.recognises({ path, text })).toBe(true);
  return qdocReader.read({ path, text });
}

describe('a class page', () => {
  const facts = read(KITE)!;
  const [kite] = facts.classes;

  it('tells the column, the library, the public bases and the pages that continue it', () => {
    expect(facts).toMatchObject({ bindings: ['qt6'], version: '6.9.0', unparsed: [] });
    expect(facts).toMatchObject({ continuedIn: ['qkite-obsolete.html'], mentions: [{ name: 'QKite::Tail' }] });
    expect(kite).toMatchObject({ name: 'QKite', module: 'QtToyWidgets', since: '6.1', doc: 'It needs wind.' });
    expect(kite.bases).toEqual(['QToy', 'QList<QPoint>']);
  });

  it('lists every member once, with what its section and its heading say', () => {
    expect(kite.members.map(lineOf)).toEqual([
      'enum Shape',
      'enum-value Shape/Delta = 0x1',
      'enum-value Shape/Box = 0x2',
      'enum-value Shape/Sled',
      'undocumented enum-value Shape/Hidden',
      'flags Shape/Shapes',
      'enum-value Type',
      'property height -> int',
      'explicit constructor QKite(parent: QObject * = nullptr)',
      'const method height() -> int',
      'method tie(knots: int) -> bool',
      'method tie(sail: const QSail<N, T> &) -> bool',
      'slot land() -> void',
      'signal rose(metres: int) -> void',
      'static method fold(paper: const char *) -> QKite',
      'protected pure virtual method soar() -> void',
      'free operator operator==(a: const QKite &, b: const QKite &) -> bool',
    ]);
  });

  it('gives a property its access functions, which share its history', () => {
    expect(named(kite, 'height')).toMatchObject([
      { accessors: ['height', 'rose'], since: '6.2', doc: 'How far up it is.' },
      { since: '6.2', anchor: 'height-prop' },
    ]);
  });

  it('shares the text of a group, and dates only the heading that has the label', () => {
    const overloads = named(kite, 'tie');
    expect(overloads.map(({ doc }) => doc?.split('\n')[0])).toEqual(['Ties the kite.', 'Ties the kite.']);
    expect(overloads.map(({ since, anchor }) => [since, anchor])).toEqual([
      [undefined, 'tie'],
      ['6.5', 'tie-1'],
    ]);
  });

  it('keeps code apart from prose, and dates enum values', () => {
    expect(named(kite, 'QKite')[0].doc).toBe('Makes a kite.\n\n```\nQKite kite;\n```');
    expect(named(kite, 'Box')[0]).toMatchObject({ since: '6.3', doc: 'Eight corners.' });
  });

  it('loses only its own description where prose will be dropped', () => {
    const { doc: _doc, ...rest } = kite;
    expect(qdocReader.read({ path: 'qkite.html', text: KITE, dropsProse: true })?.classes).toEqual([rest]);
  });

  it('is partial when cut short, and drops the row that the cut fell in', () => {
    const [cut] = read(KITE.slice(0, KITE.indexOf('<i>paper')))!.classes;
    expect(cut.partial).toBe('the page is cut short');
    expect(cut.members.at(-1)?.name).toBe('rose');
  });

  it('keeps the published name of a page that a browser saved', () => {
    const saved = KITE.replaceAll('href="qkite', 'href="https://docs.example/qt-6/qkite');
    expect(read(saved, 'QKite Class.html')).toEqual(facts);
  });

  it('reports a declaration that it cannot read', () => {
    expect(read(page('QKite Class', section('public-functions', row('int', 'tie', '(int'))))?.unparsed).toEqual([
      'int tie(int',
    ]);
  });
});

it("reads Qt 4's spacing, anchors and labels", () => {
  const { bindings, classes, unparsed } = read(QT4_KITE)!;
  expect({ bindings, unparsed }).toEqual({ bindings: ['qt4'], unparsed: [] });
  expect(classes).toMatchObject([{ module: 'QtGui', bases: ['QToy'], members: [{ since: '4.3', anchor: 'tie' }] }]);
  expect(classes[0].members.map(lineOf)).toEqual([
    'const virtual method tie(knots: const QList<QPair<int, int>> &, size: QSize = QSize(1, 2)) -> bool',
  ]);
});

it('reads an obsolete page as a supplement', () => {
  expect(read(KITE_OBSOLETE, 'qkite-obsolete.html')).toMatchObject({
    supplement: true,
    classes: [{ name: 'QKite', members: [{ name: 'crash', deprecated: '6.4', page: 'qkite-obsolete.html' }] }],
  });
});

it.each(['&lt;QtWind&gt; - Wind Functions', '&lt;QtWind&gt; Proxy Page', 'QHash Proxy Page'])(
  'files the functions of "%s" under the module',
  (title) => {
    const [record] = read(page(title, section('functions', row('int', 'qWind', '()'))))!.classes;
    expect(record).toMatchObject({ name: 'QtToys', kind: 'module', members: [{ name: 'qWind', kind: 'function' }] });
  },
);

it('takes a nested namespace for no member', () => {
  const body = `<h2>Namespaces</h2>${heading('', 'namespace QToys::Literals')}`;
  expect(read(page('QToys Namespace', body))).toMatchObject({ classes: [{ members: [] }], unparsed: [] });
});

it("takes the library from qmake's line where a doc module holds several", () => {
  const lead = '<table><tr><td>qmake:</td><td>QT += 3drender</td></tr></table>';
  expect(read(page('QKite Class', lead, 'QKite Class | Qt 3D 5.15.8'))?.classes[0].module).toBe('Qt3DRender');
});

it("reads a module's list of classes", () => {
  const list =
    '<table class="annotated"><tr><td class="tblName"><p><a href="qkite.html">QKite</a></p></td></tr></table>';
  expect(read(page('Qt GUI C++ Classes', list))).toMatchObject({
    mentions: [{ name: 'QKite', module: 'QtGui' }],
    listsModules: ['QtGui'],
  });
});

it.each([
  ['a guide', page('Flying Kites', '<p>Run.</p>')],
  ['the list of all members', page('List of All Members for QKite', '')],
  [
    "a QML type's obsolete page",
    page('Obsolete Members for Kite', '<p>The following members of QML type Kite are old.</p>'),
  ],
])('finds no API in %s', (_title, text) => {
  expect(read(text)).toBeUndefined();
});

describe('the module', () => {
  const library = (name: string) =>
    `<table><tr><td>CMake:</td><td>link(mytarget PRIVATE Qt6::${name})</td></tr></table>`;

  it.each([
    ['QKite Class', library('3drender'), 'Qt 3D', 'Qt3DRender'],
    ['QKite Class', '', 'Qt Network Authorization', 'QtNetworkAuth'],
    ['QKite Class', '', 'Shader Tools', 'QtShaderTools'],
    ['QKite Class', '', 'Acme Toys', ''],
    ['QHash Proxy Page', '', 'Qt 5 Core Compatibility APIs', 'QtCore5Compat'],
    ['&lt;qtwebenginecoreglobal.h&gt; - Toys', '', 'Qt WebEngine', 'QtWebEngineCore'],
  ])('of "%s" %s in %s is %s', (title, body, docs, module) => {
    expect(read(page(title, body, `${title} | ${docs} 6.9.0`))?.classes[0]?.module).toBe(module);
  });

  it.each([
    ['Qt Spatial Audio Module C++ Classes', ['QtSpatialAudio']],
    ['Qt Quick Test C++ API', ['QtQuickTest']],
    ['QAxServer C++ Classes', ['QtAxServer']],
    ['Qt Core Private C++ Classes', undefined],
  ])('that "%s" lists whole is %j', (title, modules) => {
    const list = '<table class="annotated"><tr><td class="tblName">QKite</td></tr></table>';
    expect(read(page(title, list))?.listsModules).toEqual(modules);
  });
});

describe('declarations', () => {
  const linesOf = (body: string) => {
    const facts = read(page('QKite Class', body))!;
    expect(facts.unparsed).toEqual([]);
    return facts.classes[0].members.map(lineOf);
  };

  it('the values of a related enum are no members of the class', () => {
    expect(linesOf(section('related-non-members', row('enum', 'Wind', ' { Calm }')))).toEqual([
      'free enum Wind',
      'free enum-value Wind/Calm',
    ]);
  });

  it('each enum without a name gives its own values', () => {
    const rows = [row('enum', '', ' { Type }'), row('enum', '', ' { Mass }')];
    const described = heading('anonymous-enum', 'enum', 'anonymous');
    expect(linesOf(`${section('public-types', ...rows)}<h2>Types</h2>${described}`)).toEqual([
      'enum-value Type',
      'enum-value Mass',
    ]);
  });

  it.each([
    ['QPick&lt;6 &lt; 7, N &gt; 0, int&gt;', 'size', '', 'field size -> QPick<6 < 7, N > 0, int>'],
    ['union QKite::(unnamed union at /src/qkite.h:4:5)', 'size', '', 'field size -> auto'],
    ['Q_TOY_EXPORT const', 'operator+', '(int)', 'operator operator+(int)'],
    ['', 'operator QKite&lt;T&gt;::Code', '()', 'operator operator Code() -> QKite<T>::Code'],
    ['', 'operator std::string', '()', 'operator operator std::string() -> std::string'],
  ])('%s %s%s', (type, name, rest, line) => {
    expect(linesOf(section('public-functions', row(type, name, rest, 'a')))).toEqual([line]);
  });
});

it('a nested class keeps its outer name below a sidebar', () => {
  const text = page('Tail Class Reference', '<span class="small-subtitle">(QKite::Tail)<br/></span>');
  expect(read(text.replace('<h1', '<h2>Links</h2><h1'))?.classes[0]?.name).toBe('QKite::Tail');
});

it('a page of Qt 4.3 is read like a later one', () => {
  const facts = read(QT43_KITE)!;
  expect(facts).toMatchObject({ bindings: ['qt4'], version: '4.3', unparsed: [] });
  expect(facts.classes).toMatchObject([{ name: 'QKite', module: 'QtGui', bases: ['QToy'] }]);
  expect(facts.classes[0].members.map(lineOf)).toEqual([
    'enum Shape',
    'enum-value Shape/Delta = 1',
    'property height -> int',
    'const method height() -> int',
    'slot land(softly: bool = true) -> void',
  ]);
});

it.each(['<h3 class="fn" id="Shape-enumx">', '<h3 class="fn"><a name="Shape-enum"></a>'])(
  'an enum keeps the values in its mark after another member: %s',
  (start) => {
    const body = `<h2>Types</h2>${heading('a', 'void a()')}\n<!-- @@@a -->\n<!-- $$$Shape$$$Hidden -->\n${start}enum Shape</h3>`;
    expect(read(page('QKite Class', body))?.classes[0].members.map(({ name }) => name)).toContain('Hidden');
  },
);
