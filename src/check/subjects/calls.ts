import type { Holder } from '../infer/api.ts';
import { calleeOf } from '../infer/callees.ts';
import { type Callee, chosen, type Passed, type Trial, tryOverloads } from '../infer/overloads.ts';
import { isOwnClass, type Reached, type Value } from '../infer/value.ts';
import type { Argument, Call, Expression, Site } from '../python/syntax.ts';
import { valueInTarget } from './in-target.ts';
import { diagnose, type Mismatch } from './mismatch.ts';
import type { Port, Problem } from './port.ts';
import { shapeOf } from './type-names.ts';

/** A call of one of Qt's functions. `args` leaves out an explicit `self`, and is empty if they cannot be counted. */
export interface QtCall {
  call: Call;
  member: Reached;
  at: number;
  args: Passed[];
  isCounted: boolean;
  /** What is done with its result. */
  role: Site['role'];
}

export interface Signature extends QtCall {
  /** The source's overloads that it may go to. */
  candidates: Trial[];
  /** How it fits each of the target's; none where that cannot be told. */
  trials: Trial[];
  callee: Callee;
  /** Why none of them takes it. */
  mismatch?: Mismatch | undefined;
}

/** The user's own signals have no `signal`. */
export interface Connection {
  signal: Reached | undefined;
  slot: Expression;
  at: number;
  /** Whether the code chose an overload, as in `clicked[bool]`. */
  isIndexed: boolean;
}

/** Their stubs are written by hand, and take less than they do. */
const LOOSELY_DECLARED = new Set(['Signal', 'SignalInstance', 'Slot', 'Property', 'ClassInfo']);

/** A class is called through its constructor, its own or the one that the user's class inherits. */
function memberCalled(port: Port, callee: Value): Reached | undefined {
  if (callee.kind === 'method') return callee.member;
  if (callee.kind !== 'class') return undefined;
  const init = port.inference.attribute({ kind: 'instance', of: callee.of }, '__init__');
  const isInherited = init?.kind === 'method' && !isOwnClass(callee.of) && init.member.entry !== callee.of;
  return init?.kind === 'method' && !isInherited ? init.member : undefined;
}

/** The function in the target, also under another name, so that a call that must be renamed is judged too. */
export function calleeInTarget({ target }: Port, { holder, name, row }: Reached): ReturnType<typeof calleeOf> {
  const cell = row?.columns[target.column.id];
  if (target.find(holder, name) || !cell) return calleeOf(target, holder, name);
  const home: Holder = 'module' in holder ? { module: cell.module ?? holder.module } : holder;
  return calleeOf(target, home, cell.names[0] ?? name);
}

export function qtCallOf(port: Port, call: Call, role: Site['role']): QtCall | undefined {
  const member = memberCalled(port, port.inference.of(call.callee));
  if (!member || LOOSELY_DECLARED.has(member.entry.key)) return undefined;
  const args = port.inference.argumentsOf(call, member);
  return { call, member, at: call.callee.at, args: args ?? [], isCounted: args !== undefined, role };
}

/** The argument as it is written. */
export function written({ call, args }: QtCall, index: number): Argument {
  return call.args[index + call.args.length - args.length] as Argument;
}

/** The arguments, with the types that they will have in the target. */
export function argumentsInTarget(port: Port, qtCall: QtCall): Passed[] {
  return qtCall.args.map((arg, index) => {
    const value = valueInTarget(port, written(qtCall, index).value);
    return value ? { ...arg, value } : arg;
  });
}

export function isDivision(expression: Expression): boolean {
  if (expression.kind !== 'operation') return false;
  return expression.operator === '/' || (/^[-+*]$/.test(expression.operator) && expression.parts.some(isDivision));
}

/** Stubs leave out some copy constructors, where the binding makes them by itself. */
function isCopy({ member, args }: QtCall): boolean {
  const [only, ...rest] = args.map(({ value }) => value);
  return member.name === '__init__' && rest.length === 0 && only?.kind === 'instance' && only.of === member.entry;
}

