import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readQuestion } from '../../src/search/question.ts';

const first = (text: string) => readQuestion(text).paste?.mentions[0];

test.each([
  ["AttributeError: 'Kite' object has no attribute 'fly'", { owner: 'Kite', name: 'fly' }, 'python', 'missing'],
  [
    "  kite.fly(1.5)\nTypeError: fly(self, a0: int): argument 1 has unexpected type 'float'",
    { receiver: 'kite', name: 'fly' },
    'python',
    'arguments',
  ],
  [
    "DeprecationWarning: Function: 'QKite.fly() const' is marked as deprecated",
    { owner: 'QKite', name: 'fly' },
    'python',
    'deprecated',
  ],
  [
    'a.cpp:1:2: error: ‘const class QKite<int>’ has no member named ‘fly’; did you mean ‘flop’?',
    { owner: 'QKite', name: 'fly' },
    'cpp',
    'missing',
  ],
  ['a.cpp(3): error C2039: "fly" ist kein Member von "QKite".', { owner: 'QKite', name: 'fly' }, 'cpp', 'missing'],
  [
    'a.cpp:1:2: warning: ‘int QKite::fly() const’ is deprecated: Use soar',
    { owner: 'QKite', name: 'fly' },
    'cpp',
    'deprecated',
  ],
  [
    'error: cannot find symbol   symbol: method fly()   location: variable k of type QKite',
    { owner: 'QKite', name: 'fly' },
    'java',
    'missing',
  ],
  [
    'error[E0599]: no method named `fly` found for struct `QBox<QKite>`',
    { owner: 'QKite', name: 'fly' },
    'rust',
    'missing',
  ],
])('reads %s', (text, mention, language, failure) => {
  expect(readQuestion(text).paste).toMatchObject({ mentions: [mention], language, failure });
});

test("of chained tracebacks the last counts, and of a compiler's errors the first", () => {
  const traceback = (name: string) => `Traceback (most recent call last):\nNameError: name '${name}' is not defined\n`;
  expect(first(traceback('one') + traceback('two'))?.name).toBe('two');
  expect(first("error: unknown type name 'QOne'\nerror: no member named 'two' in 'QTwo'")?.name).toBe('QOne');
  expect(first(`${'  File "a.py", line 1, in f\n'.repeat(5000)}${traceback('late')}`)?.name).toBe('late');
});

test.each([
  ['sys.exit(kite.fly("a.b()"))', { receiver: 'kite', name: 'fly' }],
  ['QString s = ui->kite->fly(); // tail.wag()', { receiver: 'kite', name: 'fly' }],
  ['self.kite.landed.connect(self.done)', { receiver: 'kite', name: 'landed' }],
  ['connect(kite, &QKite::landed, this, &A::b);', { owner: 'QKite', name: 'landed' }],
  ['from PyQt6.QtGui import (QKite as K, QTail)', { owner: 'PyQt6.QtGui', name: 'QKite' }],
  ['#include <QtGui/qkite.h>', { name: 'qkite' }],
  ['https://docs.example/a/qkite-tail-obsolete.html#wag-2', { owner: 'qkite.tail', name: 'wag' }],
  ['docs.example/QKite.html#PySide6.QtGui.QKite', { name: 'QKite' }],
])('%s is about %o', (text, mention) => expect(first(text)).toEqual(mention));

test("a binding's name is taken out of the words, but not out of a package", () => {
  expect(readQuestion('QKite in PyQt6?')).toMatchObject({ named: [['pyqt6']], names: ['QKite in', 'QKite'] });
  expect(readQuestion('PyQt6.QtGui.QKite')).toMatchObject({ named: [], traced: 'pyqt6' });
  expect(readQuestion('qt5 to qt6')).toMatchObject({ named: [['qt5'], ['qt6']], names: [] });
});

test('no paste throws', () => {
  const piece = fc.constantFrom(
    "'",
    '(',
    ')',
    '.',
    '::',
    '\n',
    ' ',
    'error: ',
    'TypeError: ',
    'has no attribute ',
    'QKite',
    '#',
    'http://',
    '<',
    '$',
  );
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 60 }), (pieces) => Array.isArray(readQuestion(pieces.join('')).words)),
    { seed: 1, numRuns: 1000 },
  );
});
