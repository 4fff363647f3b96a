// A recorded behaviour is reported only at a use that it can affect. Its pattern says which those are.

import type { ClassEntry } from '../../schema/model.ts';
import { lastName } from '../../util/names.ts';
import { closingBracket, splitTopLevel } from '../../util/split.ts';
import type { QtSymbol } from '../infer/api.ts';
import { calleeOf } from '../infer/callees.ts';
import { chosen, type Trial, tryOverloads } from '../infer/overloads.ts';
import { optionsOf } from '../infer/qt-values.ts';
import { isOwnClass, type Reached, type Value } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import type { QtCall } from './overload-changes.ts';
import type { Change, Port, Problem } from './port.ts';
import { typeName } from './type-names.ts';

type MadeCall = Omit<QtCall, 'candidates'>;

/** What raises in the source cannot be in the code that is being ported. */
function behavioursOf(port: Port, symbol: QtSymbol): Change[] {
  return port.changesOf(symbol).filter(({ finding, before }) => finding.rule.endsWith('behaviour') && !raises(before));
}

function raises(outcome: string): boolean {
  return /^raises\b/.test(outcome);
}

/** One example of each kind is enough, and a written case says more than a sweep over getters. */
function reported(changes: Change[], at: number): Problem[] {
  const hasCase = changes.some(({ difference }) => !difference.pattern);
  const kept = changes.filter(({ difference }) => !(hasCase && difference.pattern?.startsWith('getter-')));
  const byKind = new Map(
    kept.toReversed().map((change) => [change.difference.pattern ?? change.finding.subject, change]),
  );
  // That a getter differs on one sample says little about the user's object.
  return [...byKind].map(([kind, { finding }]) => ({
    ...finding,
    at,
    ...(kind === 'getter-value' && { severity: 'info' }),
  }));
}

/** Whether the call has an argument that the source converts, in the overload that a sweep's subject names. */
function converts(
  { source }: Port,
  { member, args }: MadeCall,
  subject: string,
  wanted: (given: string) => string | undefined,
): boolean {
  const callee = calleeOf(source, member.holder, member.name);
  const trials = callee ? chosen(tryOverloads(callee, args)) : [];
  const swept = /\((.*)\)$/.exec(subject)?.[1]?.split(', ');
  return args.some(({ value }, index) => {
    const type = wanted(typeName(value));
    const isDeclared = ({ params }: Trial): boolean => optionsOf(params[index]?.type ?? '')[0]?.name === type;
    return (
      type &&
      trials.length > 0 &&
      trials.every(isDeclared) &&
      (!swept || (swept[index] === type && swept.length === args.length))
    );
  });
}

/** A written case has no pattern, so what it does with its member must tell which calls it concerns. */
function isLikeCase({ source }: Port, { member, args }: MadeCall, { difference, after }: Change): boolean {
  const example =
    difference.behaviour?.observations.find(({ column }) => column === source.column.id)?.expression ?? '';
  // Such a case is about the arguments that it passes, and those of the call have been judged.
  if (/^raises TypeError/.test(after)) return false;
  // The sweeps over truth tests cover it.
  if (example.startsWith('bool(')) return false;
  const isConstructor = member.name === '__init__';
  const start = example.lastIndexOf(`${isConstructor ? lastName(member.entry.key) : member.name}(`);
  const open = example.indexOf('(', start);
  const passed = start < 0 ? [] : splitTopLevel(example.slice(open + 1, closingBracket(example, open)));
  const hasAt = (written: RegExp, kind: Value['kind']): boolean =>
    passed.every((text, index) => !written.test(text) || args[index]?.value.kind === kind);
  // Every object is constructed, so there only as many arguments, with plain numbers in the same places, count.
  if (isConstructor && !(args.length >= Math.max(1, passed.length) && hasAt(/^\d+$/, 'builtin'))) return false;
  return hasAt(/^Q\w*(?:\.\w+)+$/, 'enum-value');
}

function affects(port: Port, call: MadeCall, change: Change): boolean {
  const { pattern, subject = '' } = change.difference;
  switch (pattern) {
    case 'float-for-int':
      return converts(port, call, subject, (given) => (given === 'float' ? 'int' : undefined));
    case 'int-geometry':
      return converts(port, call, subject, (given) => `${given}F`);
    case 'bytes-argument':
      return call.args.some(({ value }) => new RegExp(`:${typeName(value).replace(/\W/g, '_')}\\b`).test(subject));
    case 'keywords':
      // Which keywords the target takes is judged from its signatures, name by name.
      return !raises(change.after) && call.args.some(({ keyword }) => keyword);
    case 'getter-type':
    case 'getter-value':
      return call.role !== 'discarded';
    case undefined:
      return isLikeCase(port, call, change);
    default:
      return false;
  }
}

export function judgeCallBehaviour(port: Port, call: MadeCall): Problem[] {
  return reported(
    behavioursOf(port, call.member).filter((change) => affects(port, call, change)),
    call.at,
  );
}

/** Where the bindings differ on a signal with an optional argument, they differ for a slot that can do without it. */
export function judgeConnection(port: Port, signal: Reached, slot: Expression, at: number): Problem[] {
  const changes = behavioursOf(port, signal);
  if (changes.length === 0) return [];
  const hasOptional = port.source
    .inCpp(signal)
    .some(({ params }) => params?.some((param) => param.default !== undefined));
  const value = port.inference.of(slot);
  const isLenient =
    value.kind === 'function' ? value.definition.hasOptional : slot.kind === 'lambda' && slot.hasOptional;
  return !hasOptional || isLenient ? reported(changes, at) : [];
}

function ofPattern(port: Port, entry: ClassEntry, pattern: string): Change[] {
  const rows = entry.members.filter(({ differences }) => differences.some((each) => each.pattern === pattern));
  const symbols = [{ entry }, ...rows.map((row) => ({ entry, row }))];
  return symbols
    .flatMap((symbol) => behavioursOf(port, symbol))
    .filter(({ difference }) => difference.pattern === pattern);
}

export type Protocol = 'truthiness' | 'hashing' | 'pickling' | 'copying' | 'length' | 'membership';

/** What Python itself does with a value: `if size:`, `hash(point)`, `point in rect`. */
export function judgeProtocol(port: Port, protocol: Protocol, operand: Expression): Problem[] {
  const value = port.inference.of(operand);
  if (value.kind === 'instance' && !isOwnClass(value.of))
    return reported(ofPattern(port, value.of, protocol), operand.at);
  // A named value is tested only in `flag and Qt.A or Qt.B`, which relies on its being true.
  if (value.kind !== 'enum-value' || protocol !== 'truthiness' || value.reached?.row?.kind === 'enum-value') return [];
  return reported(
    behavioursOf(port, value.member).filter(({ difference }) => difference.pattern === 'enum-truth'),
    operand.at,
  );
}
