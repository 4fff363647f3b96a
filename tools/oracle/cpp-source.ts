import type { Parameter } from '../../src/reference/overloads.ts';
import { baseType, isScalar } from './operands.ts';
import { hasReceiver, observedOperands, type Row } from './rows.ts';

/** The generated half of the C++ driver: a function for each row. */
export function driverSource(rows: readonly Row[]): string {
  const functions = rows.map((row, position) => `static void row${position}() { ${statements(row).join(' ')} }`);
  const table = `static void (*const rows[])() = {${rows.map((_, position) => `row${position}`).join(', ')}};`;
  return ['#include "driver.hpp"', ...functions, table, 'static void run(int row) { rows[row](); }', ''].join('\n');
}

function statements(row: Row): string[] {
  return [
    ...row.operands.map(({ type }, index) => declaration(type, `v${index}`)),
    // Qt 6's `insert` returns an iterator, which has no counterpart.
    row.name === 'insert' ? `${call(row)};` : `(${call(row)}), Shown();`,
    ...observedOperands(row).map((index) => `show(v${index});`),
  ];
}

function declaration(type: string, name: string): string {
  if (type === 'QDataStream&') return `Stream ${name};`;
  if (isScalar(type)) return `auto ${name} = ${baseType(type)}(${type.includes('::') ? 'int' : ''}(next()[0]));`;
  const container = type === 'int[]' ? 'std::vector<int>' : `QVector<${type.slice(0, -2)}>`;
  return `auto ${name} = take<${type.endsWith('[]') ? container : baseType(type)}>();`;
}

function argument({ type }: Parameter, index: number): string {
  if (type === 'QDataStream&') return `v${index}.stream`;
  if (type === 'int[]') return `v${index}.data()`;
  return type.endsWith('*') ? `&v${index}` : `v${index}`;
}

function call({ owner, form, name, operands }: Row): string {
  const list = operands
    .map(argument)
    .slice(hasReceiver(form) ? 1 : 0)
    .join(', ');
  const symbol = /^operator(.+)/.exec(name)?.[1];
  if (form === 'constructor' || form === 'free') return `${name}(${list})`;
  if (form === 'static') return `${owner}::${name}(${list})`;
  if (form === 'assigned') return `v0.${name}() = ${list}`;
  if (form === 'reflected') return `${list} ${symbol} v0`;
  if (symbol === '[]') return `v0[${list}]`;
  if (symbol) return list ? `v0 ${symbol} ${list}` : `${symbol}v0`;
  return `v0.${name}(${list})`;
}
