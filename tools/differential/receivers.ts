// Receivers in states that no constructor gives. Each is a list of statements that leaves it in `obj`.
import { SAMPLES } from '../probe/samples.ts';
import { CORPORA } from './texts.ts';
import { byteArray, quoted, VALUES } from './values.ts';

export type Receiver = readonly string[];

const built = (expressions: readonly string[]): Receiver[] => expressions.map((each) => [`obj = ${each}`]);
const after = (made: string, ...calls: string[]): Receiver => [`obj = ${made}`, ...calls.map((call) => `obj.${call}`)];
const fromTexts = (name: string, texts: readonly string[]): Receiver[] =>
  built(texts.map((text) => `${name}(${quoted(text)})`));
const ITEMS = '["b", "a", "C"]';
const MODEL = `model = QStringListModel(${ITEMS})`;
const onModel = (made: string, setter = 'setModel'): Receiver => [MODEL, ...after(made, `${setter}(model)`)];
const DOCUMENT = 'document = QTextDocument("one two\\nthree")';
const dom = (path: string): Receiver[] => [
  [
    'document = QDomDocument()',
    `document.setContent(${quoted('<a b="1">c<d/><!--e--></a>')})`,
    `obj = document.${path}`,
  ],
];
const POINTS = ['append(1.0, 2.0)', 'append(3.0, 1.0)'];

