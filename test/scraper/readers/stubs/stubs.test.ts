import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { stubReader } from '../../../../scraper/readers/stubs/index.ts';
import { UserError } from '../../../../src/schema/errors.ts';

const read = (text, path = 'QtToys.pyi') => stubReader.read({ path, text })!;
const classOf = (text, name) => read(text).classes.find((record) => record.name === name)!;
const membersOf = (body) => classOf(`class QTop:\n${body.replace(/^/gm, '    ')}\n`, 'QTop').members;
const scoped = { qualifiers: ['scoped'] };

const SAMPLE = `import PySide6.QtToys

class QTop(PySide6.QtCore.QObject):
    spun                     : typing.ClassVar[Signal] = ... # spun(); spun(QMap<int,int>,bool)

    class Part(Shiboken.Object):
        weight               : float = ...

    @typing.overload
    def __init__(self, /) -> None: ...
    @typing.overload
    def __init__(self, size: int, /, *, name: str = ...) -> None: ...
    @staticmethod
    def best() -> 'QTop': ...

class QYoyo(QtToys.QTop, QTop.Part):
    def __iadd__(self, turns: int) -> QYoyo: ...

def qSpin(top: QTop) -> bool: ...
`;

describe('classes and functions', () => {
  it('gives a record for each class, nested class and module', () => {
    const { classes, listsModules, unparsed } = read(SAMPLE);
    expect(classes.map(({ name, kind, bases }) => [name, kind, bases])).toEqual([
      ['QtToys', 'module', undefined],
      ['QTop', undefined, ['QObject']],
      ['QTop.Part', undefined, ['Shiboken.Object']],
      ['QYoyo', undefined, ['QTop', 'QTop.Part']],
    ]);
    expect([listsModules, unparsed]).toEqual([['QtToys'], []]);
  });

  it('gives a member for each overload', () => {
    expect(classOf(SAMPLE, 'QTop').members).toEqual([
      { name: 'spun', kind: 'signal', params: [] },
      { name: 'spun', kind: 'signal', params: [{ type: 'QMap<int,int>' }, { type: 'bool' }] },
      { name: '__init__', kind: 'constructor', params: [] },
      {
        name: '__init__',
        kind: 'constructor',
        params: [
          { name: 'size', type: 'int', passing: 'positional-only' },
          { name: 'name', type: 'str', default: '...', passing: 'keyword-only' },
        ],
      },
      { name: 'best', kind: 'method', params: [], result: "'QTop'", qualifiers: ['static'] },
    ]);
  });

  it('reads a function the same whether or not it is on one line', () => {
    const spread = SAMPLE.replace(/(def \w+\()/g, '$1  # a (remark\n').replaceAll(': ...\n', ':\n            ...\n');
    expect(read(spread)).toEqual(read(SAMPLE));
  });

  it.each([
    ['a PyQt signal', 'spun: typing.ClassVar[QtCore.pyqtSignal]', [{ name: 'spun', kind: 'signal' }]],
    ['a field with a type comment', 'mass = ... # type: float', [{ name: 'mass', kind: 'field', result: 'float' }]],
    ['an alias', 'Turns = typing.List[int]', [{ name: 'Turns', kind: 'typedef', result: 'typing.List[int]' }]],
    [
      'a read-only property',
      '@property\ndef size(self) -> int: ...',
      [{ name: 'size', kind: 'property', result: 'int', qualifiers: ['readonly'] }],
    ],
    [
      'a property',
      '@property\ndef size(self) -> int: ...\n@size.setter\ndef size(self, n: int): ...',
      [{ name: 'size', kind: 'property', result: 'int' }],
    ],
    [
      'a deprecation',
      "@deprecated('old')\n@staticmethod\ndef f(): ...",
      [{ name: 'f', kind: 'method', params: [], qualifiers: ['static'], deprecated: true }],
    ],
    ['a docstring', 'def f(self):\n    """Spins."""', [{ name: 'f', kind: 'method', params: [], doc: 'Spins.' }]],
    ['a conditional', 'if sys.platform == "linux":\n    def f(self): ...', [{ name: 'f', kind: 'method', params: [] }]],
    [
      'a comment after a decorator',
      '@overload\n# def g(): ...\ndef f(self): ...',
      [{ name: 'f', kind: 'method', params: [] }],
    ],
    ['code in a docstring', '"""\ndef f(self): ...\n"""', []],
    [
      'names that Python reserves',
      'def from(self, in: int): ...',
      [{ name: 'from', kind: 'method', params: [{ name: 'in', type: 'int' }] }],
    ],
  ])('reads %s', (_, body, members) => expect(membersOf(body)).toEqual(members));

  it("sees through the class that holds PySide2's charts", () => {
    const text = 'class QtCharts:\n    class QTop(PySide2.QtCharts.QtCharts.QToy): ...\n';
    expect(stubReader.read({ path: 'PySide2/QtCharts.pyi', text })?.classes).toEqual([
      { name: 'QTop', module: 'QtCharts', bases: ['QToy'], members: [] },
    ]);
  });
});

describe('enums', () => {
  const value = { name: 'Left', kind: 'enum-value', enum: 'Way' };
  it.each([
    [
      'PySide6',
      'class Way(enum.Flag):\n    Left = 0x1',
      [
        { name: 'Way', kind: 'enum', implements: 'enum.Flag', ...scoped },
        { ...value, value: '0x1', ...scoped },
      ],
    ],
    [
      'PyQt6',
      'class Way(enum.Enum):\n    Left: QTop.Way',
      [
        { name: 'Way', kind: 'enum', implements: 'enum.Enum', ...scoped },
        { ...value, ...scoped },
      ],
    ],
    [
      'PyQt5',
      'class Way(int):\n    Left = ... # type: QTop.Way',
      [{ name: 'Way', kind: 'enum', implements: 'int' }, value],
    ],
    [
      'early PyQt5',
      "class Way(int): ...\nLeft = ... # type: 'QTop.Way'",
      [{ name: 'Way', kind: 'enum', implements: 'int' }, value],
    ],
    [
      'PySide2',
      'Left: QTop = ... # -0x1\nclass Way(object):\n    Left: QTop.Way = ... # -0x1',
      [
        { name: 'Way', kind: 'enum' },
        { ...value, value: '-0x1' },
      ],
    ],
    [
      'PySide2, scoped',
      'class Way(object):\n    Left: QTop.Way = ... # 0x1',
      [
        { name: 'Way', kind: 'enum', ...scoped },
        { ...value, value: '0x1', ...scoped },
      ],
    ],
    [
      'early PySide2',
      'Left: Way = ... # 0x1\nclass Way(object): ...',
      [
        { name: 'Way', kind: 'enum' },
        { ...value, value: '0x1' },
      ],
    ],
    ['PySide2, unnamed', 'Left: QTop = ... # 0x1', [{ name: 'Left', kind: 'enum-value', value: '0x1' }]],
    ['PySide2, flags', 'class Ways(object): ...', [{ name: 'Ways', kind: 'flags' }]],
  ])('reads those of %s', (_, body, members) => expect(membersOf(body)).toEqual(members));

  it('keeps the operators of a PyQt5 flags type in a record of its own', () => {
    const text = `class QTop:
    class Ways(sip.simplewrapper):
        def __init__(self, f: typing.Union['QTop.Ways', 'QTop.Way']) -> None: ...
        def __invert__(self) -> 'QTop.Ways': ...
        def __int__(self) -> int: ...`;
    expect(classOf(text, 'QTop').members).toEqual([{ name: 'Ways', kind: 'flags', enum: 'Way' }]);
    expect(classOf(text, 'QTop.Ways').members).toHaveLength(3);
  });
});

describe('binding and module', () => {
  it.each([
    ['QtToys.pyi', 'import PyQt5.sip', ['pyqt5'], 'QtToys'],
    ['copy.pyi', '# Module `PySide6.QtToys`\nimport PySide6.QtCore', ['pyside6'], 'QtToys'],
    [
      'copy.pyi',
      '# The PEP 484 type hints stub file for the QtToys module.\n# This file is part of PyQt6.',
      ['pyqt6'],
      'QtToys',
    ],
    ['PySide2-stubs/QtToys/__init__.pyi', '', ['pyside2'], 'QtToys'],
    ['toys.pyi', '', [], ''],
  ])('are told from %s with %j', (path, head, bindings, module) => {
    expect(read(`${head}\nclass QTop: ...\n`, path)).toMatchObject({ bindings, classes: [{ module }] });
  });

  it('leaves other stubs alone', () => {
    expect(stubReader.recognises({ path: 'json.pyi', text: 'def loads(s): ...' })).toBe(false);
    expect(read('class wrapper: ...', 'PyQt5/sip.pyi')).toBeUndefined();
  });
});

describe('damage', () => {
  it('marks the class with a syntax error as partial, and reads those after it whole', () => {
    const facts = read(SAMPLE.replace('def best()', 'def best(('));
    expect(facts.unparsed.join()).toContain('best');
    expect(facts.listsModules).toBeUndefined();
    expect(facts.classes.find(({ name }) => name === 'QTop')?.partial).toBeDefined();
    expect(facts.classes.at(-1)).toEqual(classOf(SAMPLE, 'QYoyo'));
  });

  it('refuses what is not Python, and classes nested without end', () => {
    expect(() => read('<<< $$$ >>>')).toThrow(UserError);
    const nested = Array.from({ length: 60 }, (_, depth) => `${' '.repeat(depth)}class QTop:\n`).join('');
    expect(() => read(`${nested}${' '.repeat(60)}pass`)).toThrow(/nested/);
  });

  it('gives only named classes and members, whatever is cut out or put in', () => {
    const place = fc.nat(SAMPLE.length);
    const insert = fc.constantFrom('', '(', '"""', '\n', 'class ', '\n@', ' = ', '\t');
    fc.assert(
      fc.property(place, fc.nat(30), insert, (at, length, text) => {
        for (const record of read(SAMPLE.slice(0, at) + text + SAMPLE.slice(at + length))?.classes ?? []) {
          expect([record, ...record.members].map(({ name }) => name).join(' ')).toMatch(/^[\w.]+(?: \w+)*$/);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
