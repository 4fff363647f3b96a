import { expect, test } from 'vitest';
import { onRoute } from './code.ts';

const { found, fixed, unchanged } = onRoute('pyqt5', 'pyqt6');
const attempt = (body: string, caught: string, handler: string) =>
  `try:\n    ${body}\nexcept ${caught}:\n    ${handler}`;
const LEFT = 'enum-scoping Qt::AlignLeft';

test.each([
  [
    'a choice of bindings',
    attempt('from PyQt6.QtGui import QAction', 'ImportError', 'from PyQt5.QtWidgets import QAction'),
    '',
  ],
  [
    'a fallback for the very name',
    attempt('a = Qt.AlignLeft', 'AttributeError', 'a = Qt.AlignmentFlag.AlignLeft'),
    `info ${LEFT}`,
  ],
  [
    'the old name as the fallback',
    attempt('a = Qt.AlignmentFlag.AlignLeft', 'AttributeError', 'a = Qt.AlignLeft'),
    `info ${LEFT}`,
  ],
  [
    'a fallback to another module',
    attempt('from PyQt5.QtWidgets import QAction', 'ImportError', 'from PyQt5.QtGui import QAction'),
    'info moved-module QAction',
  ],
  ['hasattr', 'd = QDialog()\nd.exec() if hasattr(d, "exec") else d.exec_()', 'info renamed QDialog::exec'],
  ['a test of the version', 'if QT_VERSION < 0x060000: QDialog().exec_()', 'warning renamed QDialog::exec'],
  ['an ignore comment', 'Qt.AlignLeft  # qt-rosetta: ignore', ''],
  ['one for the next line', '# qt-rosetta: ignore[absent, enum-scoping]\nQt.AlignLeft', ''],
  ['one for the file', 'Qt.AlignLeft\n# qt-rosetta: ignore-file[enum-scoping]', ''],
])('%s is left as it is', (title, code, findings) => {
  expect([found(code), fixed(code)]).toEqual([findings, title.startsWith('a choice') ? code : unchanged(code)]);
});

test.each([
  [
    'lazy initialisation, in the handler',
    attempt('self.a', 'AttributeError', 'self.a = Qt.AlignLeft'),
    `error ${LEFT}`,
  ],
  [
    'lazy initialisation, in the attempt',
    attempt('self.a.put(Qt.AlignLeft)', 'AttributeError', 'self.a = make()'),
    `error ${LEFT}`,
  ],
  ['a broad handler', attempt('a = Qt.AlignLeft', 'Exception', 'pass'), `error ${LEFT}`],
  [
    'a handler that gives up',
    attempt('from PyQt5.QtWidgets import QAction', 'ImportError', 'sys.exit(1)'),
    'error moved-module QAction',
  ],
  [
    'a handler that goes on without it',
    attempt('a = Qt.AlignLeft', '(KeyError, AttributeError)', 'pass'),
    `info ${LEFT}`,
  ],
  ['hasattr on something else', 'if hasattr(sys, "frozen"): Qt.AlignLeft', `error ${LEFT}`],
  ['an ignore comment for another rule', 'Qt.AlignLeft  # qt-rosetta: ignore[absent]', `error ${LEFT}`],
  ['an ignore comment in a string', 'Qt.AlignLeft, "# qt-rosetta: ignore"', `error ${LEFT}`],
])('%s is fixed', (_, code, findings) => {
  expect([found(code), found(fixed(code))]).toEqual([findings, '']);
});
