import type { ApiMember } from '../../schema/snapshot.ts';
import type { Claim } from '../binding.ts';
import { lowerFirst } from '../wrapped.ts';

/** Methods that stand for an operator, unless the C++ class has a function of the same name. */
const OPERATORS = new Map(
  Object.entries({
    '+=': 'add plusAssign',
    '-=': 'subtract minusAssign',
    '*=': 'multiply timesAssign',
    '/=': 'divide divAssign',
    '%=': 'remAssign',
    '+': 'plus unaryPlus',
    '-': 'minus unaryMinus',
    '*': 'times',
    '/': 'div',
    '%': 'rem',
    '&': 'and',
    '|': 'or',
    '^': 'xor',
    '!': 'not',
    '~': 'inverted',
    '=': 'assign',
    '==': 'equals',
    '<': 'compareTo',
    '[]': 'get',
    '()': 'invoke',
    '++': 'next inc',
    '--': 'previous dec',
    '<<': 'writeTo toString',
    '>>': 'readFrom',
  }).flatMap(([symbol, names]) => names.split(' ').map((name): [string, string] => [name, `operator${symbol}`])),
);

/** What Qt Jambi 4's generator calls an operator for which nobody chose a name. */
const SPELLED_OUT = new Map(
  Object.entries({ add: '+', subtract: '-', multiply: '*', divide: '/', and: '&', or: '|', xor: '^' })
    .flatMap(([word, symbol]) => [
      [word, symbol],
      [`${word}_assign`, `${symbol}=`],
    ])
    .concat(Object.entries({ assign: '=', equal: '==', less: '<', subscript: '[]' }))
    .map(([word, symbol]) => [`operator_${word}`, `operator${symbol}`]),
);

const STREAM = /^Q(?:DataStream|TextStream|Debug)$/;

/** Names follow Java's words for types, and for freeing an object. */
const JAVA_WORDS: [RegExp, string][] = [
  [/Boolean$/, 'Bool'],
  [/Byte$/, 'Char'],
  [/Long$/, 'LongLong'],
  [/^dispose(?=Later$)/, 'delete'],
  [/(?<=^Deferred)Dispose$/, 'Delete'],
];

/** The operator that a method stands for by convention. */
export function operatorOf({ name, params }: ApiMember, classKey: string): string | undefined {
  if (name === 'set') return params?.length === 1 ? 'operator=' : 'operator[]';
  if (STREAM.test(classKey) && /^(?:append$|write[A-Z])/.test(name)) return 'operator<<';
  if (STREAM.test(classKey) && /^read[A-Z]/.test(name)) return 'operator>>';
  return OPERATORS.get(name) ?? SPELLED_OUT.get(name);
}

/** Kotlin reads `getWidth()` as a property, so each getter has that alias too. */
export function aliasedNames(name: string): string[] {
  const property = /^get([A-Z]\w*)$/.exec(name)?.[1];
  if (!property) return [];
  return [lowerFirst(property), `is${property}`, `has${property}`, property];
}

/** Other names that a method may have in C++, the likeliest first. */
export function respellings(name: string): Claim[] {
  const retyped = JAVA_WORDS.filter(([word]) => word.test(name)).map(([word, cpp]) => name.replace(word, cpp));
  return [...retyped.map((cpp) => ({ name: cpp, renamed: true })), ...aliasedNames(name).map((cpp) => ({ name: cpp }))];
}

/** What a signal may be called without the word that tells its overloads apart, as in `currentStringChanged`. */
export function signalStems(name: string): string[] {
  const word = /String|Index|Id|Integer|QObject|Widget/;
  return word.test(name) ? [name.replace(word, ''), name.replace(word, 'Index')] : [];
}

/** Names that avoid a clash in Java, with their C++ names. Modern docs say these themselves. */
const JAMBI4_NAMES = new Map(
  Object.entries({
    spacing: 'widgetSpacing',
    setSpacing: 'setWidgetSpacing',
    addWidget: 'stackWidget addStackedWidget',
    fileName: 'uniqueFilename',
    format: 'tableFormat textListFormat',
    move: 'moveRubberBand',
    resize: 'resizeRubberBand',
    setGeometry: 'setRubberBandGeometry',
    drawLines: 'drawLinesF drawLinesFromPoints drawLinesFromPointsF',
    exec: 'execStatic',
    initStyleOption: 'initDateTimeEditStyleOption',
    finished: 'finishedWithStatusCode',
    enqueue: 'enqueueUrls',
    setQueue: 'setQueueToUrls',
    disconnect: 'disconnectPath',
    drawRects: 'drawRectsF',
  }).flatMap(([cpp, names]) => names.split(' ').map((name): [string, string] => [name, cpp])),
);

const JAMBI4_OPERATORS = new Map<string, Claim[]>([
  ['at', [{ name: 'operator[]' }]],
  ['multiplied', [{ name: 'operator*' }]],
  ['toInt', [{ name: 'operator int' }]],
  ['current', [{ name: 'operator*', handle: true }]],
]);

/** Qt Jambi 4's docs name nothing that they wrap, so its irregular names have to be known. */
export function jambi4Names(name: string): Claim[] {
  // Overloads that Java cannot tell apart gain a type: `setUniformValueArray_int`.
  const cpp = JAMBI4_NAMES.get(name) ?? /^(?!operator_)([a-z][A-Za-z]+)_(?:u?int|Q\w+)$/.exec(name)?.[1];
  return cpp ? [{ name: cpp, renamed: true }] : (JAMBI4_OPERATORS.get(name) ?? []);
}

/** By class, what Qt Jambi 4 adds in Java. Nothing in its jar tells these from members that Qt leaves undocumented. */
const JAMBI4_ADDITIONS = new Map(
  Object.entries({
    QApplication: 'initialize shutdown aboutQtJambi',
    QCoreApplication: 'initialize shutdown invokeLater invokeAndWait isDisposed',
    QObject: 'properties userProperty indexOfProperty connectSlotsByName',
    QByteArray: 'toByteArray',
    QDate: 'yearOfWeekNumber',
    QImage: 'copyOfBytes',
    QTextStream: 'createStringStream',
    QtConcurrent: 'runVoidMethod',
  }),
);

export function isJambi4Addition(name: string, classKey: string): boolean {
  return name === 'toString' || (JAMBI4_ADDITIONS.get(classKey)?.split(' ').includes(name) ?? false);
}
