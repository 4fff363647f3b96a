import { pythonClassKey } from '../../bindings/python/naming.ts';
import { type Call, type Expression, finalName } from '../python/syntax.ts';
import type { Api } from './api.ts';
import { calleeOf } from './callees.ts';
import type { Inference } from './inference.ts';
import { valueOfType } from './qt-values.ts';
import { passedOnHandover } from './slots.ts';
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
  const byPosition = of.parameters[position]?.passing ? undefined : positional[position - (isBound ? 1 : 0)];
  const argument = call.args.find(({ keyword }) => keyword === name) ?? byPosition;
  return argument ? inference.of(argument.value) : NONE;
}

/** Numbers and texts are left out: one caller's `1` does not make a parameter an int. */
function isTelling(value: Value): boolean {
  if (value.kind === 'builtin') return value.entries !== undefined;
  return ['instance', 'class', 'list', 'enum-value', 'signal', 'unknown'].includes(value.kind);
}

function passedByCallers(inference: Inference, parameter: Parameter): Value[] {
  const { of, scope } = parameter;
  const name = (of.name === '__init__' && of.owner?.name) || of.name;
  const everywhere = inference.references.callsOf(name, scope.index);
  const calls = everywhere.length > MAX_CALLS ? (scope.index.calls.get(name) ?? []) : everywhere;
  return calls.length > MAX_CALLS ? [UNKNOWN] : calls.map((call) => passedBy(inference, call, parameter));
}

/** What the signals that a function is connected to pass it, and the like. */
export function passedAsSlot(inference: Inference, { of, position }: Parameter): Value[] {
  const calls = inference.references.handoversOf(of);
  return calls.length > MAX_CALLS ? [] : passedOnHandover(inference, of, position, calls);
}

/** `@Slot(QPoint)`. */
function declaredAsSlot(inference: Inference, { of, position }: Parameter): Value {
  const types = of.decoratorExpressions.flatMap((each) => {
    const isSlot = each.kind === 'call' && pythonClassKey({ name: finalName(each.callee) ?? '' }) === 'Slot';
    const type = isSlot && each.args.filter(({ keyword }) => !keyword)[position - (of.owner ? 1 : 0)];
    return type ? inference.annotated(type.value) : [];
  });
  return agreed(types);
}

export function valueOfParameter(inference: Inference, parameter: Parameter): Value {
  const { owner, decorators, name } = parameter.of;
  if (owner && parameter.position === 0) {
    return { kind: decorators.includes('classmethod') || name === '__new__' ? 'class' : 'instance', of: owner };
  }
  const member = inference.overridden(parameter.of);
  if (member && isVirtual(inference.source, member)) return passedByQt(inference, member, parameter);
  const declared = declaredAsSlot(inference, parameter);
  if (declared.kind !== 'unknown') return declared;
  const asSlot = passedAsSlot(inference, parameter);
  const byCallers = passedByCallers(inference, parameter);
  // What a signal passes is certain, whatever else calls its slot.
  const passed = agreed([...asSlot, ...byCallers.filter(({ kind }) => asSlot.length === 0 || kind !== 'unknown')]);
  return isTelling(passed) || (asSlot.length > 0 && passed.kind === 'builtin') ? passed : UNKNOWN;
}
