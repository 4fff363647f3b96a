import { splitTopLevel } from '../../util/split.ts';
import type { NeutralType } from '../binding.ts';

const NAMES_BY_NEUTRAL_NAME: Record<string, string> = {
  int: `int uint short ushort long ulong unsigned signed qint8 qint16 qint32 qint64 quint8 quint16 quint32 quint64
    qlonglong qulonglong qsizetype qintptr quintptr qptrdiff size_t ptrdiff_t size_type difference_type QRgb WId
    int32_t uint32_t int64_t uint64_t GLint GLuint GLenum GLsizei GLbitfield`,
  float: 'float double qreal qfloat16 GLfloat GLdouble GLclampf',
  string: 'QString QStringView QStringRef QAnyStringView QUtf8StringView QLatin1String QLatin1StringView',
  any: 'QVariant',
  callable: 'function Functor PointerToMemberFunction QFunctionPointer',
  list: 'QList QVector QSet QSpan QLinkedList QVarLengthArray vector list initializer_list',
  map: 'QMap QHash QMultiMap QMultiHash map',
  tuple: 'QPair pair tuple',
  QByteArray: 'QByteArrayView',
};

const NEUTRAL_NAMES = new Map(
  Object.entries(NAMES_BY_NEUTRAL_NAME).flatMap(([neutral, names]) =>
    names.split(/\s+/).map((name): [string, string] => [name, neutral]),
  ),
);

const NUMBERS = new Set(['int', 'float']);
const CHARACTERS = new Set(['char', 'uchar', 'QChar', 'char16_t', 'char32_t', 'wchar_t']);
const SPECIFIERS = new Set(['const', 'volatile', 'typename', 'struct', 'class', 'enum', 'constexpr', 'inline', 'auto']);
const UNKNOWN: NeutralType = { name: 'unknown' };
const MAX_DEPTH = 8;

function listOf(name: string): NeutralType {
  return { name: 'list', args: [{ name }] };
}

const ALIASES = new Map<string, NeutralType>([
  ['QStringList', listOf('string')],
  ['QVariantList', listOf('any')],
  ['QByteArrayList', listOf('QByteArray')],
  ['QVariantMap', { name: 'map' }],
  ['QVariantHash', { name: 'map' }],
  ['QJsonObject', { name: 'QJsonObject', alternatives: [{ name: 'map' }] }],
  ['QJsonArray', { name: 'QJsonArray', alternatives: [{ name: 'list' }] }],
  ['GLboolean', { name: 'bool', alternatives: [{ name: 'int' }] }],
]);

/** Bindings differ in whether a character is text, bytes or a number, and each choice is idiom. */
function characterType(pointer: boolean): NeutralType {
  const others = pointer ? ['bytes', 'QByteArray', 'callable'] : ['bytes', 'int', 'QChar'];
  return { name: 'string', alternatives: others.map((name) => ({ name })) };
}

function namedType(name: string, pointer: boolean, args: NeutralType[]): NeutralType {
  if (name === 'void') return pointer ? UNKNOWN : { name };
  if (CHARACTERS.has(name)) return name === 'uchar' && pointer ? UNKNOWN : characterType(pointer);
  if (name === 'QFlags' || name === 'optional') return args[0] ?? UNKNOWN;
  const neutral = NEUTRAL_NAMES.get(name) ?? name;
  const container = neutral === 'list' || neutral === 'map' || neutral === 'tuple';
  return ALIASES.get(name) ?? (container && args.length > 0 ? { name: neutral, args } : { name: neutral });
}

/** Tolerates a parameter name after the type, as in the declarations that binding docs quote. */
export function neutralCppType(type: string, depth = 0): NeutralType {
  const open = type.indexOf('<');
  const close = type.lastIndexOf('>');
  const templated = open >= 0 && close > open;
  const head = templated ? type.slice(0, open) : type;
  const tail = templated ? type.slice(close + 1) : type;
  if (head.includes('(')) return { name: 'callable' };
  if (depth > MAX_DEPTH || (templated && tail.includes('::')) || tail.includes('[')) return UNKNOWN;
  if (/\*\s?\*/.test(tail)) return { ...UNKNOWN, writable: !/\b(?:const|char|void)\b/.test(type) };

  const words: string[] = head.match(/[\w:]+/g) ?? [];
  const name = words
    .find((word) => !SPECIFIERS.has(word))
    ?.split('::')
    .at(-1);
  // A bare `Key` is a container's template parameter far more often than it is Qt::Key.
  if (!name || words.includes('Key')) return UNKNOWN;
  const args = templated ? splitTopLevel(type.slice(open + 1, close)).map((arg) => neutralCppType(arg, depth + 1)) : [];
  const pointer = tail.includes('*');
  const neutral = namedType(words.includes('char') ? 'char' : name, pointer, args);
  const constant = words.includes('const');
  // A pointer to constant values, or to numbers, may be the start of an array.
  const mayBeArray =
    pointer && !neutral.alternatives && neutral.name !== 'unknown' && (constant || NUMBERS.has(neutral.name));
  return {
    ...neutral,
    ...(mayBeArray && { alternatives: [{ name: 'list', args: [neutral] }] }),
    ...(!constant && (pointer || /(?<!&)&(?!&)/.test(tail)) && { writable: true }),
  };
}
