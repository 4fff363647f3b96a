import { splitTopLevel } from '../../util/split.ts';
import type { NeutralType } from '../binding.ts';
import { neutralCppType } from '../cpp/types.ts';

const NEUTRAL_NAMES = new Map<string, string>([
  ...['str', 'unicode'].map((name): [string, string] => [name, 'string']),
  ...['bytes', 'bytearray', 'memoryview'].map((name): [string, string] => [name, 'bytes']),
  ...['object', 'Any', 'PyObject', 'type'].map((name): [string, string] => [name, 'any']),
  ...['Callable', 'callable', 'PYQT_SLOT'].map((name): [string, string] => [name, 'callable']),
  ...['List', 'list', 'Sequence', 'Iterable', 'Set', 'set', 'array'].map((name): [string, string] => [name, 'list']),
  ...['Dict', 'dict', 'Mapping'].map((name): [string, string] => [name, 'map']),
  ...['Tuple', 'tuple'].map((name): [string, string] => [name, 'tuple']),
  ['None', 'void'],
  ['NoneType', 'void'],
]);

const MAX_DEPTH = 8;

function unionOf(parts: NeutralType[]): NeutralType {
  const options = parts.flatMap(({ alternatives = [], ...type }) => [type, ...alternatives]);
  const [first, ...alternatives] = options.filter((type) => type.name !== 'void');
  if (!first) return { name: 'void' };
  return alternatives.length > 0 ? { ...first, alternatives } : first;
}

/** Reads annotations, and the looser forms of old docs: `list-of-QPoint`, `(int, bool ok)`, `PySide.QtCore.qreal`. */
export function neutralPythonType(annotation: string, depth = 0): NeutralType {
  const type = annotation.replace(/['"]/g, '').trim();
  if (depth > MAX_DEPTH) return { name: 'unknown' };
  const each = (parts: string[]): NeutralType[] => parts.map((part) => neutralPythonType(part, depth + 1));

  const options = splitTopLevel(type, '|');
  if (options.length > 1) return unionOf(each(options));
  const elements = splitTopLevel(type);
  if (elements.length > 1) return { name: 'tuple', args: each(elements) };
  if (type.startsWith('(')) return { name: 'tuple', args: each(splitTopLevel(type.slice(1, -1))) };
  const container = /^(list|sequence|set|dict|tuple)[- ]of[- ]/.exec(type)?.[1];
  if (container) return { name: NEUTRAL_NAMES.get(container) ?? 'list' };

  const open = type.indexOf('[');
  const name = /^[\w.:]*/.exec(type)?.[0].split(/[.:]/).at(-1) ?? '';
  const args = open < 0 ? [] : each(splitTopLevel(type.slice(open + 1, type.lastIndexOf(']'))));
  if (name === 'array' && args[0]?.name === 'bytes') return args[0];
  if (name === 'Optional' || name === 'Union' || name === 'ClassVar') return unionOf(args);
  // `Type[T]` is typing's; a bare `Type` is one of Qt's enums.
  const neutral = NEUTRAL_NAMES.get(name === 'Type' && open >= 0 ? 'type' : name);
  if (!neutral) return neutralCppType(name && `::${name}`);
  return args.length > 0 && neutral !== 'callable' ? { name: neutral, args } : { name: neutral };
}
