import type { Table } from './table.ts';

export default [
  {
    route: ['pyqt5', 'pyqt6'],
    valid: ['QFontMetrics(font).horizontalAdvance("a")'],
    invalid: [
      [
        'from PyQt5.QtPrintSupport import QPrinter\nQPrinter().setPageSize(QPrinter.A4), QPrinter.A5',
        'error absent QPrinter::A4; error absent QPrinter::A5',
        'from PyQt6.QtGui import QPageSize\nfrom PyQt6.QtPrintSupport import QPrinter\nQPrinter().setPageSize(QPageSize(QPageSize.PageSizeId.A4)), QPrinter.A5',
      ],
      [
        'def f():\n    QApplication.setAttribute(Qt.AA_EnableHighDpiScaling)\n    a.setAttribute(Qt.AA_UseHighDpiPixmaps, True)  # sharp\n',
        'error absent Qt::AA_EnableHighDpiScaling; error absent Qt::AA_UseHighDpiPixmaps',
        'def f():\n    pass\n    # sharp\n',
      ],
      ['a.setAttribute(Qt.AA_EnableHighDpiScaling, False)', 'error absent Qt::AA_EnableHighDpiScaling'],
      [
        'QTextStream().setCodec("UTF-8"), QTextStream().setCodec("latin1")',
        'error absent QTextStream::setCodec; error absent QTextStream::setCodec',
        'QTextStream().setEncoding(QStringConverter.Encoding.Utf8), QTextStream().setCodec("latin1")',
      ],
      [
        'QRegExp("a.").exactMatch(b)',
        'error absent QRegExp',
        'QRegularExpression(QRegularExpression.anchoredPattern("a."), QRegularExpression.PatternOption.DotMatchesEverythingOption).match(b).hasMatch()',
      ],
      [
        'def f(t):\n    a = QRegExp("(b)")\n    if a.indexIn(t) >= 0: return a.cap(1)',
        'error absent QRegExp',
        'def f(t):\n    a = QRegularExpression("(b)")\n    if (a_match := a.match(t)).capturedStart() >= 0: return a_match.captured(1)',
      ],
      ['QRegExpValidator(QRegExp("a{,2}"))', 'error absent QRegExpValidator; error absent QRegExp'],
      [
        'QSignalMapper().mapped[QWidget].connect(f)',
        'error absent QSignalMapper::mapped',
        'QSignalMapper().mappedObject.connect(f)',
      ],
      [
        'QApplication.desktop().availableGeometry().size()',
        'error absent QApplication::desktop',
        'QGuiApplication.primaryScreen().availableGeometry().size()',
      ],
      [
        'class A(QObject):\n    Q_CLASSINFO("a", "b")\n    c = 1\n',
        'error absent Q_CLASSINFO',
        '@pyqtClassInfo("a", "b")\nclass A(QObject):\n    c = 1\n',
      ],
      [
        'def f():\n    a = QRegExp("[a-z]+")\n    return QRegExpValidator(a)',
        'error absent QRegExp; error absent QRegExpValidator',
        'def f():\n    a = QRegularExpression("[a-z]+")\n    return QRegularExpressionValidator(a)',
      ],
      [
        'def f():\n    a = QRegExp("a")\n    return QRegExpValidator(a), a',
        'error absent QRegExp; error absent QRegExpValidator',
      ],
      [
        'Qt.MidButton, Qt.MouseButton.MidButton',
        'error absent Qt::MidButton; error absent Qt::MidButton',
        'Qt.MouseButton.MiddleButton, Qt.MouseButton.MiddleButton',
      ],
      [
        'Qt.Alignment(), Qt.Alignment(1)',
        'error absent Qt::Alignment; error absent Qt::Alignment',
        'Qt.AlignmentFlag(0), Qt.AlignmentFlag(1)',
      ],
      [
        'QFontMetrics(font).width("a")',
        'error absent QFontMetrics::width',
        'QFontMetrics(font).horizontalAdvance("a")',
      ],
      [
        'def f(e: QMouseEvent): return (e  # where\n    .globalPos())',
        'error absent QMouseEvent::globalPos',
        'def f(e: QMouseEvent): return (e  # where\n    .globalPosition().toPoint())',
      ],
      ['from PyQt5.QtCore import QSize, QTextCodec', 'error absent QTextCodec', 'from PyQt6.QtCore import QSize'],
      [
        'from PyQt5.QtCore import QTextCodec\nQTextCodec.availableMibs()',
        'error absent QTextCodec; error absent QTextCodec',
      ],
      [
        'from PyQt5.QtWidgets import qApp\nqApp.quit()',
        'error absent qApp; error absent qApp',
        'from PyQt6.QtWidgets import QApplication\nQApplication.instance().quit()',
      ],
    ],
  },
  { route: ['pyside2', 'pyqt6'], invalid: [['QSize().toTuple', 'error binding-only QSize::toTuple']] },
  {
    route: ['pyqt5', 'pyside6'],
    invalid: [
      ['print(QVariant)', 'error absent QVariant'],
      ['QVariant(a + 1).b', 'error absent QVariant', '(a + 1).b'],
    ],
  },
] satisfies Table[];
