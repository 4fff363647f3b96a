import { neutralCppType } from '../../bindings/cpp/types.ts';
import { lastName } from '../../util/names.ts';
import { type Call, type Expression, type FunctionDefinition, finalName } from '../python/syntax.ts';
import type { Inference } from './inference.ts';
import { valueOfType } from './qt-values.ts';
import { agreed, isOwnClass, type Reached, UNKNOWN, type Value } from './value.ts';

/** A function of the user's as it is handed over. */
export interface Slot {
  definition: FunctionDefinition;
  /** How many of its first parameters are filled already: `self`, and what `partial` gives by position. */
  bound: number;
  /** Those that `partial` gives by keyword. */
  keywords: string[];
  isPartial: boolean;
}

export function slotOf(inference: Inference, expression: Expression): Slot | undefined {
  if (expression.kind === 'call' && finalName(expression.callee) === 'partial' && !expression.hasSpread) {
    const [first, ...given] = expression.args;
    const inner = first && slotOf(inference, first.value);
    const keywords = given.flatMap(({ keyword }) => keyword ?? []);
    const bound = (inner?.bound ?? 0) + given.length - keywords.length;
    return (
      inner && { definition: inner.definition, bound, keywords: [...inner.keywords, ...keywords], isPartial: true }
    );
  }
  const value = inference.of(expression);
  const definition = 'definition' in value ? value.definition : undefined;
  if (!definition) return undefined;
  const isOnClass = expression.kind !== 'attribute' || inference.of(expression.object).kind === 'class';
  const isBound = definition.owner && (!isOnClass || definition.decorators.includes('classmethod'));
  return { definition, bound: isBound ? 1 : 0, keywords: [], isPartial: false };
}

/** A C++ type as Python code gets it. */
function valueOfCppType(inference: Inference, type: string, { entry }: Reached): Value {
  const { name, args = [] } = neutralCppType(type);
  if (name === 'list')
    return { kind: 'list', element: agreed(args.map((each) => valueOfType(inference.source, each.name, entry))) };
  const spelled = type
    .match(/[\w:]+/g)
    ?.find((path) => lastName(path) === name)
    ?.replaceAll('::', '.');
  return valueOfType(inference.source, spelled ?? (name === 'string' ? 'str' : name), entry);
}

function typeKey(value: Value): unknown {
  if (value.kind === 'builtin') return value.type;
  return value.kind === 'instance' && !isOwnClass(value.of) ? value.of : value.kind;
}

/** What a signal passes to its slots. Where its overloads disagree and none is selected, an argument is unknown. */
export function signalArguments(inference: Inference, signal: Value): Value[] | undefined {
  if (signal.kind !== 'signal') return undefined;
  const { member, types } = signal;
  if (!member) return types;
  const overloads = inference.source
    .inCpp(member)
    .flatMap(({ kind, params }) =>
      kind === 'signal' && params ? [params.map(({ type = '' }) => valueOfCppType(inference, type, member))] : [],
    )
    .filter((values) => !types || types.every((type, index) => typeKey(type) === typeKey(values[index] ?? UNKNOWN)));
  const [first] = overloads;
  return first?.map((_, index) => agreed(overloads.flatMap((values) => values[index] ?? [])));
}

/** What the function that a call is given will be called with, where the call tells. */
function argumentsGiven(inference: Inference, call: Call, given: Call['args'][number]): Value[] | undefined {
  const name = finalName(call.callee);
  const [first, ...others] = call.args;
  if (call.callee.kind === 'attribute' && name === 'connect' && given === first)
    return signalArguments(inference, inference.of(call.callee.object));
  const itemOf = (list: Expression): Value => inference.of({ kind: 'element', at: 0, start: 0, end: 0, of: list });
  if (call.callee.kind === 'name' && (name === 'map' || name === 'filter') && given === first)
    return others.map(({ value }) => itemOf(value));
  if (given.keyword === 'key' && first && name && /^(?:sorted|min|max)$/.test(name)) return [itemOf(first.value)];
  // `QAction(triggered=self.open)`
  return given.keyword
    ? signalArguments(inference, inference.attribute(inference.of(call), given.keyword) ?? UNKNOWN)
    : undefined;
}

/** What each signal, or function such as `map`, that is given a function passes to one of its parameters. */
export function passedOnHandover(
  inference: Inference,
  definition: FunctionDefinition,
  position: number,
  calls: readonly Call[],
): Value[] {
  return calls.flatMap((call) =>
    call.args.flatMap((given) => {
      const slot = slotOf(inference, given.value);
      if (slot?.definition !== definition) return [];
      if (position >= slot.bound) return argumentsGiven(inference, call, given)?.[position - slot.bound] ?? [];
      const byPartial = given.value.kind === 'call' ? given.value.args.filter(({ keyword }) => !keyword).slice(1) : [];
      const argument = byPartial[position - (slot.bound - byPartial.length)];
      return argument ? inference.of(argument.value) : [];
    }),
  );
}
