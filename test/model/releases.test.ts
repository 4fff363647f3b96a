import { expect, test } from 'vitest';
import { compare } from '../../src/model/assemble.ts';
import { cpp, port, python } from './api.ts';

function releases(base: string, before: string[], after: string[]) {
  const stubs = (signatures: string[]) =>
    python(
      'pyside6',
      `class QThing(${base}):\n${['kept(self)', ...signatures].map((each) => `    def ${each}: ...`).join('\n')}`,
    );
  return compare([
    { id: 'pyside6-1.0', snapshot: stubs(before) },
    { id: 'pyside6-2.0', snapshot: stubs(after) },
    { id: 'docs', snapshot: cpp('qt6', { QObject: ['void deleteLater()'] }), hidden: true },
  ]);
}

test.each<[string, string, string[], string[], string[]]>([
  ['a method is lost above a base that C++ has', 'QObject', ['f(self)'], [], ['error absent QThing::f']],
  ['an override of that base is lost', 'QObject', ['deleteLater(self)'], [], []],
  ['a method is lost above a base that nobody has', 'QUnread', ['f(self)'], [], []],
  ['a result is lost', 'QObject', ['f(self) -> int'], ['f(self) -> None'], ['warning result-type QThing::f']],
  [
    'an undeclared class changes',
    'QObject',
    ['f(self) -> QKite'],
    ['f(self) -> QBall'],
    ['warning result-type QThing::f'],
  ],
  ['a type variable is renamed', 'QObject', ['f(self) -> T'], ['f(self) -> Element'], []],
])('between two releases of one module, %s', (_, base, before, after, expected) => {
  expect(port(releases(base, before, after), 'pyside6-1.0', 'pyside6-2.0')).toEqual(expected);
});
