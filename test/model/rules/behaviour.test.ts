import { expect, test } from 'vitest';
import { cpp, modelOf, rowOf } from '../api.ts';
import { told } from './support.ts';

function having(rule: string, values: string[], behaviour?: object) {
  const model = modelOf(cpp('qt5', { QThing: ['void f()'] }), cpp('qt6', { QThing: ['void f()'] }));
  const columns = ['qt5', 'qt6'];
  const groups = values.map((value, index) => ({ value, columns: [columns[index]] }));
  rowOf(model, 'QThing::f').differences.push({ rule, columns, groups, message: 'It differs.', behaviour });
  return model;
}

test('a behaviour is a warning, unless the code already fails in the source', () => {
  const model = having('behaviour', ['1', 'crashes'], { title: 'Halving', observations: [] });
  expect(told(model, 'qt5', 'qt6', 'behaviour')).toEqual(['warning: Halving: it gives 1 in Qt 5 and crashes in Qt 6.']);
  expect(told(model, 'qt6', 'qt5', 'behaviour')).toEqual(['info: Halving: it crashes in Qt 6 and gives 1 in Qt 5.']);
});

test.each([
  [undefined, 'info: It differs.'],
  [{ title: 'Rounding' }, 'info: Rounding: up in the docs of Qt 5; down in the docs of Qt 6.'],
])('a documented difference with %j', (behaviour, expected) => {
  const model = having('documented-behaviour', ['up', 'down'], behaviour);
  expect(told(model, 'qt5', 'qt6', 'documented-behaviour')).toEqual([expected]);
});
