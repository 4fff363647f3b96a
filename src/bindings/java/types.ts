import { splitTopLevel } from '../../util/split.ts';
import type { NeutralType } from '../binding.ts';
import { neutralCppType } from '../cpp/types.ts';
import { javaClassKey } from './classes.ts';

/** Each Java type with the C++ type that it is closest to. */
const CPP_TYPES = new Map(
  Object.entries({
    int: 'short long Short Integer Long BigInteger',
    double: 'float Float Double',
    bool: 'boolean Boolean',
    char: 'byte Byte Character',
    QString: 'String CharSequence',
    void: 'Void',
    QList: 'List Collection Set Deque Queue Stack Iterable',
    QMap: 'Map NavigableMap SortedMap',
    Functor: 'Function Consumer Supplier Predicate BiFunction BiConsumer Comparator',
  }).flatMap(([cpp, names]) => names.split(' ').map((name): [string, string] => [name, cpp])),
);

/** Types that stand for whatever C++ has there: variables, raw memory, `Object` for a variant or a template. */
const OPAQUE = /^(?:[A-Z]\d?|Object|Class|Number|(?!Q)\w*Buffer|QNativePointer|Optional\w*|Qt\w*Enumerator|QFlags)$/;
const UNKNOWN: NeutralType = { name: 'unknown' };
const MAX_DEPTH = 8;

export function neutralJavaType(written: string, depth = 0): NeutralType {
  const type = written.replace(/^\? (?:extends|super) /, '').trim();
  if (depth > MAX_DEPTH) return UNKNOWN;
  if (type.endsWith('[]')) return arrayOf(type.slice(0, -2), depth);
  const open = type.indexOf('<');
  const name = (open < 0 ? type : type.slice(0, open)).split('.').at(-1) ?? '';
  if (!/^\w+$/.test(name) || OPAQUE.test(name)) return UNKNOWN;
  if (/^(?:Slot|Method)\d$/.test(name)) return { name: 'callable' };
  if (name === 'Runnable') return { name: 'callable', alternatives: [{ name: 'QRunnable' }] };
  const neutral = neutralCppType(CPP_TYPES.get(name) ?? javaClassKey({ name, module: '' }) ?? name);
  if (open < 0 || !['list', 'map', 'tuple'].includes(neutral.name)) return neutral;
  return { ...neutral, args: splitTopLevel(type.slice(open + 1, -1)).map((arg) => neutralJavaType(arg, depth + 1)) };
}

/** An array stands for a list, or for a C++ pointer to its first element. */
function arrayOf(elementType: string, depth: number): NeutralType {
  const element = neutralJavaType(elementType, depth + 1);
  const bytes = elementType === 'byte' ? [{ name: 'bytes' }, { name: 'QByteArray' }] : [];
  return { name: 'list', args: [element], alternatives: [element, ...bytes] };
}
