import { lastName } from '../util/names.ts';
import { splitTopLevel } from '../util/split.ts';
import type { OwnEnum, OwnScope } from './source/outline.ts';

export type Kind =
  | 'unknown'
  | 'void'
  | 'null'
  | 'bool'
  | 'int'
  | 'float'
  | 'char'
  | 'string'
  | 'variant'
  | 'callable'
  | 'list'
  | 'set'
  | 'map'
  | 'pair'
  | 'class'
  | 'enum'
  | 'flags';

/** A C++ type, as far as translating needs it. */
export interface Type {
  kind: Kind;
  /** Its C++ name: the key of one of Qt's classes or enums, `qint64`, `QList`. For flags, the key of their enum. */
  key: string;
  args: Type[];
  isPointer?: boolean | undefined;
  isReference?: boolean | undefined;
  isConstant?: boolean | undefined;
  /** Set for a class or an enum that the code declares itself. */
  ownClass?: OwnScope | undefined;
  ownEnum?: OwnEnum | undefined;
}

const NAMES_BY_KIND: Partial<Record<Kind, string>> = {
  void: 'void',
  bool: 'bool',
  int: `int uint short ushort long ulong unsigned signed uchar qint8 qint16 qint32 qint64 quint8 quint16 quint32 quint64
    qlonglong qulonglong qsizetype qintptr quintptr qptrdiff size_t std::size_t size_type QRgb WId int8_t int16_t int32_t
    int64_t uint8_t uint16_t uint32_t uint64_t GLint GLuint GLenum GLsizei`,
  float: 'float double qreal GLfloat GLdouble',
  char: 'char char16_t QChar QLatin1Char',
  string: 'QString QStringView QStringRef QAnyStringView QUtf8StringView QLatin1String QLatin1StringView std::string',
  variant: 'QVariant',
  callable: 'std::function',
  list: 'QList QVector QStack QQueue QSpan QVarLengthArray QLinkedList std::vector std::list std::array std::initializer_list',
  set: 'QSet std::set',
  map: 'QMap QHash std::map std::unordered_map',
  pair: 'QPair std::pair',
};

const KINDS = new Map(
  Object.entries(NAMES_BY_KIND).flatMap(([kind, names]) =>
    names.split(/\s+/).map((name): [string, Kind] => [name, kind as Kind]),
  ),
);

const ALIASES = new Map(
  Object.entries({
    QStringList: 'QList<QString>',
    QVariantList: 'QList<QVariant>',
    QVariantMap: 'QMap<QString, QVariant>',
    QVariantHash: 'QHash<QString, QVariant>',
    QObjectList: 'QList<QObject *>',
    QWidgetList: 'QList<QWidget *>',
    QWindowList: 'QList<QWindow *>',
    QModelIndexList: 'QList<QModelIndex>',
    QFileInfoList: 'QList<QFileInfo>',
    QByteArrayList: 'QList<QByteArray>',
    QByteArrayView: 'QByteArray',
    QGradientStop: 'QPair<qreal, QColor>',
    QGradientStops: 'QList<QGradientStop>',
  }),
);

/** Each of these is a pointer to its argument. */
const SMART_POINTERS = /^(?:QPointer|QScopedPointer|QSharedPointer|std::unique_ptr|std::shared_ptr)$/;
const SPECIFIERS =
  /\b(?:const|constexpr|volatile|static|inline|virtual|explicit|typename|struct|class|enum|mutable)\b/g;
const MOST_ALIASES = 12;

export function plainType(kind: Kind, key: string = kind, ...args: Type[]): Type {
  return { kind, key, args };
}

export const UNKNOWN: Type = plainType('unknown', '');
export const VOID: Type = plainType('void');
export const BOOL: Type = plainType('bool');
export const INT: Type = plainType('int');
export const FLOAT: Type = plainType('float', 'double');
export const STRING: Type = plainType('string', 'QString');

/** What a name stands for in some scope: a type, or the text of one. */
export type TypeNamer = (name: string) => Type | string | undefined;

function namedType(name: string, args: Type[], named: TypeNamer, depth: number): Type {
  const [first = UNKNOWN] = args;
  if (SMART_POINTERS.test(name)) return { ...first, isPointer: true };
  if (name === 'QFlags') return { ...first, kind: 'flags' };
  const kind = KINDS.get(name);
  if (kind) return plainType(kind, name, ...args);
  const meant = ALIASES.get(name) ?? named(name) ?? plainType('unknown', name);
  return typeof meant === 'string' ? parseType(meant, named, depth + 1) : meant;
}

export function parseType(text: string, named: TypeNamer, depth = 0): Type {
  const [, head = '', inner, tail = ''] = /^([^<*&]*)(?:<(.*)>)?(.*)$/s.exec(text) ?? [];
  if (depth > MOST_ALIASES || /::/.test(tail)) return plainType('unknown', depth > MOST_ALIASES ? '' : 'iterator');
  const words = head
    .replace(SPECIFIERS, '')
    .replace(/\s*::\s*/g, '::')
    .trim()
    .split(/\s+/);
  const name = (
    words.includes('double') ? 'double' : words.length > 1 && words[0] === 'long' ? 'qint64' : (words[0] ?? '')
  ).replace(/^::/, '');
  const args = splitTopLevel(inner ?? '').map((each) => parseType(each, named, depth + 1));
  const stars = tail.split('*').length - 1;
  const marks = { isReference: /(?<!&)&(?!&)/.test(tail), isConstant: /\bconst(?:expr)?\b/.test(head) };
  if (name === 'char' && stars > 0) {
    const text = plainType('string', 'char *');
    return { ...(stars > 1 ? plainType('list', 'array', text) : text), ...marks };
  }
  const type = name === 'auto' || name === '' ? UNKNOWN : namedType(name, args, named, depth);
  return { ...type, ...marks, isPointer: stars > 0 || type.isPointer };
}

/** The type of the value itself, without `const` or `&`. */
export function bare(type: Type): Type {
  return { ...type, isReference: false, isConstant: false };
}

export function pointee(type: Type): Type {
  return { ...type, isPointer: false };
}

export const isNumber = ({ kind, isPointer }: Type): boolean => !isPointer && (kind === 'int' || kind === 'float');
export const isEnum = ({ kind, isPointer }: Type): boolean => !isPointer && (kind === 'enum' || kind === 'flags');
/** An enum that moved to a base class has two keys, as `OpenModeFlag` does. */
export const isSameEnum = (a: Type, b: Type): boolean => isEnum(a) && isEnum(b) && lastName(a.key) === lastName(b.key);
export const isContainer = ({ kind }: Type): boolean => kind === 'list' || kind === 'set' || kind === 'map';

/** Whether other languages cannot change it in place, so that a function has to return the new value. */
export function isImmutable({ kind }: Type): boolean {
  return ['bool', 'int', 'float', 'char', 'string', 'variant', 'enum', 'flags', 'pair'].includes(kind);
}

/** A parameter through which a function hands back a number, a string or the like. */
export function isOut(type: Type): boolean {
  return Boolean(type.isPointer || type.isReference) && !type.isConstant && isImmutable(type);
}

export function elementOf({ kind, args }: Type): Type {
  return kind === 'string' ? plainType('char', 'QChar') : (args[kind === 'map' ? 1 : 0] ?? UNKNOWN);
}
