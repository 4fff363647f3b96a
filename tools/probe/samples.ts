import { isEssential } from '../../src/model/modules.ts';

/**
 * Classes that reach files, other processes, threads, devices or the clock, that stand for the whole application,
 * or that are left uninitialised. No sweep constructs one.
 */
const UNSAFE_CLASS = new RegExp(
  [
    'File|Dir|Storage|Settings|StandardPaths|Resource|Library|Plugin|Translator|MimeDatabase|FontDatabase|PdfWriter',
    'ImageReader|ImageWriter|Movie|Process|SharedMemory|Ipc|Socket|DesktopServices|SystemTray|Clipboard|Session|Drag$',
    'Thread|Runnable|Future|Locker|ReadWriteLock|Mutex|Semaphore|WaitCondition|EventLoop|Application|Desktop|Permission',
    'PaintEngineState|OpenGL|Rhi|Vulkan|Shader|Surface$|BackingStore|Random|Elapsed|Deadline|SysInfo|OperatingSystem|Logg|CommandLineParser',
  ].join('|'),
);

/**
 * In the other modules most classes reach a network, a device or a service, so there it is the safe ones that are
 * listed: plain values.
 */
const SAFE_IN_OTHER_MODULES = new RegExp(
  `^Q(?:${[
    'HostAddress|Network(?:Request|Cookie|AddressEntry|CacheMetaData|Datagram)|Http(?:Part|Headers|[12]Configuration)',
    'HstsPolicy|Authenticator|Dom[A-Z]\\w*|XmlAttributes|Sql(?:Field|Record|Index|Error|Relation)|DBus(?:ObjectPath|Signature)',
    'Geo(?:Coordinate|Address|Circle|Rectangle|Path|Polygon|Shape|Location|PositionInfo|SatelliteInfo|Maneuver)',
    'Place(?:Attribute|Category|ContactDetail|Ratings|Supplier)|AudioFormat|MediaTimeRange|Bluetooth(?:Address|Uuid)',
    'Ndef(?:Record|Message|Filter)|CanBusFrame|ModbusDataUnit|QmlError|RegExp|TextCodec',
  ].join('|')})$`,
);

function isSafeToConstruct(className: string, module: string): boolean {
  if (!isEssential(module)) return SAFE_IN_OTHER_MODULES.test(className);
  return className.startsWith('Q') && !UNSAFE_CLASS.test(className);
}

const MOUSE_BUTTONS = 'Qt.MouseButton.LeftButton, Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier';

/** A value of each class that is not empty, written so that all four Python bindings take it. */
export const SAMPLES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    QBitArray: 'QBitArray(3, True)',
    QBitmap: 'QBitmap(4, 4)',
    QBrush: 'QBrush(QColor(10, 20, 30))',
    QByteArray: "QByteArray(b'ab')",
    QColor: 'QColor(10, 20, 30)',
    QCommandLineOption: "QCommandLineOption('a')",
    QCryptographicHash: 'QCryptographicHash(QCryptographicHash.Algorithm.Sha1)',
    QCursor: 'QCursor(Qt.CursorShape.CrossCursor)',
    QDate: 'QDate(2020, 2, 29)',
    QDateTime: 'QDateTime(QDate(2020, 2, 29), QTime(12, 30))',
    QEasingCurve: 'QEasingCurve(QEasingCurve.Type.InQuad)',
    QEvent: 'QEvent(QEvent.Type.User)',
    QFont: "QFont('Serif', 12)",
    QFontInfo: 'QFontInfo(QFont())',
    QFontMetrics: 'QFontMetrics(QFont())',
    QFontMetricsF: 'QFontMetricsF(QFont())',
    QImage: 'QImage(4, 4, QImage.Format.Format_RGB32)',
    QJsonDocument: "QJsonDocument.fromJson(QByteArray(b'[1]'))",
    QJsonValue: "QJsonValue('a')",
    QKeyEvent: 'QKeyEvent(QEvent.Type.KeyPress, 65, Qt.KeyboardModifier.ShiftModifier)',
    QKeySequence: "QKeySequence('Ctrl+A')",
    QLine: 'QLine(1, 2, 5, 8)',
    QLineF: 'QLineF(1.5, 2, 5, 8)',
    QLocale: "QLocale('de_DE')",
    QMargins: 'QMargins(1, 2, 3, 4)',
    QMarginsF: 'QMarginsF(1.5, 2, 3, 4)',
    QModelIndex: 'QModelIndex()',
    QMouseEvent: `QMouseEvent(QEvent.Type.MouseButtonPress, QPointF(1.5, 2), QPointF(3.5, 4), ${MOUSE_BUTTONS})`,
    QMoveEvent: 'QMoveEvent(QPoint(1, 2), QPoint(3, 4))',
    QPageSize: 'QPageSize(QPageSize.PageSizeId.A4)',
    QPaintEvent: 'QPaintEvent(QRect(1, 2, 10, 20))',
    QPainterPath: 'QPainterPath(QPointF(1.5, 2))',
    QPen: 'QPen(QColor(10, 20, 30))',
    QPixmap: 'QPixmap(4, 4)',
    QPoint: 'QPoint(3, 4)',
    QPointF: 'QPointF(3.5, 4)',
    QPolygon: 'QPolygon([QPoint(3, 4), QPoint(9, 4), QPoint(3, 8)])',
    QPolygonF: 'QPolygonF([QPointF(3.5, 4), QPointF(9, 4), QPointF(3, 8)])',
    QQuaternion: 'QQuaternion(1, 2, 3, 4)',
    QRect: 'QRect(1, 2, 10, 20)',
    QRectF: 'QRectF(1.5, 2, 10, 20)',
    QRegExp: "QRegExp('a+')",
    QRegion: 'QRegion(1, 2, 10, 20)',
    QRegularExpression: "QRegularExpression('a+')",
    QResizeEvent: 'QResizeEvent(QSize(3, 4), QSize(5, 6))',
    QSize: 'QSize(3, 4)',
    QSizeF: 'QSizeF(3.5, 4)',
    QSpacerItem: 'QSpacerItem(3, 4)',
    QTime: 'QTime(12, 30)',
    QTimeZone: 'QTimeZone(3600)',
    QTransform: 'QTransform(2, 0, 0, 3, 4, 5)',
    QUrl: "QUrl('scheme:a?b=c')",
    QUrlQuery: "QUrlQuery('b=c')",
    QUuid: "QUuid('{67c8770b-44f1-410a-ab9a-f9b5446f13ee}')",
    QVector2D: 'QVector2D(3, 4)',
    QVector3D: 'QVector3D(3, 4, 5)',
    QVector4D: 'QVector4D(3, 4, 5, 6)',
    QVersionNumber: 'QVersionNumber(1, 2)',
  }),
);

/** An expression that may give an instance; whether it does is for the binding to say. */
export function sampleOf(className: string, module: string): string | undefined {
  if (!isSafeToConstruct(className, module)) return undefined;
  return SAMPLES.get(className) ?? `${className}()`;
}
