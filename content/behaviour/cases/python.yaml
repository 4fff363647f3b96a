# What only Python can say.

- id: empty-size
  on: QSize::__bool__
  pattern: truthiness
  python: bool(QSize(0, 0))
  code: QSize(0, 0).isValid()
- id: point-hash
  on: QPoint::qHash
  pattern: hashing
  python: hash(QPoint(1, 2)) == hash(QPoint(1, 2))
- id: size-by-keyword
  on: QSizeF::QSizeF
  pattern: keywords
  python: QSizeF(w=1, h=2)
  code: QSizeF(1, 2)
- id: dialog-directory
  on: QFileDialog::getOpenFileName
  pattern: keywords
  python: QTimer.singleShot(0, QApplication.closeAllWindows); QFileDialog.getOpenFileName(None, dir='.')
- id: cursor-mode
  on: QTextCursor::movePosition
  pattern: keywords
  python: text = QTextDocument('xyz'); cursor = QTextCursor(text); cursor.movePosition(QTextCursor.MoveOperation.End, mode=QTextCursor.MoveMode.KeepAnchor); cursor.selectedText()
- id: raw-data
  on: QByteArray::fromRawData
  pattern: bytes-argument
  python: data = QByteArray(b'xyz'); QByteArray.fromRawData(data).size()
- id: bytes-item
  on: QByteArray::operator[]
  title: An item of a byte array is bytes, where an item of Python’s bytes is an integer
  trap: true
  note: bytes
  python: QByteArray(b'ab')[0]
- id: scene-from-float-point
  on: QGraphicsView::mapToScene
  title: mapToScene takes a QPoint, and refuses the QPointF that Qt 6 events give
  note: int-geometry
  trap: true
  python: QGraphicsView().mapToScene(QPointF(2, 3))

# Floats for integers on widgets, which the sweep of the value classes does not reach

- id: widget-resize
  on: QWidget::resize
  pattern: float-for-int
  python: widget = QWidget(); widget.resize(301 / 2, 100); widget.size()
- id: widget-move
  on: QWidget::move
  pattern: float-for-int
  python: widget = QWidget(); widget.move(301 / 2, 100); widget.pos()
- id: widget-geometry
  on: QWidget::setGeometry
  pattern: float-for-int
  python: widget = QWidget(); widget.setGeometry(0, 0, 301 / 2, 100); widget.geometry()
- id: slider-value
  on: QAbstractSlider::setValue
  pattern: float-for-int
  python: slider = QSlider(); slider.setValue(7 / 2); slider.value()
- id: progress-value
  on: QProgressBar::setValue
  pattern: float-for-int
  python: bar = QProgressBar(); bar.setValue(7 / 2); bar.value()
- id: spin-value
  on: QSpinBox::setValue
  pattern: float-for-int
  python: box = QSpinBox(); box.setValue(7 / 2); box.value()
- id: timer-start
  on: QTimer::start
  pattern: float-for-int
  python: timer = QTimer(); timer.start(1000 / 60); timer.interval()

# Signals

- id: check-state
  on: QCheckBox::stateChanged
  title: The signal carries an integer, which no longer equals Qt.CheckState.Checked
  note: enums
  python: >-
    box = QCheckBox(); got = []; box.stateChanged.connect(lambda state: got.append(state)); box.toggle(); got[0] == Qt.CheckState.Checked
- id: triggered-default
  on: QAction::triggered
  title: The signal passes checked to a slot’s parameter that has a default
  trap: true
  note: signal-defaults
  python: >-
    action = QAction(None); got = []; action.triggered.connect(lambda name='mine': got.append(name)); action.trigger(); got
- id: clicked-default
  on: QAbstractButton::clicked
  title: The signal passes checked to a slot’s parameter that has a default
  trap: true
  note: signal-defaults
  python: >-
    button = QPushButton(); got = []; button.clicked.connect(lambda name='mine': got.append(name)); button.click(); got
- id: triggered-by-keyword
  on: QAction::triggered
  title: A slot given to the constructor keeps its default in PySide2, and receives checked elsewhere
  note: signal-defaults
  python: >-
    got = []; action = QAction(None, triggered=lambda name='mine': got.append(name)); action.trigger(); got
- id: clicked-by-keyword
  on: QAbstractButton::clicked
  title: A slot given to the constructor keeps its default in PySide2, and receives checked elsewhere
  note: signal-defaults
  python: >-
    got = []; button = QPushButton(clicked=lambda name='mine': got.append(name)); button.click(); got
- id: destroyed-by-keyword
  on: QObject::destroyed
  title: A slot given to the constructor keeps its default in PySide2, and receives the object elsewhere
  note: signal-defaults
  python: >-
    got = []; QObject(destroyed=lambda name='mine': got.append(type(name).__name__)); got
- id: disconnect-nothing
  on: QObject::disconnect
  title: Disconnecting a slot that is not connected
  note: disconnect
  python: timer = QTimer(); timer.timeout.disconnect(print)
- id: slot-raises
  on: QObject::connect
  title: An exception that leaves a slot aborts the program in PyQt
  note: slot-exceptions
  python: >-
    button = QPushButton(); button.clicked.connect(lambda: 1 / 0); button.click(); 'still running'

# Python values through QVariant

- id: property-key-order
  on: QObject::property
  title: A dictionary comes back from a QVariant as a copy, sorted by key
  trap: true
  note: variants
  python: >-
    holder = QObject(); holder.setProperty('p', {'b': 1, 'a': 2}); list(holder.property('p'))

# Enums where C++ has integers

- id: check-state-role
  on: QStandardItem::data
  title: The check state role holds an integer, which no longer equals Qt.CheckState.Checked
  note: enums
  python: item = QStandardItem(); item.setCheckState(Qt.CheckState.Checked); item.data(Qt.ItemDataRole.CheckStateRole) == Qt.CheckState.Checked
- id: check-state-truth
  on: QCheckBox::checkState
  title: An unchecked state is true in Qt 6 bindings
  note: enums
  python: bool(QCheckBox().checkState())

# Ownership

- id: deleted-child
  on: QObject::setParent
  title: A child is deleted with its parent, though Python still refers to it
  note: ownership
  trap: true
  python: owner = QObject(); child = QObject(); child.setParent(owner); del owner; child.objectName()

# Slots

- id: clicked-required-checked
  on: QAbstractButton::clicked
  title: A slot that requires checked and has a further default is never called in PySide before 6.7
  note: signal-defaults
  python: >-
    button = QPushButton(); got = []; button.clicked.connect(lambda checked, name='mine': got.append(name)); button.click(); got
