// Arguments, as Python that all four bindings take. The first of each list is the ordinary one.
import type { EntryOf } from '../../src/code/index.ts';
import { lineage } from '../../src/model/lineage.ts';
import { outerKey } from '../../src/schema/keys.ts';
import type { Parameter } from '../../src/schema/snapshot.ts';
import { lastName } from '../../src/util/names.ts';
import { PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { SAMPLES } from '../probe/samples.ts';
import { spellEnumValue } from '../probe/sweeps/enums.ts';
import { namesFile } from './scope.ts';
import { textsFor } from './texts.ts';

export const quoted = (text: string): string => JSON.stringify(text);

export function byteArray(text: string): string {
  const escaped = (byte: number): string =>
    byte < 32 || byte > 126 ? `\\${byte.toString(8).padStart(3, '0')}` : quoted(String.fromCharCode(byte)).slice(1, -1);
  return `QByteArray(b"${[...Buffer.from(text)].map(escaped).join('').replaceAll('\\012', '\\n')}")`;
}

const made = (name: string, ...lists: string[]): string[] => lists.map((list) => `${name}(${list})`);
const IMAGE = 'QImage.fromData(QByteArray(b"P3 2 2 255 255 0 0 0 128 255 9 9 9 255 255 255 "))';
const BERLIN = 'QTimeZone(QByteArray(b"Europe/Berlin"))';

export const VALUES: Readonly<Record<string, readonly string[]>> = {
  bool: ['True', 'False'],
  QVariant: [
    '"abc"',
    '1',
    '2.5',
    'True',
    '""',
    '"12"',
    'None',
    'QDate(2020, 2, 29)',
    'QColor(10, 20, 30)',
    '9007199254740993',
  ],
  QStringList: ['["b", "a", "C"]', '[]', '["", "é", "a,b"]', '["a", "a"]'],
  QChar: ['"a"', '" "', '"é"', '"0"'],
  QPoint: made('QPoint', '3, 4', '0, 0', '-3, -5'),
  QPointF: made('QPointF', '3.0, 4.0', '0.0, 0.0', '-2.5, 0.5'),
  QSize: made('QSize', '30, 40', '0, 0', '-1, -1', '3, 0'),
  QSizeF: made('QSizeF', '30.0, 40.0', '0.0, 0.0', '-1.0, -1.0', '2.5, 0.5'),
  QRect: made('QRect', '1, 2, 10, 20', '', '10, 10, -5, -5'),
  QRectF: made('QRectF', '1.0, 2.0, 10.0, 20.0', '', '10.0, 10.0, -5.0, -5.0', '-0.5, 0.5, 2.5, 1.5'),
  QColor: [
    ...made('QColor', '10, 20, 30', '', '255, 128, 0, 127', '128, 128, 128'),
    'QColor.fromHsv(200, 100, 50)',
    'QColor.fromHsl(359, 255, 128)',
    'QColor.fromCmyk(10, 20, 30, 40)',
  ],
  QDate: made('QDate', '2020, 2, 29', '', '1969, 12, 31', '1582, 10, 10', '-1, 1, 1', '10000, 1, 1', '99, 1, 3'),
  QTime: made('QTime', '12, 30, 45', '', '1, 2, 3, 400', '0, 0', '23, 59, 59, 999'),
  QDateTime: made(
    'QDateTime',
    'QDate(2020, 2, 29), QTime(12, 30, 45)',
    '',
    'QDate(1969, 12, 31), QTime(1, 2, 3, 400), Qt.TimeSpec.UTC',
    `QDate(2021, 7, 1), QTime(12, 0), ${BERLIN}`,
    `QDate(2021, 3, 28), QTime(2, 30), ${BERLIN}`,
    `QDate(2021, 10, 31), QTime(2, 30), ${BERLIN}`,
    `QDate(1960, 7, 1), QTime(12, 0), ${BERLIN}`,
    'QDate(2020, 2, 29), QTime(0, 0), Qt.TimeSpec.OffsetFromUTC, 5400',
    'QDate(2020, 2, 29), QTime()',
  ),
  QTimeZone: [BERLIN, 'QTimeZone(3600)', 'QTimeZone()', 'QTimeZone.utc()', 'QTimeZone(-12600)'],
  QLocale: made(
    'QLocale',
    '"en_US"',
    '"de_DE"',
    '"C"',
    '"fr_FR"',
    '"ar_EG"',
    '"hi_IN"',
    '"ja_JP"',
    '"es_ES"',
    '"sv_SE"',
  ),
  QCalendar: [
    'QCalendar()',
    ...['Julian', 'Jalali', 'IslamicCivil', 'Milankovic'].map((name) => `QCalendar(QCalendar.System.${name})`),
  ],
  QUrl: made('QUrl', '"http://a.invalid/b?c=d#e"', '', '"../a b"', '"http://straße.invalid/é"'),
  QFont: made('QFont', '"Serif", 12', '"Serif", 12, QFont.Weight.Bold, True'),
  QBrush: made('QBrush', 'QColor(10, 20, 30)', ''),
  QTransform: made(
    'QTransform',
    '2.0, 0.0, 0.0, 3.0, 4.0, 5.0',
    '',
    '0.0, 1.0, -1.0, 0.0, 0.5, -0.5',
    '0.0, 0.0, 0.0, 0.0, 0.0, 0.0',
  ),
  QVector3D: made('QVector3D', '3.0, 4.0, 5.0', '', '0.0, 0.0, -1.0', '0.000001, 0.0, 0.0'),
  QQuaternion: made('QQuaternion', '1.0, 2.0, 3.0, 4.0', '', '0.0, 0.0, 0.0, 0.0', '0.5, 0.5, 0.5, -0.5'),
  QMatrix4x4: ['QMatrix4x4(QTransform(2.0, 0.0, 0.0, 3.0, 4.0, 5.0))', 'QMatrix4x4()'],
  QImage: [
    IMAGE,
    'QImage()',
    `${IMAGE}.convertToFormat(QImage.Format.Format_ARGB32)`,
    `${IMAGE}.convertToFormat(QImage.Format.Format_Indexed8)`,
    `${IMAGE}.convertToFormat(QImage.Format.Format_Grayscale8)`,
  ],
  QPixmap: [`QPixmap.fromImage(${IMAGE})`, 'QPixmap()'],
  QBitmap: [`QBitmap.fromImage(${IMAGE})`, 'QBitmap()'],
  QIcon: [`QIcon(QPixmap.fromImage(${IMAGE}))`, 'QIcon()'],
  QRegularExpression: made('QRegularExpression', '"a+"', '', '"(?<n>a)(x)?"', '"("', '"\\\\w*"'),
  QKeySequence: made('QKeySequence', '"Ctrl+A"', '', '"Ctrl+A, B"'),
  QHostAddress: made('QHostAddress', '"192.0.2.1"', '', '"::ffff:192.0.2.1"'),
  QGeoCoordinate: made('QGeoCoordinate', '52.5, 13.4', '', '-33.999999, 179.999999, 10.0', '90.0, -180.0'),
  QColorSpace: [
    'QColorSpace(QColorSpace.NamedColorSpace.SRgb)',
    'QColorSpace()',
    'QColorSpace(QColorSpace.NamedColorSpace.AdobeRgb)',
  ],
  QJsonValue: made('QJsonValue', '"a"', '', '1.5', '9007199254740993', 'True', '1e300'),
  QVersionNumber: made('QVersionNumber', '1, 2', '', '1, 2, 0'),
  QTextCharFormat: ['QTextCharFormat()'],
  QTextBlockFormat: ['QTextBlockFormat()'],
  QStandardItem: ['QStandardItem("a")'],
};

function numbersFor(type: string, name: string): readonly string[] | undefined {
  if (/^(?:qreal|double|float)$/.test(type))
    return ['1.0', '0.0', '0.5', '-1.0', '-2.5', '2.5', '0.1', '100.0', '1234567.891', '1e-07'];
  if (/^(?:uint|ushort|ulong|quint\d+|qulonglong|unsigned.*|QRgb)$/.test(type)) return ['1', '0', '2', '255', '1000'];
  if (!/^(?:int|short|long|qint\d+|qlonglong|qsizetype)$/.test(type)) return undefined;
  if (name === 'base') return ['10', '16', '2', '0', '36'];
  if (name === 'role') return ['0', '2', '10', '256'];
  if (/^y(?:ear)?$/.test(name) && type === 'int') return ['2020', '1', '0', '-1', '99'];
  return ['1', '0', '2', '-1', '-5', '100', '-255', '1000', ...(/64|long/.test(type) ? ['1234567890123'] : [])];
}

function enumValues(type: string, classKey: string, entryOf: EntryOf): string[] {
  for (const entry of lineage(entryOf, outerKey(type) || classKey)) {
    const declared = entry.members.find((row) => row.name === lastName(type));
    if (!declared) continue;
    const name = declared.kind === 'flags' ? declared.enum : declared.name;
    return entry.members
      .filter(
        (row) =>
          row.kind === 'enum-value' &&
          row.enum === name &&
          !/(?:^|::|_)(?:N[A-Z][a-z]|Last|Num[A-Z])|Count$|Mask$/.test(row.name),
      )
      .filter((row) => PYTHON_COLUMNS.filter((id) => row.columns[id]?.status === 'present').length > 2)
      .flatMap((row) => spellEnumValue(entry, row, 'pyqt6') ?? []);
  }
  return [];
}

export const bareType = (type = ''): string => type.replace(/\bconst\b|&/g, '').trim();

/** What to pass for a C++ parameter of `key`. Empty where nothing can be made up. */
export function valuesFor(
  { type: declared = '', name = '' }: Parameter,
  key: string,
  entryOf: EntryOf,
): readonly string[] {
  const [type, classKey] = [bareType(declared), outerKey(key)];
  const isBytes = /^QByteArray(?:View)?$/.test(type);
  if (isBytes || /^Q(?:Any)?String(?:View)?$/.test(type)) {
    return namesFile(classKey, name) ? [] : textsFor(`${key}(${name})`, isBytes).map(isBytes ? byteArray : quoted);
  }
  if (type === 'char' && /^f(?:ormat)?$/.test(name)) return ['"g"', '"f"', '"e"', '"E"'];
  if (type === 'QModelIndex' && /Model$/.test(classKey)) return ['obj.index(0, 0)', 'QModelIndex()', 'obj.index(1, 0)'];
  if (type === 'QModelIndex' && /View$|Widget$/.test(classKey)) return ['obj.model().index(0, 0)', 'QModelIndex()'];
  if (type === 'QStringList' && namesFile(classKey, name)) return [];
  if (declared.endsWith('&') && !declared.startsWith('const')) return [];
  const sample = SAMPLES.get(type)?.replaceAll("'", '"');
  return VALUES[type] ?? numbersFor(type, name) ?? (sample ? [sample] : enumValues(type, classKey, entryOf));
}

/** How to look into a result that would be shown by its class alone. */
export const PROJECTIONS: Readonly<Record<string, string>> = {
  QJsonDocument: '.toJson(QJsonDocument.JsonFormat.Compact)',
  QJsonValue: '.toVariant()',
  QImage: '.pixelColor(0, 0)',
  QPixmap: '.size()',
  QPainterPath: '.boundingRect()',
  QModelIndex: '.row()',
  QTimeZone: '.id()',
  QBrush: '.color()',
  QPen: '.widthF()',
  QMatrix4x4: '.row(0)',
  QRegularExpression: '.pattern()',
  QRegularExpressionMatch: '.capturedTexts()',
  QTextDocumentFragment: '.toPlainText()',
  QTextCursor: '.position()',
  QHostAddress: '.toString()',
  QGeoCoordinate: '.toString()',
  QSizePolicy: '.horizontalPolicy()',
  QEasingCurve: '.type()',
  QPageSize: '.key()',
};
