import { successorOf } from '../../model/replacements/successors.ts';
import type { Port } from './port.ts';

/** What to do without one binding's own additions, or without what it leaves to Python. */
const IN_PYTHON: [keys: RegExp, advice: string][] = [
  [/^(?:SIGNAL|SLOT|QObject::(?:connect|emit))$/, "Use the signal's own connect, disconnect and emit"],
  [/^Q_CLASSINFO$/, 'Decorate the class with pyqtClassInfo in PyQt6, or ClassInfo in PySide'],
  [/^PYQT_VERSION/, "Use the package's __version__"],
  [/^QVariant$/, 'Pass the Python value itself, and None for an invalid one'],
  [/^QVariant::[A-Z]/, 'Use QMetaType.Type'],
  [/^QString(?:List)?$/, "Use Python's str and list"],
  [/^QFontDatabase::QFontDatabase$/, 'Call its functions on the class: they are static'],
  [/::toTuple$/, 'Make the tuple from its getters'],
  [/^q(?:Round|Abs|Acos|Asin|Atan2?|Exp|Fabs|Tan|Inf|FastCos|FastSin)$/, "Use Python's own, or that in math"],
  [/^QDataStream::(?:read|write)Int$/, 'Use readInt32 and writeInt32'],
  [/^QGL(?:Widget|Format)?$/, 'Use QOpenGLWidget and QSurfaceFormat'],
];

/** What to write for a key that the target lacks or deprecates, where we know. */
export function adviceOn({ target }: Port, key: string): string | undefined {
  return IN_PYTHON.find(([keys]) => keys.test(key))?.[1] ?? (target.qtMajor >= 6 ? successorOf(key) : undefined);
}
