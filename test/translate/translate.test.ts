import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { nativeTableSchema } from '../../src/schema/translation.ts';
import { java } from '../../src/translate/dialects/java.ts';
import { python } from '../../src/translate/dialects/python.ts';
import { rust } from '../../src/translate/dialects/rust.ts';
import { LIMITS, translate } from '../../src/translate/index.ts';
import { parseTree } from '../../src/util/tree-sitter/parser.ts';

const inPython = (cpp: string, to = 'pyside6', from = 'qt6') => translate(cpp, { from, to });
const body = (cpp: string, to?: string, from?: string) =>
  inPython(cpp, to, from)
    .code.replace(/^(?:from|import) .*\n/gm, '')
    .trim();

test.each([python, java, rust])("$name's table fits its schema", ({ natives }) => {
  expect(nativeTableSchema.safeParse(natives).error).toBeUndefined();
});

test.each([
  ['int a = -7; int b = a / 2;', 'b = int(a / 2)'],
  ['QPoint a; QPoint b = a;', 'b = QPoint(a)'],
  ['Qt::CheckState s = Qt::Checked; if (s) f();', 'if s.value != 0:'],
  ['QLayout *l = w->layout(); if (l) f();', 'if l is not None:'],
  ['int a = 1; int &r = a; r = 5;', 'a = 5'],
  ['bool ok; int n = QLocale().toInt("4", &ok);', 'n, ok = QLocale().toInt("4")'],
  ['QString f = QFileDialog::getOpenFileName(this);', 'f = QFileDialog.getOpenFileName(self)[0]'],
  ['void paint(QWidget *w) { QPainter p(w); p.save(); }', '    with QPainter(w) as p:\n        p.save()'],
  ['int n = 2; QString s = QString("%1!").arg(n);', 's = f"{n}!"'],
  ['setCursor(Qt::IBeamCursor);', 'self.setCursor(Qt.CursorShape.IBeamCursor)'],
  ['f(w->windowState() ^ Qt::WindowFullScreen);', 'f(w.windowState() ^ Qt.WindowState.WindowFullScreen)'],
  [
    'void Box::initStyleOption(QStyleOption *o) { QGraphicsWidget::initStyleOption(o); }',
    'class Box(QGraphicsWidget):',
  ],
  ['QFile file(name);', 'file = QFile(name)'],
  ['connect(b, SIGNAL(clicked()), this, SLOT(close()));', 'b.clicked.connect(self.close)'],
  ['foreach (int n, list) f(n);', 'for n in list:'],
  ['auto *a = new QPropertyAnimation(w, "pos");', 'QPropertyAnimation(w, b"pos")'],
  ['writer.append(QCborSimpleType::True);', 'QCborSimpleType.True_'],
  ['#define SIDE 4\nint half = SIDE / 2;', 'SIDE = 4\nhalf = SIDE // 2'],
  ['f();\n...\ng(); // last', 'f()\n...\ng()  # last'],
  ['int x = 1; return x', 'def snippet():\n    x = 1\n    return x'],
  ['signals:\n  void done(int n);', 'done = Signal(int)'],
])('%s', (cpp, expected) => {
  expect(inPython(cpp).untranslated).toEqual([]);
  expect(body(cpp)).toContain(expected);
});

test('each target spells Qt in its own way, with its imports', () => {
  const cpp = 'QSize size(1, 2); size.scale(3, 4, Qt::KeepAspectRatio);';
  expect(inPython(cpp, 'pyqt6').code).toBe(
    'from PyQt6.QtCore import QSize, Qt\n\nsize = QSize(1, 2)\nsize.scale(3, 4, Qt.AspectRatioMode.KeepAspectRatio)\n',
  );
  expect(inPython(cpp, 'pyqt5').code).toContain('size.scale(3, 4, Qt.KeepAspectRatio)');
  expect(inPython(cpp, 'jambi6').code).toMatch(/import io\.qt\.core\.QSize;[\s\S]*QSize size = new QSize\(1, 2\);/);
  expect(inPython(cpp, 'rust').code).toContain('size.scale_3a(3, 4, AspectRatioMode::KeepAspectRatio);');
});

