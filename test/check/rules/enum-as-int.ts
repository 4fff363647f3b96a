import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['Qt.ItemDataRole.UserRole + 1, Qt.WindowType.Tool | Qt.WindowType.Popup'],
    unsafe: [
      [
        'a = None\nif b: a = QCheckBox().checkState()\na == 2',
        'warning behaviour Qt::CheckState',
        'a = None\nif b: a = QCheckBox().checkState()\na.value == 2',
      ],
    ],
    invalid: [
      [
        'int(make() & Qt.MouseButton.LeftButton)',
        'error behaviour Qt::MouseButton',
        '(make() & Qt.MouseButton.LeftButton).value',
      ],
      [
        'int(Qt.ShiftModifier)',
        'error behaviour Qt::KeyboardModifier; error enum-scoping Qt::ShiftModifier',
        'Qt.KeyboardModifier.ShiftModifier.value',
      ],
      [
        'int(QApplication.mouseButtons() & Qt.MouseButton.LeftButton)',
        'error behaviour Qt::MouseButtons',
        '(QApplication.mouseButtons() & Qt.MouseButton.LeftButton).value',
      ],
      ['QCheckBox().checkState() == 2', 'warning behaviour Qt::CheckState', 'QCheckBox().checkState().value == 2'],
      [
        'QTimeLine().stateChanged.connect(lambda state: state > 1)',
        'error behaviour QTimeLine::State',
        'QTimeLine().stateChanged.connect(lambda state: state.value > 1)',
      ],
      [
        'Qt.MouseButton.LeftButton + Qt.MouseButton.RightButton',
        'error behaviour Qt::MouseButton',
        'Qt.MouseButton.LeftButton | Qt.MouseButton.RightButton',
      ],
    ],
  },
] satisfies Table[];
