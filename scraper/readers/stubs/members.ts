import type { ApiMember, Parameter, Qualifier } from '../../../src/schema/snapshot.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { parsePythonParameters, pythonMethodKind } from '../../signatures/python.ts';
import type { StubFunction } from './abridge.ts';
import { numberOf } from './enums.ts';
import type { StubAttribute } from './outline.ts';

const SIGNAL_TYPE =
  /^(?:[\w.]*ClassVar\[)?['"]?(?:\w+\.)*(?:Signal|SignalInstance|pyqtSignal|pyqtBoundSignal)['"]?\]?$/;

const MAX_REMEMBERED = 50_000;
const remembered = new Map<string, Parameter[] | undefined>();

/** The same few thousand lists recur across classes, modules and releases. */
export function parametersOf(list: string): Parameter[] | undefined {
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  if (!remembered.has(list)) remembered.set(list, parsePythonParameters(list)?.params);
  return remembered.get(list);
}

export function isDeprecated(decorators: readonly string[]): boolean {
  return decorators.some((name) => /(?:^|\.)deprecated$/.test(name));
}

/** None for a property's setter or deleter, which its getter stands for. */
export function functionMembers(
  declared: StubFunction,
  siblings: readonly StubFunction[],
  isFree: boolean,
): ApiMember[] {
  const { name, decorators, result, doc } = declared;
  if (decorators.some((each) => each === `${name}.setter` || each === `${name}.deleter`)) return [];
  const shared = { ...(isDeprecated(decorators) && { deprecated: true as const }), ...(doc && { doc }) };
  if (decorators.includes('property')) {
    const isWritable = siblings.some((other) => other.decorators.includes(`${name}.setter`));
    const qualifiers: Qualifier[] = ['readonly'];
    return [{ name, kind: 'property', ...(result && { result }), ...(!isWritable && { qualifiers }), ...shared }];
  }
  const kind = isFree ? 'function' : pythonMethodKind(name);
  const params = parametersOf(declared.parameters);
  // PySide2 also calls module functions and some constructors static.
  const isStatic = kind === 'method' && decorators.some((each) => each === 'staticmethod' || each === 'classmethod');
  return [
    {
      name,
      kind,
      ...(params && { params }),
      ...(result && kind !== 'constructor' && { result }),
      ...(isStatic && { qualifiers: ['static'] }),
      ...shared,
    },
  ];
}

export function attributeMembers(attribute: StubAttribute, ownerName: string): ApiMember[] {
  const { name, type, value = '...' } = attribute;
  if (SIGNAL_TYPE.test(type ?? '')) return signalMembers(attribute);
  const number = numberOf(attribute);
  // PySide2 gives the values of an unnamed enum the type of their class.
  if (number && type?.split('.').at(-1) === ownerName) return [{ name, kind: 'enum-value', value: number }];
  const isAlias = type ? /\bTypeAlias$/.test(type) : /^[A-Za-z_]/.test(value) && !/^(?:None|True|False)$/.test(value);
  if (isAlias) return /^(?:\w+\.)*TypeVar\(/.test(value) ? [] : [{ name, kind: 'typedef', result: value }];
  return [{ name, kind: 'field', ...(type && { result: type }), ...(number && { value: number }) }];
}

/** PySide6 lists a signal's overloads in a comment, with their C++ types: `# clicked(); clicked(bool)`. */
function signalMembers({ name, comment = '' }: StubAttribute): ApiMember[] {
  const overloads = splitTopLevel(comment, ';').filter((each) => each.startsWith(`${name}(`) && each.endsWith(')'));
  if (overloads.length === 0) return [{ name, kind: 'signal' }];
  return overloads.map((overload) => ({
    name,
    kind: 'signal',
    params: splitTopLevel(overload.slice(name.length + 1, -1)).map((type) => ({ type })),
  }));
}
