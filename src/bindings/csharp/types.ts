import { splitTopLevel } from '../../util/split.ts';
import type { NeutralType } from '../binding.ts';
import { neutralCppType } from '../cpp/types.ts';

/** Each C# type with the C++ type that it is closest to. */
const CPP_TYPES = new Map(
  Object.entries({
    int: 'sbyte Int16 Int32 Int64 UInt16 UInt32 UInt64 NativeLong NativeULong',
    double: 'Single Double',
    bool: 'Boolean',
    char: 'byte Byte Char',
    QString: 'string String StringBuilder',
    QList: 'List IList IEnumerable',
    QMap: 'Dictionary IDictionary',
    Functor: 'Action Func Slot',
  }).flatMap(([cpp, names]) => names.split(' ').map((name): [string, string] => [name, cpp])),
);

const OPAQUE = /^(?:[A-Z]|[oO]bject|U?IntPtr|Pointer)$/;
const UNKNOWN: NeutralType = { name: 'unknown' };
const MAX_DEPTH = 8;

export function neutralCsharpType(type: string, depth = 0): NeutralType {
  if (depth > MAX_DEPTH) return UNKNOWN;
  if (/^(?:ref|out) /.test(type)) return { ...neutralCsharpType(type.slice(4), depth + 1), writable: true };
  if (type.endsWith('[]')) {
    const element = neutralCsharpType(type.slice(0, -2), depth + 1);
    return { name: 'list', args: [element], alternatives: [element] };
  }
  const open = type.indexOf('<');
  const name =
    (open < 0 ? type : type.slice(0, open))
      .split('.')
      .at(-1)
      ?.replace(/^I(?=Q[A-Z])|\?$/, '') ?? '';
  if (!/^\w+$/.test(name) || OPAQUE.test(name)) return UNKNOWN;
  const neutral = neutralCppType(CPP_TYPES.get(name) ?? name);
  if (open < 0 || !['list', 'map', 'tuple'].includes(neutral.name)) return neutral;
  return { ...neutral, args: splitTopLevel(type.slice(open + 1, -1)).map((arg) => neutralCsharpType(arg, depth + 1)) };
}
