import { append } from '../../util/collections.ts';
import type { Holder } from '../infer/api.ts';
import { calleeOf } from '../infer/callees.ts';
import { chosen, type Trial, tryOverloads } from '../infer/overloads.ts';
import { isOwnClass, type Reached, type Value } from '../infer/value.ts';
import type { Call, Site } from '../python/syntax.ts';
import { judgeCallBehaviour, judgeConnection } from './behaviours.ts';
import { explainMismatch } from './mismatch.ts';
import { judgeByteResult, judgeDoubts, judgeOverloadChanges, keywordSignals, type QtCall } from './overload-changes.ts';
import type { Port, Problem } from './port.ts';
import { judgePresence } from './presence.ts';
import { shapeOf } from './type-names.ts';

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

/** The name under which the target has the function, so that a call that must be renamed is judged too. */
function targetName({ target }: Port, { holder, name, row }: Reached): [Holder, string] {
  const cell = row?.columns[target.column.id];
  if (target.find(holder, name) || !cell) return [holder, name];
  return ['module' in holder ? { module: cell.module ?? holder.module } : holder, cell.names[0] ?? name];
}

/** PySide's stubs leave out some copy constructors. */
function isCopy({ member, args }: QtCall): boolean {
  const [only, ...rest] = args.map(({ value }) => value);
  return member.name === '__init__' && rest.length === 0 && only?.kind === 'instance' && only.of === member.entry;
}

function judgeSignature(port: Port, call: Omit<QtCall, 'candidates'>, areCounted: boolean): Problem[] {
  const { source, target } = port;
  const { member, args, role } = call;
  const [before, after] = [calleeOf(source, member.holder, member.name), calleeOf(target, ...targetName(port, member))];
  if (!before || !after || (member.name === '__init__' && after.entry !== before.entry)) return [];
  const candidates = areCounted
    ? chosen(tryOverloads(before, args))
    : before.forms.map((form): Trial => ({ form, fit: 'maybe', params: [] }));
  const qtCall = { candidates, ...call };
  // A call that the source's stubs do not allow shows that they are wrong, or that we are.
  if (!areCounted || candidates.length === 0) return judgeOverloadChanges(port, qtCall);

  const gone = keywordSignals(port, call).flatMap(([{ at }, signal]) =>
    judgePresence(port, signal, { at, form: 'name' }),
  );
  if (gone.length > 0) return gone;
  const trials = tryOverloads(after, args);
  if (chosen(trials).length === 0 && !(target.isPySide && isCopy(qtCall)))
    return [explainMismatch(port, qtCall, after, trials)];
  return [
    ...judgeDoubts(port, qtCall, trials),
    ...(role === 'discarded' ? [] : judgeByteResult(port, qtCall, trials)),
    ...judgeOverloadChanges(port, qtCall),
  ];
}

export function judgeCall(port: Port, call: Call, role: Site['role']): Problem[] {
  const {
    callee,
    args: [slot],
  } = call;
  const signal = callee.kind === 'attribute' && callee.name === 'connect' && port.inference.of(callee.object);
  if (signal && signal.kind === 'signal')
    return signal.member && slot ? judgeConnection(port, signal.member, slot.value, callee.at) : [];
  const member = memberCalled(port, port.inference.of(callee));
  if (!member || LOOSELY_DECLARED.has(member.entry.key)) return [];
  const args = port.inference.argumentsOf(call, member);
  const made = { member, at: call.callee.at, args: args ?? [], role };
  // Most calls are of a shape that has been seen before, and was fine.
  const shape = `${role}${args && shapeOf(args)}`;
  const isKnown = port.soundCalls.get(member)?.includes(shape);
  const problems = isKnown ? [] : judgeSignature(port, made, args !== undefined);
  if (!isKnown && problems.length === 0) append(port.soundCalls, member, shape);
  // What fails, or is gone, has no behaviour to speak of.
  if (problems.some(({ severity }) => severity === 'error') || !calleeOf(port.target, ...targetName(port, member)))
    return problems;
  const connections = keywordSignals(port, made).flatMap(([{ at }, connected]) => {
    const written = call.args.find((arg) => arg.at === at);
    return written ? judgeConnection(port, connected, written.value, at) : [];
  });
  const isToldAlready = problems.some(({ rule }) => rule.startsWith('result-'));
  return [
    ...problems,
    ...judgeCallBehaviour(port, isToldAlready ? { ...made, role: 'discarded' } : made),
    ...connections,
  ];
}