const STATES: Readonly<Record<string, readonly Receiver[]>> = {
  QByteArray: built(
    ['abc', ' a  b ', 'é', 'a\0b', '12', '0x1F', '0b11', '-12', '1e400', ' 1.5 ', '4294967296'].map(byteArray),
  ),
  QUrl: fromTexts('QUrl', CORPORA.URLS),
  QUrlQuery: fromTexts('QUrlQuery', ['abc=1&abc=2&b', 'a=b+c%20d&é=%26', '&&=']),
  QDir: fromTexts('QDir', CORPORA.PATHS),
  QFileInfo: fromTexts('QFileInfo', CORPORA.PATHS),
  QHostAddress: fromTexts('QHostAddress', CORPORA.ADDRESSES),
  QJsonDocument: built(CORPORA.JSON_TEXTS.map((text) => `QJsonDocument.fromJson(${byteArray(text)})`)),
  QTextDocument: [
    ...['a*b', 'one two\nthree', '# a_b [c]'].map((text) => after('QTextDocument()', `setPlainText(${quoted(text)})`)),
    after('QTextDocument()', 'setHtml("<h1>a</h1><ul><li>b</li></ul>")'),
  ],
  QTextCursor: [
    [DOCUMENT, 'obj = QTextCursor(document)'],
    [DOCUMENT, ...after('QTextCursor(document)', 'setPosition(2)', 'setPosition(9, QTextCursor.MoveMode.KeepAnchor)')],
  ],
  QTextBlock: [[DOCUMENT, 'obj = document.firstBlock()']],
  QTextTable: [[DOCUMENT, 'obj = QTextCursor(document).insertTable(2, 2)']],
  QTextList: [[DOCUMENT, 'obj = QTextCursor(document).createList(QTextListFormat.Style.ListDecimal)']],
  QTextDocumentFragment: built(['QTextDocumentFragment.fromHtml("<b>a</b>&nbsp;b")']),
  QTextBoundaryFinder: built(
    ['Word', 'Grapheme', 'Line', 'Sentence'].map(
      (kind) => `QTextBoundaryFinder(QTextBoundaryFinder.BoundaryType.${kind}, "a:b it's 3.5. 😀‍😀 日本")`,
    ),
  ),
  QTextStream: ['12 abc', '0x1F\r\nb', 'é\n'].map((text) => [`data = ${byteArray(text)}`, 'obj = QTextStream(data)']),
  QDataStream: [[`data = ${byteArray('\0\0\0\x02abcdefgh')}`, 'obj = QDataStream(data)']],
  QBuffer: [after('QBuffer()', `setData(${byteArray('ab\r\ncd')})`, 'open(QIODevice.OpenModeFlag.ReadWrite)')],
  QXmlStreamReader: CORPORA.XML.map((text) => after(`QXmlStreamReader(${quoted(text)})`, 'readNext()', 'readNext()')),
  QDomDocument: CORPORA.XML.slice(0, 6).map((text) => after('QDomDocument()', `setContent(${quoted(text)})`)),
  QDomElement: dom('documentElement()'),
  QDomNode: dom('firstChild()'),
  QDomCharacterData: dom('documentElement().firstChild().toText()'),
  QRegularExpressionMatch: built(
    ['"(?<abc>a)(x)?"', '"z"'].map((pattern) => `QRegularExpression(${pattern}).match("bab")`),
  ),
  QEasingCurve: built(
    ['OutBounce', 'InOutElastic', 'InBack', 'SineCurve', 'InOutExpo', 'BezierSpline'].map(
      (type) => `QEasingCurve(QEasingCurve.Type.${type})`,
    ),
  ),
  QPainterPath: [
    after('QPainterPath()', 'addRect(0.0, 0.0, 10.0, 5.0)'),
    after('QPainterPath()', 'cubicTo(1.0, 5.0, 4.0, 5.0, 9.0, 0.0)'),
  ],
  QIntValidator: built(['QIntValidator(10, 2000)', 'QIntValidator(-20, -10)']),
  QDoubleValidator: [
    ...built(['QDoubleValidator(0.0, 100.0, 1)']),
    after('QDoubleValidator(-10.0, 10.0, 2)', 'setNotation(QDoubleValidator.Notation.StandardNotation)'),
  ],
  QRegularExpressionValidator: built(['QRegularExpressionValidator(QRegularExpression("[0-9]{3}"))']),
  QStringListModel: built([`QStringListModel(${ITEMS})`]),
  QAbstractItemModel: built([`QStringListModel(${ITEMS})`, 'QStandardItemModel(2, 2)']),
  QStandardItemModel: [after('QStandardItemModel()', 'appendRow(QStandardItem("b"))', 'appendRow(QStandardItem("a"))')],
  QSortFilterProxyModel: [onModel('QSortFilterProxyModel()', 'setSourceModel')],
  QAbstractProxyModel: [onModel('QSortFilterProxyModel()', 'setSourceModel')],
  QIdentityProxyModel: [onModel('QIdentityProxyModel()', 'setSourceModel')],
  QTransposeProxyModel: [onModel('QTransposeProxyModel()', 'setSourceModel')],
  QConcatenateTablesProxyModel: [onModel('QConcatenateTablesProxyModel()', 'addSourceModel')],
  QModelIndex: [[MODEL, 'obj = model.index(1, 0)']],
  QAbstractItemView: [onModel('QListView()')],
  QListView: [onModel('QListView()')],
  QTreeView: [onModel('QTreeView()')],
  QTableView: [onModel('QTableView()')],
  QHeaderView: [onModel('QHeaderView(Qt.Orientation.Vertical)')],
  QCompleter: built([`QCompleter(${ITEMS})`]),
  QComboBox: [
    after('QComboBox()', `addItems(${ITEMS})`),
    after('QComboBox()', 'setEditable(True)', `addItems(${ITEMS})`),
  ],
  QListWidget: [after('QListWidget()', `addItems(${ITEMS})`, 'setCurrentRow(1)')],
  QTableWidget: [after('QTableWidget(2, 2)', 'setItem(0, 0, QTableWidgetItem("abc"))', 'setCurrentCell(0, 0)')],
  QTreeWidget: [after('QTreeWidget()', `addTopLevelItem(QTreeWidgetItem(${ITEMS}))`)],
  QTabBar: [after('QTabBar()', 'addTab("a")', 'addTab("b")', 'addTab("c")')],
  QTabWidget: [after('QTabWidget()', 'addTab(QWidget(obj), "a")', 'addTab(QWidget(obj), "b")')],
  QToolBox: [after('QToolBox()', 'addItem(QWidget(obj), "a")', 'addItem(QWidget(obj), "b")')],
  QStackedWidget: [after('QStackedWidget()', 'addWidget(QWidget(obj))', 'addWidget(QWidget(obj))')],
  QSplitter: [after('QSplitter()', 'addWidget(QWidget(obj))', 'addWidget(QWidget(obj))')],
  QLineEdit: [after('QLineEdit("one two")', 'setSelection(1, 3)')],
  QPlainTextEdit: built(['QPlainTextEdit("abc two\\nthree")']),
  QTextEdit: built(['QTextEdit("<b>abc</b> a*b")']),
  QAbstractButton: [after('QPushButton("&a")', 'setCheckable(True)')],
  QAbstractSlider: built(['QSlider()']),
  QAbstractSpinBox: built(['QSpinBox()', 'QDateTimeEdit()']),
  QAbstractAnimation: built(['QPauseAnimation(100)']),
  QVariantAnimation: [after('QVariantAnimation()', 'setStartValue(0)', 'setEndValue(10)')],
  QCalendarWidget: [after('QCalendarWidget()', 'setSelectedDate(QDate(2020, 2, 29))')],
  QLayout: built(['QHBoxLayout()']),
  QBoxLayout: [after('QHBoxLayout()', 'addSpacing(5)', 'addStretch(1)')],
  QGraphicsItem: built(['QGraphicsRectItem(1.0, 2.0, 10.0, 20.0)']),
  QGraphicsScene: [after('QGraphicsScene()', 'addRect(1.0, 2.0, 10.0, 20.0)')],
  QGradient: built(['QLinearGradient(0.0, 0.0, 1.0, 1.0)']),
  QPalette: built(['QPalette(QColor(200, 200, 200))']),
  QPageLayout: built([
    'QPageLayout(QPageSize(QPageSize.PageSizeId.A4), QPageLayout.Orientation.Portrait, QMarginsF(1.0, 2.0, 3.0, 4.0))',
  ]),
  QMimeData: [after('QMimeData()', 'setText("é")'), after('QMimeData()', 'setUrls([QUrl("a:b"), QUrl("c:d")])')],
  QNetworkRequest: [after('QNetworkRequest()', `setRawHeader(${byteArray('Content-Type')}, ${byteArray('a/b')})`)],
  QNetworkCookie: built(
    CORPORA.COOKIES.slice(2, 6).map((text) => `QNetworkCookie.parseCookies(${byteArray(text)})[0]`),
  ),
  QGeoCircle: built(['QGeoCircle(QGeoCoordinate(52.5, 13.4), 1000.0)']),
  QGeoRectangle: built(['QGeoRectangle(QGeoCoordinate(52.5, 179.0), 4.0, 2.0)']),
  QGeoPath: built(['QGeoPath([QGeoCoordinate(52.5, 13.4), QGeoCoordinate(50.0, 10.0)])']),
  QGeoPolygon: built([
    'QGeoPolygon([QGeoCoordinate(53.0, 13.0), QGeoCoordinate(50.0, 10.0), QGeoCoordinate(50.0, 16.0)])',
  ]),
  QSqlRecord: [after('QSqlRecord()', 'append(QSqlField("abc"))')],
  QXYSeries: [after('QLineSeries()', ...POINTS)],
  QPieSeries: [after('QPieSeries()', 'append("a", 1.0)', 'append("b", 3.0)')],
  QBarSet: [after('QBarSet("a")', 'append(1.0)', 'append(3.0)')],
  QAbstractAxis: built(['QValueAxis()']),
  QAbstractSeries: built(['QLineSeries()']),
  QAbstractBarSeries: built(['QBarSeries()']),
  QLegend: [['chart = QChart()', 'obj = chart.legend()']],
};

/** These start from today's date, or are left uninitialised. */
const NO_PLAIN_STATE = /^(?:QCalendarWidget|QDir|QFileInfo|QRgba64)$/;

/** The most ordinary first. One that a binding cannot build is left out there. */
export function receiversOf(classKey: string): Receiver[] {
  const sample = SAMPLES.get(classKey)?.replaceAll("'", '"');
  const values = VALUES[classKey] ?? (sample ? [sample] : []);
  const plain = NO_PLAIN_STATE.test(classKey) || classKey.startsWith('QAbstract') ? [] : [`${classKey}()`];
  const all = [...built(values), ...(STATES[classKey] ?? []), ...built(plain)];
  return [...new Map(all.map((receiver) => [receiver.join(), receiver])).values()];
}
