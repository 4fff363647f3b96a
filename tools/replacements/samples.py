"""Objects that take more than one expression to make, or that only Python needs. See samples.ts."""

import importlib
from functools import lru_cache

from binding import MODULES, PACKAGE, QtCore

QtGui, QtWidgets = MODULES["QtGui"], MODULES["QtWidgets"]
Qt, QPoint, QPointF, Type = QtCore.Qt, QtCore.QPoint, QtCore.QPointF, QtCore.QEvent.Type
IS_QT5 = QtCore.qVersion().startswith("5")
LEFT, SHIFT = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.ShiftModifier
# Fractions above a half tell rounding from truncation.
LOCAL, SCENE, GLOBAL = QPointF(1.75, 2.75), QPointF(13.75, 14.75), QPointF(25.75, 26.75)
# What a sample points to must outlive it.
KEPT = []
# The default font's size differs between Qt 5 and Qt 6.
QtWidgets.QApplication.setFont(QtGui.QFont("Serif", 12))

# A new one of each of these does nothing outside the process.
PLAIN = """QButtonGroup QCheckBox QDesktopWidget QDoubleSpinBox QElapsedTimer QGraphicsItemAnimation QIcon QIconEngine
QMatrix4x4 QObject QOpenGLContext QPlainTextEdit QShortcut QSignalMapper QSpinBox QStyleOption QStyleOptionMenuItem
QSurfaceFormat QTextEdit QTextOption QTimeLine QTableView QTreeView QWizard QBasicTimer QImageWriter QWindow
QTextDocumentFragment QThreadPool QEasingCurve QResource QTextBrowser
QTextStream QDomDocument QSqlField QSqlError QHostAddress QNetworkRequest QNetworkCookie QSslCertificate""".split()


def kept(value):
    KEPT.append(value)
    return value


def made(value, **calls):
    """The value, after each setter has been called with its arguments."""
    for name, args in calls.items():
        getattr(value, name)(*args)
    return value


def class_named(name):
    for module in ("QtCore", "QtGui", "QtWidgets", "QtXml", "QtSql", "QtNetwork"):
        found = getattr(importlib.import_module(f"{PACKAGE}.{module}"), name, None)
        if found:
            return found
    raise LookupError(name)


def soon_finished(value, slot):
    QtCore.QTimer.singleShot(0, slot(value))
    return value


def tablet_event():
    rest = (0.5, 1, 2, 0.25, 3.0, 4, SHIFT)
    if IS_QT5:
        return QtGui.QTabletEvent(Type.TabletPress, LOCAL, GLOBAL, 2, 1, *rest, 0, LEFT, LEFT)
    device = QtGui.QPointingDevice.primaryPointingDevice()
    return QtGui.QTabletEvent(Type.TabletPress, device, LOCAL, GLOBAL, *rest, LEFT, LEFT)


def gesture_event():
    kind = Qt.NativeGestureType.ZoomNativeGesture
    if IS_QT5:
        return QtGui.QNativeGestureEvent(kind, LOCAL, SCENE, GLOBAL, 0.5, 0, 0)
    device = QtGui.QPointingDevice.primaryPointingDevice()
    return QtGui.QNativeGestureEvent(kind, device, 2, LOCAL, SCENE, GLOBAL, 0.5, QPointF(), 0)


def hover_event():
    points = (LOCAL, SCENE) if IS_QT5 else (LOCAL, GLOBAL, SCENE)
    return QtGui.QHoverEvent(Type.HoverMove, *points)


def action():
    value = class_named("QAction")("ab", None)
    kept(QtWidgets.QWidget()).addAction(value)
    kept(QtWidgets.QGraphicsWidget()).addAction(value)
    return value


def data_stream():
    buffer = kept(made(QtCore.QBuffer(), setData=[QtCore.QByteArray(b"abcdefgh")]))
    buffer.open(QtCore.QIODevice.OpenModeFlag.ReadWrite)
    return QtCore.QDataStream(buffer)


def painter():
    image = kept(QtGui.QImage(40, 30, QtGui.QImage.Format.Format_RGB32))
    return kept(made(QtGui.QPainter(image), scale=[2, 3], setWorldMatrixEnabled=[False]))


def text_layout():
    span = QtGui.QTextLayout.FormatRange()
    span.length = 1
    return made(QtGui.QTextLayout("ab"), setFormats=[[span]])


def polygon(cls, point):
    return cls([point(3, 4), point(9, 4), point(3, 4), point(3, 8)])


# A view and its item are asked for one after the other, and belong together.
@lru_cache(maxsize=None)
def view(name):
    value = getattr(QtWidgets, name)(*([2, 2] if name == "QTableWidget" else []))
    return made(value, setColumnCount=[2]) if name == "QTreeWidget" else value


@lru_cache(maxsize=None)
def item(name):
    owner = view(name.replace("Item", ""))
    if name != "QTableWidgetItem":
        return getattr(QtWidgets, name)(owner)
    value = QtWidgets.QTableWidgetItem("ab")
    owner.setItem(0, 0, value)
    return value


@lru_cache(maxsize=None)
def model():
    value = QtGui.QStandardItemModel(2, 2)
    value.setItem(0, 0, made(QtGui.QStandardItem("ab"), setChild=[0, 1, QtGui.QStandardItem("cd")]))
    return value


def scene():
    value = QtWidgets.QGraphicsScene()
    kept(value.addRect(0, 0, 10, 10))
    return value


