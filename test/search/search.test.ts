import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import type { ClassEntry, Column, MemberRow } from '../../src/schema/model.ts';
import { buildSearchIndex } from '../../src/search/build.ts';
import { Catalog } from '../../src/search/catalog.ts';
import { resolveName, search } from '../../src/search/search.ts';

const IDS = ['qt6', 'pyqt6', 'jambi6', 'rust'] as const;
const columns = IDS.map((id) => ({ id, binding: id, label: id }) as Column);

/** A row from its spellings in C++, Python, Java and Rust; `-` is absent, and a missing one is as in C++. */
function row(spellings: string, extra: Partial<MemberRow> = {}): MemberRow {
  const names = spellings.split(' | ');
  const cells = IDS.map((id, position) => {
    const name = names[position] ?? names[0];
    return [
      id,
      name === '-' ? { status: 'absent', names: [], forms: [] } : { status: 'present', names: [name], forms: [{}] },
    ];
  });
  return { name: names[0], kind: 'method', columns: Object.fromEntries(cells), ...extra } as MemberRow;
}

function entry(key: string, members: MemberRow[], extra: Partial<ClassEntry> = {}): ClassEntry {
  const cells = Object.fromEntries(IDS.map((id) => [id, { status: 'present', names: [key] }]));
  return { key, kind: 'class', module: 'QtCore', bases: [], columns: cells, members, ...extra } as ClassEntry;
}

const classes = [
  entry('QBase', [row('show'), row('exec | exec_'), row('QBase | __init__ | QBase | new', { kind: 'constructor' })]),
  entry(
    'QLeaf',
    [row('exec | exec_'), row('setTexture'), row('setText | setText | setText | set_text'), row('resetText')],
    {
      bases: ['QBase'],
      module: 'QtGui',
    },
  ),
  entry('QLeaf::Part', [row('size')]),
  entry('QPair', [
    row('operator+= | __iadd__ | add | add_assign'),
    row('operator+ | __add__ | plus | add'),
    row('operator() | __call__ | - | -'),
    row('operator-> | - | - | -'),
    row('operator QString | - | - | to_q_string'),
    row('operator""_p | - | - | -'),
    row('constructor'),
    row('__proto__'),
    row('Left | Side.Left | Side.Left | Side::Left', { kind: 'enum-value', enum: 'Side' }),
    row('Edge::Left | Edge.Left', { kind: 'enum-value', enum: 'Edge' }),
  ]),
  entry('Lost::QOrphan', []),
  entry('QLeaf::Lost::QDeep', []),
  entry('QLoop', [], { bases: ['QLoop'] }),
  entry('QtCore', [row('qRound | qRound | qRound | q_round', { kind: 'function' })], { kind: 'module' }),
];
const indexOf = (entries: ClassEntry[]) => buildSearchIndex({ columns, classes: entries, usesOf: () => 0, pages: [] });
const catalog = new Catalog(JSON.parse(JSON.stringify(indexOf(classes))));
const found = (text: string, column?: string) =>
  search(catalog, text, { columns: column ? [column] : [] }).map(({ key }) => key);
const resolved = (text: string) => resolveName(catalog, text).map(({ key }) => key);

describe('a name resolves', () => {
  test.each([
    ['PyQt6.QtGui.QLeaf.setText', 'QLeaf::setText'],
    ['io.qt.gui.QLeaf#setText(java.lang.String)', 'QLeaf::setText'],
    ['qt_gui::QLeaf::set_text', 'QLeaf::setText'],
    ['  &QLeaf::setText  ', 'QLeaf::setText'],
    ['qleaf->SetText("a.b")', 'QLeaf::setText'],
    ['QLeaf<QPair<int, int>>::setText', 'QLeaf::setText'],
    ['qleaf set text', 'QLeaf::setText'],
    ['QLeaf.show', 'QBase::show'],
    ['QLeaf.exec_', 'QLeaf::exec'],
    ['QBase', 'QBase'],
    ['QBase::QBase', 'QBase::QBase'],
    ['QBase.__init__', 'QBase::QBase'],
    ['Lost::QOrphan', 'Lost::QOrphan'],
    ['QLeaf::Lost::QDeep', 'QLeaf::Lost::QDeep'],
    ['QPair::operator""_p', 'QPair::operator""_p'],
    ['QLeaf.Part', 'QLeaf::Part'],
    ['QLeaf.Part.size', 'QLeaf::Part::size'],
    ['QPair::operator += (const QPair &)', 'QPair::operator+='],
    ['QPair +=', 'QPair::operator+='],
    ['QPair.__add__', 'QPair::operator+'],
    ['QPair::operator()', 'QPair::operator()'],
    ['QPair::operator->', 'QPair::operator->'],
    ['QPair::operator QString()', 'QPair::operator QString'],
    ['QPair.Side.Left', 'QPair::Left'],
    ['Edge::Left', 'QPair::Edge::Left'],
    ['QtCore.qRound', 'qRound'],
    ['constructor', 'QPair::constructor'],
    ['__proto__', 'QPair::__proto__'],
  ])('%s to %s', (text, key) => expect(resolved(text)).toEqual([key]));

  test.each(['QBase.setText', 'QLeaf.new', 'setTex', 'QLea.setText', 'QLoop.show', 'toString', '::', ''])(
    '%j to nothing',
    (text) => expect(resolved(text)).toEqual([]),
  );

  test('to what its package means by it first', () => {
    expect(resolved('io.qt.core.QPair.add')).toEqual(['QPair::operator+=', 'QPair::operator+']);
    expect(resolved('qt_core::QPair::add')).toEqual(['QPair::operator+', 'QPair::operator+=']);
  });
});

test('exact matches come before prefixes, and those before substrings', () => {
  expect(found('settext')).toEqual(['QLeaf::setText', 'QLeaf::setTexture', 'QLeaf::resetText']);
});

test('a hit tells the spelling that matched, its columns, and the class that inherits it', () => {
  expect(search(catalog, 'set_t')[0]).toMatchObject({ spelling: 'set_text', columns: ['rust'], match: 'partial' });
  expect(search(catalog, 'QLeaf.show')[0]).toMatchObject({ classKey: 'QBase', through: 'QLeaf', match: 'exact' });
});

test('a class and a separator list its members', () => {
  expect(found('QBase::').sort()).toEqual(['QBase::QBase', 'QBase::exec', 'QBase::show']);
});

test('limited to a binding, C++ names still find what it has, in its spelling', () => {
  expect(search(catalog, 'operator+=', { columns: ['rust'] })).toMatchObject([
    { spelling: 'add_assign', columns: ['rust'] },
  ]);
  expect(found('QPair.add', 'jambi6')).toEqual(['QPair::operator+=']);
  expect(found('__call__', 'rust')).toEqual([]);
});

test.each(['QLeaf.setTxet', 'QLaef.setText', 'QLaef.steText', 'qleafsettext', 'setTwxt', 'self.setText', 'text qleaf'])(
  '%s is near setText',
  (text) => expect(found(text)[0]).toBe('QLeaf::setText'),
);

test('the order of the classes does not change the index', () => {
  expect(indexOf(classes.toReversed())).toEqual(indexOf(classes));
});

test('no query throws or exceeds the limit', () => {
  const piece = fc.oneof(
    fc.constantFrom('QLeaf', 'operator', '::', '.', ' ', '(', '_', '\0'),
    fc.string({ unit: 'binary', maxLength: 3 }),
  );
  fc.assert(
    fc.property(fc.array(piece), (pieces) => search(catalog, pieces.join(''), { limit: 3 }).length <= 3),
    { seed: 1, numRuns: 500 },
  );
});
