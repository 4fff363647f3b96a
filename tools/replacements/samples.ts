import { findMember, splitKey } from '../../src/code/find.ts';
import { type EntryOf, type Hole, replacementFor, tryWrite } from '../../src/code/index.ts';
import type { MemberRow } from '../../src/schema/model.ts';
import { type Trial, targetOf } from './trials.ts';

// Only what is listed here and in samples.py is ever constructed. None of it opens a socket, starts a process or
// writes a file.

/** Values for every language, over keys. None is empty, so that a wrong replacement shows. */
const VALUES: Readonly<Record<string, string>> = {
  bool: 'true',
  float: '0.25',
  string: '"ab"',
  QBitmap: 'QBitmap(4, 4)',
  QBrush: 'QBrush(QColor(10, 20, 30))',
  QColor: 'QColor(100, 120, 130)',
  QDate: 'QDate(2020, 2, 29)',
  QDateTime: 'QDateTime(QDate(2020, 2, 29), QTime(12, 30))',
  QFont: 'QFont("Serif", 12)',
  QFontMetrics: 'QFontMetrics(QFont("Serif", 12))',
  QFontMetricsF: 'QFontMetricsF(QFont("Serif", 12))',
  QImage: 'QImage(4, 3, QImage::Format_Grayscale8).convertToFormat(QImage::Format_Indexed8)',
  QKeySequence: 'QKeySequence("Ctrl+A")',
  QLocale: 'QLocale("de_DE")',
  QMarginsF: 'QMarginsF(1.5, 2.0, 3.0, 4.0)',
  QPalette: 'QPalette(QColor(10, 20, 30), QColor(40, 50, 60))',
  QPixmap: 'QPixmap(4, 3)',
  QPoint: 'QPoint(3, 4)',
  QPointF: 'QPointF(3.5, 4.0)',
  QQuaternion: 'QQuaternion(1, 2, 3, 4)',
  QRegularExpression: 'QRegularExpression("b+")',
  QSize: 'QSize(3, 4)',
  QSizeF: 'QSizeF(100.0, 150.0)',
  QTime: 'QTime(12, 30)',
  QTransform: 'QTransform(2, 0, 0, 3, 4, 5)',
  QUrl: 'QUrl("scheme://me:word@host/path?ab=c#part")',
  QVector2D: 'QVector2D(3, 4)',
  QVector3D: 'QVector3D(3, 4, 5)',
  QVector4D: 'QVector4D(3, 4, 5, 6)',
};

/** A receiver and an argument of one class must differ. */
const PAIRS: Readonly<Record<string, [receiver: string, argument: string]>> = {
  QLineF: ['QLineF(1.5, 2.0, 5.0, 8.0)', 'QLineF(0.0, 9.0, 6.0, 1.0)'],
  QRect: ['QRect(1, 2, 10, 20)', 'QRect(5, 6, 30, 7)'],
  QRectF: ['QRectF(1.5, 2.0, 10.0, 20.0)', 'QRectF(5.0, 6.0, 30.0, 7.0)'],
  QRegion: ['QRegion(1, 2, 10, 20)', 'QRegion(5, 6, 30, 7)'],
};

/** Arguments whose names say that not any value will do. */
const STRINGS: Readonly<Record<string, string>> = { ch: 'a', encoding: 'utf-8' };
const NUMBERS: Readonly<Record<string, number>> = {
  column: 1,
  i: 0,
  j: 1,
  length: 1,
  position: 1,
  row: 0,
  screen: 0,
  window: 0,
};

function enumOf(type: string, { choice }: Trial, entryOf: EntryOf): { key: string; values: MemberRow[] } | undefined {
  const place = [splitKey(choice.old)[0], 'Qt'].map((key) => findMember(entryOf, key, type)).find(Boolean);
  if (place?.row.kind !== 'enum' && place?.row.kind !== 'flags') return undefined;
  const name = place.row.enum ?? place.row.name;
  return {
    key: place.row.key,
    values: place.entry.members.filter((row) => row.kind === 'enum-value' && row.enum === name),
  };
}

/** The key of a hole's class or enum, or of what has replaced that. */
export function typeKeyOf({ type = '' }: Hole, trial: Trial, entryOf: EntryOf): string | undefined {
  const key = entryOf(type) ? type : enumOf(type, trial, entryOf)?.key;
  const target = targetOf(trial.column, entryOf);
  return key && (tryWrite({ kind: 'name', key }, target) ? key : replacementFor(key, target)?.successor);
}

/** An expression over keys that gives a hole a value. */
export function sampleOf(hole: Hole, trial: Trial, entryOf: EntryOf): string | undefined {
  const { type = '', text } = hole;
  const position = trial.use.args?.findIndex((arg) => arg.text === text) ?? -1;
  if (type === 'string' && STRINGS[text]) return JSON.stringify(STRINGS[text]);
  if (type === 'int') return String(NUMBERS[text] ?? 2 + position);
  const value = enumOf(type, trial, entryOf)?.values.find(({ columns }) => columns[trial.column]?.status === 'present');
  return VALUES[type] ?? PAIRS[type]?.[position < 0 ? 0 : 1] ?? value?.key;
}

const CONTAINED_MODULES = ['QtCore', 'QtGui', 'QtWidgets'];
/** What needs no object, and still waits for a user, reads the machine's settings or opens a file. */
const OUT_OF_BOUNDS =
  /\b(?:QInputDialog|QFileDialog|QProcess|QSettings|QTemporaryFile|QDesktopServices|QUiLoader|uic)\b|Application\W+exec/;

/** Why a trial is only compiled or looked up. A call that needs no sample is not held back by the lack of one. */
export function whyNotRun({ code, choice, use }: Trial, entryOf: EntryOf): string | undefined {
  // Making a flags value touches nothing.
  if (!code.text.includes('(') || /^[\w.:]+\(0\)$/.test(code.text)) return undefined;
  if (OUT_OF_BOUNDS.test(`${choice.old} ${code.text}`)) return 'it reaches outside the process';
  const modules = code.imports.flatMap(({ name }) => (name.startsWith('Q') && entryOf(name)?.module) || []);
  const isContained = use.receiver || modules.every((module) => CONTAINED_MODULES.includes(module));
  return isContained ? undefined : 'it may reach a device or the network';
}