MAKERS = {
    "any": lambda: 5,
    "callable": lambda: print,
    "list": list,
    "QAbstractItemView": lambda: made(QtWidgets.QListView(), setModel=[model()]),
    "QAction": action,
    "QApplication": QtWidgets.QApplication.instance,
    "QByteArray": lambda: QtCore.QByteArray(b"ab"),
    "QComboBox": lambda: made(QtWidgets.QComboBox(), setEditable=[True]),
    "QCommandLineOption": lambda: QtCore.QCommandLineOption("a"),
    "QDataStream": data_stream,
    "QDialog": lambda: soon_finished(QtWidgets.QDialog(), lambda dialog: lambda: dialog.done(7)),
    "QDropEvent": lambda: QtGui.QDropEvent(LOCAL, Qt.DropAction.CopyAction, kept(QtCore.QMimeData()), LEFT, SHIFT),
    "QEnterEvent": lambda: QtGui.QEnterEvent(LOCAL, SCENE, GLOBAL),
    "QEventLoop": lambda: soon_finished(QtCore.QEventLoop(), lambda loop: lambda: loop.exit(7)),
    "QEventPoint": lambda: kept(MAKERS["QMouseEvent"]()).point(0),
    "QFile": lambda: QtCore.QFile(link()),
    "QFileInfo": lambda: QtCore.QFileInfo(link()),
    "QGraphicsItem": lambda: made(QtWidgets.QGraphicsRectItem(), setTransform=[QtGui.QTransform.fromScale(2, 3)]),
    "QGraphicsScene": scene,
    "QGraphicsView": lambda: made(QtWidgets.QGraphicsView(), scale=[2, 3]),
    "QHoverEvent": hover_event,
    "QInputEvent": lambda: MAKERS["QKeyEvent"](),
    "QItemSelection": lambda: made(MAKERS["selection"](), select=[model().index(1, 1)] * 2),
    "QKeyEvent": lambda: QtGui.QKeyEvent(Type.KeyPress, 65, SHIFT),
    "QLayout": lambda: made(QtWidgets.QHBoxLayout(), setContentsMargins=[7] * 4),
    "QLineEdit": lambda: made(QtWidgets.QLineEdit(), setTextMargins=[1, 2, 3, 4]),
    "QMenu": lambda: soon_finished(made(QtWidgets.QMenu(), addAction=["ab"]), lambda menu: menu.close),
    "QMetaProperty": lambda: QtCore.QObject.staticMetaObject.property(0),
    "QModelIndex": lambda: model().index(0, 0),
    "QMouseEvent": lambda: QtGui.QMouseEvent(Type.MouseButtonPress, LOCAL, SCENE, GLOBAL, LEFT, LEFT, SHIFT),
    "QNativeGestureEvent": gesture_event,
    "QPagedPaintDevice": lambda: MAKERS["QPdfWriter"](),
    "QPainter": painter,
    "QPainterPath": lambda: made(QtGui.QPainterPath(), addRect=[0, 0, 4 + 3 * len(kept(KEPT)), 5]),
    "QPdfWriter": lambda: QtGui.QPdfWriter(kept(QtCore.QBuffer())),
    "QPersistentModelIndex": lambda: QtCore.QPersistentModelIndex(model().index(0, 0)),
    "QPolygon": lambda: polygon(QtGui.QPolygon, QPoint),
    "QPolygonF": lambda: polygon(QtGui.QPolygonF, QPointF),
    "QShortcut": lambda: class_named("QShortcut")(kept(QtWidgets.QWidget())),
    "QSortFilterProxyModel": lambda: made(QtCore.QSortFilterProxyModel(), setSourceModel=[model()]),
    "QStandardItem": QtGui.QStandardItem,
    "QString": lambda: " 12 ",
    "QStringList": lambda: ["a", "b"],
    "QStyleHints": QtGui.QGuiApplication.styleHints,
    "QTabletEvent": tablet_event,
    "QTextCharFormat": lambda: made(QtGui.QTextCharFormat(), setAnchorNames=[["cd", "ef"]]),
    "QTextLayout": text_layout,
    "QTextList": lambda: kept(QtGui.QTextCursor(kept(QtGui.QTextDocument()))).createList(QtGui.QTextListFormat()),
    "QTimeZone": lambda: QtCore.QTimeZone(3600),
    "QWheelEvent": lambda: QtGui.QWheelEvent(
        LOCAL, GLOBAL, QPoint(), QPoint(0, 120), LEFT, SHIFT, Qt.ScrollPhase.NoScrollPhase, False
    ),
    "QWidget": lambda: made(QtWidgets.QWidget(), setContentsMargins=[1, 2, 3, 4], resize=[30, 40]),
    "QXmlStreamAttributes": lambda: made(QtCore.QXmlStreamAttributes(), append=["a", "b"]),
    "selection": lambda: QtCore.QItemSelection(model().index(0, 0), model().index(0, 0)),
    **{name: lambda name=name: view(name) for name in ("QListWidget", "QTableWidget", "QTreeWidget")},
    **{name: lambda name=name: item(name) for name in ("QListWidgetItem", "QTableWidgetItem", "QTreeWidgetItem")},
}


def link():
    """A symbolic link in the scratch folder."""
    QtCore.QFile.link("screen.json", "link")
    return "link"


def sample(type_name):
    """Raises LookupError for a type that has no sample."""
    if type_name in MAKERS:
        return MAKERS[type_name]()
    if type_name in PLAIN:
        return class_named(type_name)()
    raise LookupError(type_name)