/** Before Python 3.10 every binding took a float for an int, so a division may stand in code that once ran. */
function withWholeDivisions(qtCall: QtCall): Passed[] {
  return qtCall.args.map((arg, index) => {
    const isFloat = arg.value.kind === 'builtin' && isDivision(written(qtCall, index).value);
    return isFloat ? { ...arg, value: { kind: 'builtin', type: 'int' } } : arg;
  });
}

/** A division of unknowns may be that of a point or a size. Where only an int is taken, it is of numbers. */
function withFloatDivisions(qtCall: QtCall, candidates: Trial[], args: Passed[]): Passed[] {
  return args.map((arg, index) => {
    const isNumber =
      arg.value.kind === 'unknown' &&
      isDivision(written(qtCall, index).value) &&
      candidates.every(({ params }) => params[index]?.type === 'int');
    return isNumber ? { ...arg, value: { kind: 'builtin', type: 'float' } } : arg;
  });
}

export function signatureOf(port: Port, qtCall: QtCall, inTarget: Passed[]): Signature | undefined {
  const { member, isCounted } = qtCall;
  const [before, callee] = [calleeOf(port.source, member.holder, member.name), calleeInTarget(port, member)];
  if (!before || !callee || (member.name === '__init__' && callee.entry !== before.entry)) return undefined;
  const fitting = isCounted
    ? chosen(tryOverloads(before, qtCall.args))
    : before.forms.map((form): Trial => ({ form, fit: 'maybe', params: [] }));
  const candidates = fitting.length > 0 ? fitting : chosen(tryOverloads(before, withWholeDivisions(qtCall)));
  // A call that the source's stubs do not allow shows that they are wrong, or that we are.
  const args = withFloatDivisions(qtCall, candidates, inTarget);
  const trials = isCounted && candidates.length > 0 ? tryOverloads(callee, args) : [];
  const signature = { ...qtCall, candidates, trials, callee };
  const fails = trials.length > 0 && chosen(trials).length === 0;
  // A value of an enum that is gone is reported where it is named.
  const hasLostEnum = args.some(
    ({ value }) =>
      value.kind === 'enum-value' &&
      value.member.row?.kind === 'enum' &&
      value.member.row.columns[port.target.column.id]?.status === 'absent',
  );
  const isExcused = hasLostEnum || (port.target.traits.convertsArguments && isCopy(qtCall));
  return fails && !isExcused ? { ...signature, mismatch: diagnose(signature, args) } : signature;
}

/** The signals that a constructor's keywords connect, each with the index of its argument. */
export function keywordSignals({ inference }: Port, { member, args }: QtCall): [number, Reached][] {
  const { holder, name } = member;
  if (name !== '__init__' || !('entry' in holder)) return [];
  return args.flatMap(({ keyword }, index): [number, Reached][] => {
    const named = keyword ? inference.attribute({ kind: 'instance', of: holder.entry }, keyword) : undefined;
    return named?.kind === 'signal' && named.member ? [[index, named.member]] : [];
  });
}

export function connectionOf({ inference }: Port, { callee, args: [slot] }: Call): Connection | undefined {
  if (callee.kind !== 'attribute' || callee.name !== 'connect' || !slot) return undefined;
  const signal = inference.of(callee.object);
  if (signal.kind !== 'signal') return undefined;
  return { signal: signal.member, slot: slot.value, at: callee.at, isIndexed: callee.object.kind === 'index' };
}

/** How messages name what is called. */
export function calledName({ member }: QtCall): string {
  return member.name === '__init__' ? `${member.entry.key}()` : (member.row ?? member.entry).key;
}

/** An error about a call that no overload of the target takes. */
export function callError(port: Port, call: QtCall, problem: Omit<Problem, 'key' | 'severity'>): Problem {
  return port.error(call.member, { subject: shapeOf(call.args), raises: 'TypeError', ...problem });
}
