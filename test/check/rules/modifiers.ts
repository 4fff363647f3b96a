import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['Qt.Modifier.CTRL | Qt.Key.Key_A, QApplication.keyboardModifiers() & Qt.KeyboardModifier.AltModifier'],
    invalid: [
      [
        'make().modifiers() == Qt.CTRL',
        'warning behaviour Qt::Modifier',
        'make().modifiers() == Qt.KeyboardModifier.ControlModifier',
      ],
      [
        'Qt.Modifier.CTRL + Qt.Modifier.ALT + Qt.Key.Key_A',
        'error behaviour Qt::Modifier; error behaviour Qt::Modifier',
        'Qt.Modifier.CTRL | Qt.Modifier.ALT | Qt.Key.Key_A',
      ],
      [
        'QApplication.keyboardModifiers() & Qt.SHIFT',
        'error behaviour Qt::KeyboardModifiers',
        'QApplication.keyboardModifiers() & Qt.KeyboardModifier.ShiftModifier',
      ],
    ],
    unsafe: [
      ['held() & Qt.Modifier.ALT', 'warning behaviour Qt::Modifier', 'held() & Qt.KeyboardModifier.AltModifier'],
    ],
  },
  { route: ['pyqt5', 'pyside6'], valid: ['Qt.CTRL + Qt.Key_A'] },
] satisfies Table[];
