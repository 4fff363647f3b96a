import { expect, it } from 'vitest';
import { BINDINGS } from '../../src/bindings/index.ts';
import { openBundledModel } from '../../src/model/bundled.ts';
import { COLUMN_IDS } from '../../src/schema/columns.ts';

const model = openBundledModel();

function rowOf(key: string) {
  const row = model.entry(key.slice(0, key.indexOf('::')))?.members.find((each) => each.key === key);
  if (!row) throw new Error(`no row ${key}`);
  return row;
}

it('has QSizeF in all thirteen columns', () => {
  const { columns } = model.entry('QSizeF')!;
  expect(COLUMN_IDS.filter((id) => columns[id]?.status === 'present')).toEqual([...COLUMN_IDS]);
});

it.each([
  ['jambi4', '4.5.2'],
  ['qyoto', '4.0.5'],
])('takes QSizeF of %s from the pages of %s, and other classes from its listing', (column, release) => {
  expect(model.entry('QSizeF')!.columns[column]?.release).toBe(release);
  expect(model.entry('QSize')!.columns[column]?.status).toBe('present');
});

it.each([
  ['qyoto', 'QSizeF::width', 'Width'],
  ['qyoto', 'QSizeF::setWidth', 'Width'],
  ['qyoto', 'QAbstractButton::isChecked', 'Checked'],
  ['qyoto', 'QAbstractButton::clicked', 'Clicked'],
  ['jambi4', 'Qt::DisplayRole', 'ItemDataRole.DisplayRole'],
  ['jambi4', 'QSizeF::operator+=', 'add'],
  ['jambi4', 'QSizeF::operator+', ''],
  ['jambi6', 'QSizeF::operator+=', 'add'],
  ['jambi6', 'QSizeF::operator+', 'plus'],
  ['jambi6', 'Qt::DisplayRole', 'ItemDataRole.DisplayRole'],
  ['rust', 'QRect::moveTo', 'move_to_1a move_to_2a'],
  ['rust', 'Qt::endl', 'endl'],
])('in %s, %s is %j', (column, key, names) => {
  expect(rowOf(key).columns[column]?.names.toSorted().join(' ')).toBe(names);
});

it.each([
  ['QRect::contains', 'contains_2_int', 'int, int'],
  ['QRect::contains', 'contains_2_int_bool', 'int, int, bool'],
  ['QRect::contains', 'contains_q_point', 'const QPoint &, bool'],
  ['QRect::QRect', 'from_4_int', 'int, int, int, int'],
  ['QRect::QRect', 'from_q_point_q_size', 'const QPoint &, const QSize &'],
])("Rust's overload of %s, %s, sits with (%s)", (key, name, types) => {
  const { columns, overloads } = rowOf(key);
  const position = columns.rust!.forms.findIndex(({ member }) => member.name === name);
  const partners = overloads.filter((overload) => overload.rust?.includes(position)).flatMap(({ qt5 = [] }) => qt5);
  const parameters = partners.map((index) => columns.qt5!.forms[index]!.member.params!.map(({ type }) => type));
  expect(parameters.map((list) => list.join(', '))).toEqual([types]);
});

it.each(['jambi4', 'jambi6', 'qyoto', 'rust'] as const)('has a row for each example of a %s convention', (column) => {
  const shown = BINDINGS[column].conventions.filter(({ example }) => rowOf(example).columns[column] !== undefined);
  expect(shown).toEqual(BINDINGS[column].conventions);
});
