import type { Call, Expression } from '../python/syntax.ts';
import type { Api } from './api.ts';
import { calleeOf } from './callees.ts';
import type { Inference } from './inference.ts';
import { valueOfType } from './qt-values.ts';
import { agreed, NONE, type Reached, UNKNOWN, type Value } from './value.ts';

type Parameter = Expression & { kind: 'parameter' };

/** A name that is called more often than this is not looked into. */
const MAX_CALLS = 64;

export function isVirtual(api: Api, member: Reached): boolean {
  return api
    .inCpp(member)
    .some(({ qualifiers }) => qualifiers?.some((each) => each === 'virtual' || each === 'override'));
}

/** What Qt passes to the method that a function overrides. */
function passedByQt({ source }: Inference, member: Reached, { of: { arity }, position }: Parameter): Value {
  const callee = calleeOf(source, member.holder, member.name);
  if (!callee) return UNKNOWN;
  const lists = callee.forms.flatMap(({ member: { params } }) =>
    params && (!arity || params.length < arity) ? [params] : [],
  );
  return agreed(lists.map((params) => valueOfType(source, params[position - 1]?.type, callee.owner)));
}

/** `None` where the call is of another function, or leaves the argument out. */
function passedBy(inference: Inference, call: Call, { of, name, position }: Parameter): Value {
  const called = inference.of(call.callee);
  const callee = called.kind === 'class' ? inference.attribute(called, '__init__') : called;
  if (callee?.kind !== 'function' || callee.definition !== of) return NONE;
  if (call.hasSpread) return UNKNOWN;
  const passesSelf =
    call.callee.kind === 'attribute' && called === callee && inference.of(call.callee.object).kind === 'class';
  const isBound = of.owner && (!passesSelf || of.decorators.includes('classmethod'));
  const positional = call.args.filter(({ keyword }) => !keyword);
  const argument = call.args.find(({ keyword }) => keyword === name) ?? positional[position - (isBound ? 1 : 0)];
  return argument ? inference.of(argument.value) : NONE;
}

/** The object that every call in the function's own file passes. */
function passedByCallers(inference: Inference, parameter: Parameter): Value {
  const { of, scope } = parameter;
  const calls = scope.index.calls.get((of.name === '__init__' && of.owner?.name) || of.name) ?? [];
  const passed = calls.length > MAX_CALLS ? UNKNOWN : agreed(calls.map((call) => passedBy(inference, call, parameter)));
  return passed.kind === 'instance' ? passed : UNKNOWN;
}

export function valueOfParameter(inference: Inference, parameter: Parameter): Value {
  const { owner, decorators, name } = parameter.of;
  if (owner && parameter.position === 0) {
    return { kind: decorators.includes('classmethod') || name === '__new__' ? 'class' : 'instance', of: owner };
  }
  const member = inference.overridden(parameter.of);
  return member && isVirtual(inference.source, member)
    ? passedByQt(inference, member, parameter)
    : passedByCallers(inference, parameter);
}
