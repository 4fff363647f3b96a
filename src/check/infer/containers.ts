// What comes out of Python's lists and dictionaries, and out of Qt's objects that hold others.
import { classOfSelf } from '../python/scopes.ts';
import { type Call, dottedName, type Expression } from '../python/syntax.ts';
import type { Inference } from './inference.ts';
import { agreed, elementOf, isOwnClass, UNKNOWN, type Value } from './value.ts';

export function mapOf(values: Value, keys: Value = UNKNOWN): Value {
  return { kind: 'builtin', type: 'map', entries: { keys, values } };
}

export function itemOf(container: Value, index: Expression | undefined): Value {
  if (container.kind === 'builtin') return container.entries?.values ?? UNKNOWN;
  if (index?.kind === 'literal' && index.type === 'int') return elementOf(container, Number(index.text));
  if (index?.kind !== 'other') return elementOf(container);
  // A slice.
  return container.kind === 'list' ? { kind: 'list', element: container.element } : UNKNOWN;
}

/** Undefined where the receiver is no list or dictionary. */
export function resultOfContainer(receiver: Value, method: string, fallback: () => Value[]): Value | undefined {
  if (receiver.kind === 'list') return method === 'pop' ? receiver.element : method === 'copy' ? receiver : UNKNOWN;
  if (receiver.kind !== 'builtin' || !receiver.entries) return undefined;
  const { keys, values } = receiver.entries;
  if (method === 'get' || method === 'pop' || method === 'setdefault') return agreed([values, ...fallback()]);
  if (method === 'values' || method === 'keys') return { kind: 'list', element: method === 'keys' ? keys : values };
  if (method === 'items') return { kind: 'list', element: { kind: 'tuple', items: [keys, values] } };
  return method === 'copy' ? receiver : UNKNOWN;
}

const ADDS_PAGE = ['addWidget', 'insertWidget', 'addTab', 'insertTab'];
/** Besides its setter, what gives a getter its objects. */
const FILLED_BY = new Map([
  ['widget', ADDS_PAGE],
  ['currentWidget', ADDS_PAGE],
]);

/** The same variable in the same function, or the same attribute in the same class. */
function isSameObject(a: Expression, b: Expression): boolean {
  if (a.kind === 'attribute' && b.kind === 'attribute') return a.name === b.name && isSameObject(a.object, b.object);
  if (a.kind !== 'name' || b.kind !== 'name' || dottedName(a) !== dottedName(b)) return false;
  const owner = classOfSelf(a);
  return owner ? owner === classOfSelf(b) : a.region.scope === b.region.scope;
}

/** Qt declares `area.widget()` as a QWidget, but `area.setWidget(…)` in the same file tells which. */
export function narrowedBySetter(inference: Inference, { callee, region }: Call, declared: Value): Value {
  if (callee.kind !== 'attribute' || declared.kind !== 'instance' || isOwnClass(declared.of)) return declared;
  const base = declared.of;
  const setter = `set${callee.name.charAt(0).toUpperCase()}${callee.name.slice(1)}`;
  const calls = [setter, ...(FILLED_BY.get(callee.name) ?? [])]
    .flatMap((name) => region.scope.index.calls.get(name) ?? [])
    .filter((call) => call.callee.kind === 'attribute' && isSameObject(call.callee.object, callee.object));
  if (calls.length === 0 || !inference.source.lineage(base).some(({ key }) => key === 'QObject')) return declared;
  const given = calls.map(({ args }) =>
    args.map(({ value }) => inference.of(value)).find((each) => inference.isA(each, base)),
  );
  const narrowed = agreed(given.map((value) => value ?? UNKNOWN));
  return narrowed.kind === 'instance' ? narrowed : declared;
}
