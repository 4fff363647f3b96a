import { describe, expect, test } from 'vitest';
import { forQt, VALUE_CLASSES } from '../../src/reference/index.ts';
import type { Member } from '../../src/schema/snapshot.ts';
import { readBundledSnapshot } from '../../src/store/bundled.ts';
import { FURTHER_ROWS, ROWS, type Row, rowsOf } from '../../tools/oracle/rows.ts';

const NOT_PORTABLE = /^~|^(to|from)(CG|DOM)|^operator QVariant$/;

function isPortable({ name, params, qualifiers }: Member) {
  return params !== undefined && !NOT_PORTABLE.test(name) && !qualifiers?.includes('compat');
}

function plainType(type: string) {
  return type
    .replace(/^const int \*$/, 'int[]')
    .replace(/const |[ &]/g, '')
    .replace(/^double$/, 'qreal')
    .replace(/^Q(?:Vector|List)<(\w+)>$/, '$1[]');
}

/** One list of types for each way to call the member, with its receiver, as an operator writes them. */
function callsOf(owner: string, { name, kind, params = [], qualifiers = [] }: Member) {
  const types = params.flatMap(({ type, passing }) => (passing === 'variadic' ? ['int', 'int'] : plainType(type!)));
  const optional = params.filter((parameter) => parameter.default !== undefined).length;
  const hasReceiver = kind !== 'constructor' && !qualifiers.includes('static') && !qualifiers.includes('free');
  const operands = hasReceiver ? [owner, ...types] : types;
  return Array.from(
    { length: optional + 1 },
    (_, dropped) => `${name}(${operands.slice(0, operands.length - dropped)})`,
  );
}

function callOf({ name, form, operands }: Row) {
  const types = operands.map(({ type }) => plainType(type));
  return `${name}(${form === 'reflected' ? types.reverse() : form === 'assigned' ? types.slice(0, 1) : types})`;
}

describe.each(['qt4', 'qt5', 'qt6'] as const)('against the docs of %s', (column) => {
  const snapshot = readBundledSnapshot(column);
  const qt = forQt(snapshot.version);
  const classes = snapshot.classes.filter(({ name }) => (VALUE_CLASSES as string[]).includes(name));
  const rows = rowsOf(qt.version);

  test('every portable overload is declared, and so has cases', () => {
    const documented = classes.flatMap(({ name, members }) =>
      members.filter(isPortable).flatMap((member) => callsOf(name, member)),
    );
    const declared = new Set(rows.map(callOf));
    expect(documented.length).toBeGreaterThan(350);
    expect(documented.filter((call) => !declared.has(call))).toEqual([]);
  });

  test('no name is offered that the docs lack, but for those of the list class', () => {
    const documented = new Set(
      classes.flatMap(({ name, members }) => members.map((member) => `${name}::${member.name}`)),
    );
    const invented = rows.filter(
      ({ owner, name, parameters }) =>
        !documented.has(`${owner}::${name}`) &&
        !owner.startsWith('QPolygon') &&
        name !== 'operator=' &&
        !(owner === 'QPointF' && parameters[0]?.type === 'qreal' && /^q[A-Z]/.test(name)),
    );
    expect(invented.map(({ id }) => id)).toEqual([]);
  });

  test('no name beyond geometry is offered that the docs lack', () => {
    const isDocumented = ({ owner, name }: Row) =>
      name === 'operator=' ||
      snapshot.classes.find((entry) => entry.name === owner)?.members.some((member) => member.name === name);
    const invented = rowsOf(qt.version, FURTHER_ROWS).filter((row) => !isDocumented(row));
    expect(invented.map(({ id }) => id)).toEqual([]);
  });

  test('every enum value is there', () => {
    const values = classes.flatMap(({ name, members }) =>
      members.filter(({ kind }) => kind === 'enum-value').map((member) => [name, member] as const),
    );
    expect(values.length).toBeGreaterThan(0);
    for (const [owner, { name, value }] of values) expect(qt[owner][name]).toBe(Number(value));
  });
});

test('each row has an id of its own', () => {
  expect(new Set(ROWS.map(({ id }) => id)).size).toBe(ROWS.length);
});