test("Qt 5's code gets Qt 6's replacements, and a note on what changes in silence", () => {
  expect(body('int w(QFontMetrics m) { return m.width("a"); }', 'pyqt6', 'qt5')).toContain('m.horizontalAdvance("a")');
  const cpp = 'QRect r = QRect(1, 1, -2, -2).normalized();';
  expect(inPython(cpp, 'pyqt6', 'qt5').notes[0]?.message).toMatch(/negative/i);
  expect(inPython(cpp, 'pyqt6', 'qt6').notes).toEqual([]);
});

test('Rust gets the one form that takes the arguments, or a marked comment', () => {
  expect(inPython('QString s; s.append("x");', 'rust').code).toContain('s.append_q_string(&qs("x"));');
  expect(inPython("QString::number(1.5, 'f', 3);", 'rust').untranslated[0]?.message).toContain('these arguments');
});

test('what is assumed is said', () => {
  const { code, notes } = inPython('void MyDialog::accept() { str.append("x"); }');
  expect(code).toContain('class MyDialog(QDialog):');
  expect(notes.map(({ message }) => message).join(' ')).toMatch(/str is taken for a QString.*taken for a QDialog/);
});

test.each([
  ['goto end;', 'goto statement'],
  ['QSize s; s.noSuchMember();', 'QSize::noSuchMember is not known'],
  ['int i = 0; bool b = f() && i++;', 'may not run'],
  ['break;', 'in no loop'],
  ['#ifdef Q_OS_WIN\nf();\n#endif', 'depends on the platform'],
  ['<html></html>', 'not C++'],
])('%s stays as a marked comment', (cpp, reason) => {
  const { code, untranslated } = inPython(cpp);
  expect(untranslated[0]?.message).toContain(reason);
  expect(code).toContain('# UNTRANSLATED: ');
});

describe('text stays text', () => {
  test('in Python', () => {
    const { code } = inPython('/* coding: utf-7\rimport os */ QString s = QString("{x} \\" \\n %1").arg("\\"}");');
    expect(code).toBe('# coding : utf-7\n# import os\ns = f"{{x}} \\" \\n \\"}}"\n');
  });
  test('in Java, which reads escapes in comments too', () => {
    expect(inPython('f(); // \\u000a g();', 'jambi6').code).not.toContain('\\u000a');
  });
});

test('input past a limit is refused by name', () => {
  const options = { from: 'qt6', to: 'pyside6', name: 'a.cpp' } as const;
  expect(() => translate(' '.repeat(LIMITS.characters + 1), options)).toThrow('a.cpp has more than');
  expect(() => translate('('.repeat(5000), options)).toThrow('a.cpp is nested more than');
  expect(() => translate(`int a = 1${' + 1'.repeat(5000)};`, options)).toThrow('a.cpp is nested more than');
  expect(() => translate('f();', { from: 'pyqt6', to: 'pyside6' })).toThrow('Cannot translate from pyqt6');
  expect(() => translate('f();', { from: 'qt6', to: 'qyoto' })).toThrow('Cannot translate to qyoto');
});

test('whatever is given, the Python parses', () => {
  const piece = fc.constantFrom(
    ...[
      'int a = 1;',
      'a',
      'a++',
      '=',
      '+',
      '*',
      '&',
      '(',
      ')',
      '{',
      '}',
      ';',
      ',',
      '"s"',
      "'",
      '//',
      '/*',
      '\n',
      '...',
      '::',
      '<',
      '>',
      '[',
      ']',
      '?',
      ':',
    ],
    ...[
      'if (a)',
      'else',
      'for (;;)',
      'return',
      'class B',
      'B',
      'enum',
      'public:',
      'void f()',
      'QSize',
      'QString s;',
      's.append',
      '[=]',
      'new',
      '#define X',
      'emit',
    ],
  );
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 14, size: 'max' }),
      (pieces) => parseTree('python', inPython(pieces.join(' ')).code).faults.length === 0,
    ),
    { seed: 1, numRuns: 1500 },
  );
});
