import type { Call, Operation } from '../python/syntax.ts';
import { calleeOf, operatorWord } from './callees.ts';
import { mapOf, narrowedBySetter, resultOfContainer } from './containers.ts';
import type { Inference } from './inference.ts';
import { chosen, type Passed, tryOverloads } from './overloads.ts';
import { valueOfType } from './qt-values.ts';
import {
  agreed,
  type Builtin,
  builtin,
  elementOf,
  instanceOf,
  isOwnClass,
  type Reached,
  UNKNOWN,
  type Value,
} from './value.ts';

/** Python's own types, as functions and as annotations. */
export const BUILTIN_TYPES = new Map<string, Builtin>([
  ['int', 'int'],
  ['float', 'float'],
  ['bool', 'bool'],
  ['str', 'string'],
  ['bytes', 'bytes'],
  ['dict', 'map'],
]);

const SAME_ITEMS = new Set(['list', 'tuple', 'set', 'sorted', 'reversed', 'iter']);
const ARITHMETIC = new Set(['+', '-', '*', '/', '//', '%']);

function resultOfQt(
  inference: Inference,
  { holder, name }: Pick<Reached, 'holder' | 'name'>,
  args: Passed[] | undefined,
): Value {
  const callee = calleeOf(inference.source, holder, name);
  if (!callee) return UNKNOWN;
  const fitting = args ? chosen(tryOverloads(callee, args)).map(({ form }) => form) : [];
  const forms = fitting.length > 0 ? fitting : callee.forms;
  const results = forms.map(({ member }) => valueOfType(callee.api, member.result, callee.owner));
  // `None` from Qt is a call that is not made for its value, or a stub that is wrong.
  return results.some(({ kind }) => kind === 'none') ? UNKNOWN : agreed(results);
}

function resultOfMethod(inference: Inference, member: Reached, call: Call): Value {
  const first = (): Value => (call.args[0] ? inference.annotated(call.args[0].value) : UNKNOWN);
  const { holder, row } = member;
  if (row?.key === 'QObject::findChild') return first();
  if (row?.key === 'QObject::findChildren') return { kind: 'list', element: first() };
  if (row?.key === 'QCoreApplication::instance' && 'entry' in holder) return { kind: 'instance', of: holder.entry };
  return narrowedBySetter(inference, call, resultOfQt(inference, member, inference.argumentsOf(call, member)));
}

function resultOfBuiltin(inference: Inference, name: string, call: Call): Value {
  const [first = UNKNOWN] = call.args.slice(0, 1).map(({ value }) => inference.of(value));
  if (name === 'dict' && call.args.length > 0 && call.args.every(({ keyword }) => keyword))
    return mapOf(agreed(call.args.map(({ value }) => inference.of(value))));
  const type = BUILTIN_TYPES.get(name);
  if (type) return builtin(type);
  if (name === 'len' || (name === 'round' && call.args.length === 1)) return builtin('int');
  if (SAME_ITEMS.has(name)) return { kind: 'list', element: elementOf(first) };
  if (name === 'range') return { kind: 'list', element: builtin('int') };
  if (name === 'enumerate')
    return { kind: 'list', element: { kind: 'tuple', items: [builtin('int'), elementOf(first)] } };
  if (name === 'zip')
    return {
      kind: 'list',
      element: { kind: 'tuple', items: call.args.map(({ value }) => elementOf(inference.of(value))) },
    };
  if (name === 'next') return elementOf(first);
  if (name === 'cast') return call.args[0] ? inference.annotated(call.args[0].value) : UNKNOWN;
  if (name === 'import_module') return inference.modules.importedByName(call);
  if (name === 'partial') return builtin('callable');
  if (name !== 'super' || call.callee.kind !== 'name') return UNKNOWN;
  if (call.args.length > 0)
    return first.kind === 'class' && isOwnClass(first.of) ? { kind: 'super', of: first.of } : UNKNOWN;
  for (let { scope } = call.callee.region; scope.parent; scope = scope.parent) {
    if (scope.owner?.kind === 'class') return { kind: 'super', of: scope.owner };
  }
  return UNKNOWN;
}

export function resultOfCall(inference: Inference, call: Call): Value {
  const callee = inference.of(call.callee);
  const loaded = inference.forms.resultOf(call, callee);
  if (loaded) return loaded;
  if (callee.kind === 'unknown' && call.callee.kind === 'attribute') {
    const fallback = (): Value[] => call.args.slice(1).map(({ value }) => inference.of(value));
    const item = resultOfContainer(inference.of(call.callee.object), call.callee.name, fallback);
    if (item) return item;
  }
  if (callee.kind === 'method') return resultOfMethod(inference, callee.member, call);
  if (callee.kind === 'function') return inference.resultOf(callee.definition);
  if (callee.kind === 'foreign') return resultOfBuiltin(inference, callee.name, call);
  if (callee.kind === 'class' && !isOwnClass(callee.of)) {
    if (callee.of.key === 'Signal')
      return {
        kind: 'signal',
        types: call.args.filter(({ keyword }) => !keyword).map(({ value }) => inference.annotated(value)),
      };
    // These wrap a function of the user's, and give what that gives.
    if (callee.of.key === 'Property' || callee.of.key === 'Slot') return UNKNOWN;
  }
  return callee.kind === 'none' ? UNKNOWN : instanceOf(callee);
}

function isNumber(value: Value): value is Value & { kind: 'builtin' } {
  return value.kind === 'builtin' && (value.type === 'int' || value.type === 'float');
}

/** A flags type and its enum count as one. */
function isSameEnum(...values: Value[]): boolean {
  const [one, other] = values.map((value) => (value.kind === 'enum-value' ? value.member.row : undefined));
  const nameOf = (row: typeof one): string | undefined => (row?.kind === 'flags' ? row.enum : row?.name);
  return one !== undefined && nameOf(one) === nameOf(other);
}

export function resultOfOperation(inference: Inference, { operator, parts }: Operation): Value {
  const [left = UNKNOWN, right] = parts.map((part) => inference.of(part));
  if (operator === 'not') return builtin('bool');
  if (!right) return left.kind === 'enum-value' && operator !== '~' ? UNKNOWN : agreed([left]);
  if (operator === 'and' || operator === 'or') return agreed([left, right]);
  if (left.kind === 'enum-value' && ['|', '&', '^'].includes(operator))
    return isSameEnum(left, right) ? agreed([left]) : UNKNOWN;
  if (left.kind === 'builtin' && (left.type === 'string' || left.type === 'bytes')) {
    return operator === '%' ? builtin(left.type) : operator === '+' ? agreed([left, right]) : UNKNOWN;
  }
  if (isNumber(left) && isNumber(right) && ARITHMETIC.has(operator)) {
    return builtin(operator === '/' || left.type === 'float' || right.type === 'float' ? 'float' : 'int');
  }
  if (operator === '+' && left.kind === 'list') return agreed([left, right]);
  const word = operatorWord(operator);
  if (!word || left.kind !== 'instance' || isOwnClass(left.of)) return UNKNOWN;
  const holder = { entry: left.of, isInstance: true };
  const args = [{ at: 0, value: right }];
  const callee = calleeOf(inference.source, holder, `__${word}__`);
  // If the left operand does not take the right one, the result is the right one's business.
  return callee && chosen(tryOverloads(callee, args)).length > 0
    ? resultOfQt(inference, { holder, name: `__${word}__` }, args)
    : UNKNOWN;
}
