import { expect, it } from 'vitest';
import { parseRustDeclaration as parse } from '../../scraper/signatures/rust.ts';
import { rust } from '../../src/bindings/rust.ts';
import type { ApiClass } from '../../src/schema/snapshot.ts';
import { rowOf } from '../model/api.ts';
import { comparer } from './native.ts';

const compare = comparer({ binding: 'rust', cppColumn: 'qt5', parse });

it.each([
  ['void moveTo(int x, int y)', 'fn move_to_2a(&self, x: c_int, y: c_int)', 'moveTo'],
  ['void tie(int x, int y, bool fast)', 'fn tie_2_int_bool(&self, x: c_int, y: c_int, fast: bool)', 'tie'],
  ['void tie(const QKite &other)', 'fn tie_q_kite(&self, other: impl CastInto<Ref<QKite>>)', 'tie'],
  ['QKite *leader()', 'fn leader_mut(&mut self) -> MutPtr<QKite>', 'leader'],
  ['int type()', 'fn type_(&self) -> c_int', 'type'],
  ['qreal toUTF8Size()', 'fn to_u_t_f8_size(&self) -> c_double', 'toUTF8Size'],
  ['QKite(int a, int b)', 'fn from_2_int(a: c_int, b: c_int) -> CppBox<QKite>', 'QKite'],
  ['QKite &operator+=(int n)', 'fn add_assign(&self, n: c_int) -> Ref<QKite>', 'operator+='],
  ['operator QVariant()', 'fn to_q_variant(&self) -> CppBox<QVariant>', 'operator QVariant'],
  ['void tie(GLboolean fast)', 'fn tie(&self, fast: c_uchar)', 'tie'],
  ['int tails', 'fn set_tails(&self, value: c_int)', 'tails'],
])('%s is served by %s, with no difference', (cpp, native, name) => {
  const { names, differences } = compare({ QKite: [cpp] }, { QKite: [native] });
  expect(names).toEqual({ [`QKite::${name}`]: parse(native)!.name });
  expect(differences).toEqual([]);
});

it('does not take a word of the C++ name for a suffix', () => {
  const { names } = compare(
    { QKite: ['void set(int n)', 'void setInt(int n)'] },
    { QKite: ['fn set_int(&self, n: c_int)'] },
  );
  expect(names).toEqual({ 'QKite::set': 'absent', 'QKite::setInt': 'set_int' });
});

it('lets a hint overrule the conventions', () => {
  const { names } = compare(
    { QKite: ['bool tryTie()', 'bool try_tie()'] },
    { QKite: ['fn try_tie(&self) -> bool // bool QKite::try_tie()'] },
  );
  expect(names).toEqual({ 'QKite::tryTie': 'absent', 'QKite::try_tie': 'try_tie' });
});

it('derives `!=`, and does not compare the handles of signals and slots', () => {
  const { names, differences } = compare(
    {
      QKite: ['bool operator==(const QKite &k)', 'bool operator!=(const QKite &k)', 'void rose(int m)', 'void land()'],
    },
    {
      QKite: [
        ['fn eq(&self, k: &Ref<QKite>) -> bool', { implements: 'PartialEq<Ref<QKite>>' }],
        'fn rose(&self) -> Signal<(c_int,)>',
        'fn land(&self)',
        'fn slot_land(&self) -> Receiver<()>',
      ],
    },
  );
  expect(names).toMatchObject({ 'QKite::operator!=': 'eq', 'QKite::rose': 'rose', 'QKite::land': 'land slot_land' });
  expect(differences).toEqual([]);
});

it("gives enum values back their underscores, and knows the crates' own helpers", () => {
  const { names, model } = compare(
    { QKite: ['enum Shape { Shape_Box }'] },
    { QKite: [['const ShapeBox: Shape', { kind: 'enum-value', enum: 'Shape' }], 'fn to_std_string(&self) -> String'] },
  );
  expect(names['QKite::Shape_Box']).toMatch(/ShapeBox$/);
  expect(rowOf(model, 'QKite::to_std_string').origin).toBe('binding-only');
});

it.each<[Partial<ApiClass>, string | undefined]>([
  [{ name: 'QMatrix4X4', wraps: 'QMatrix4x4' }, 'QMatrix4x4'],
  [{ name: 'QListOfInt', wraps: 'QList<int>' }, 'QList'],
  [{ name: 'QListOfQKite', wraps: 'QList<QKite>' }, undefined],
  [{ name: 'QListOfQKite' }, 'QList'],
  [{ name: 'QFutureOf', wraps: 'QFuture<void>' }, 'QFuture'],
  [{ name: 'QTextStreamFunctions' }, 'Qt'],
  [{ name: 'SlotOfInt' }, undefined],
])('the struct %j has the key %j', (native, key) => {
  expect(rust.classKey({ name: '', module: 'QtCore', ...native })).toBe(key);
});

it('links to the page and anchor that rustdoc gives an item', () => {
  const owner = { name: 'QKite', module: 'QtGui', package: 'qt_gui', members: [] };
  const root = 'https://docs.rs/qt_gui/0.5.0/qt_gui';
  expect(rust.docUrl(owner, { name: 'fly', kind: 'method' }, '0.5.0')).toBe(`${root}/struct.QKite.html#method.fly`);
  expect(
    rust.docUrl(owner, { name: 'Box', kind: 'enum-value', page: 'qt_gui/q_kite/struct.Shape.html' }, '0.5.0'),
  ).toBe(`${root}/q_kite/struct.Shape.html#associatedconstant.Box`);
  expect(rust.docUrl(owner, undefined, 'unknown')).toContain('/qt_gui/latest/');
});
