import type { ClassEntry } from '../../../src/schema/model.ts';
import type { Pattern } from '../patterns.ts';
import { isPresent, type Trial } from './trial.ts';

/** Values that are empty in one sense and not in another, on which a truth test can go either way. */
const BORDERLINE = new Map(
  Object.entries({
    QByteArray: ["QByteArray(b'')"],
    QColor: ['QColor(0, 0, 0, 0)'],
    QRect: ['QRect(1, 2, 0, 5)'],
    QRectF: ['QRectF(1, 2, 0, 5)'],
    QSize: ['QSize(0, 0)', 'QSize(0, 5)'],
    QSizeF: ['QSizeF(0, 0)', 'QSizeF(0, 5)'],
    QTime: ['QTime(0, 0)'],
  }),
);

/** What a program would look for with `in`. */
function itemOf(className: string): string {
  if (className === 'QByteArray') return "b'a'";
  if (/^Q(?:Rect|Polygon|Region)$/.test(className)) return 'QPoint(3, 4)';
  return /^Q(?:RectF|PolygonF|PainterPath)$/.test(className) ? 'QPointF(3.5, 4)' : '4';
}

/** Python's own operations on a value: truth, hashing, pickling, copying, `len` and `in`. */
export function protocolTrials(entry: ClassEntry, sample: string): Trial[] {
  const trial = (member: string, pattern: Pattern, code: string, variant?: string, value = sample): Trial => ({
    key: `${entry.key}::${member}`,
    pattern,
    variant,
    snippet: (column) => (isPresent(entry, column) ? code : undefined),
    control: () => value,
  });
  const sameAsOriginal: Trial['verdict'] = (result, control) => (result === control ? 'works' : result);
  const values = new Set([`${entry.key}()`, ...(BORDERLINE.get(entry.key) ?? []), sample]);
  return [
    ...[...values].map((value) => trial('__bool__', 'truthiness', `bool(${value})`, value, value)),
    // Both stay alive, so that a hash of the address cannot pass for a hash of the value.
    trial('qHash', 'hashing', `a = ${sample}; b = ${sample}; hash(a) == hash(b)`),
    { ...trial('__reduce__', 'pickling', `pickle.loads(pickle.dumps(${sample}))`), verdict: sameAsOriginal },
    { ...trial('__copy__', 'copying', `copy.copy(${sample})`, '(shallow)'), verdict: sameAsOriginal },
    { ...trial('__copy__', 'copying', `copy.deepcopy(${sample})`, '(deep)'), verdict: sameAsOriginal },
    trial('__len__', 'length', `len(${sample})`),
    trial('__contains__', 'membership', `${itemOf(entry.key)} in ${sample}`),
  ];
}
