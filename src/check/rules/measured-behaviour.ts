// A recorded behaviour is reported only at a use that it can affect. Its pattern, or its example, says which those are.
import { lastName } from '../../util/names.ts';
import { closingBracket, splitTopLevel } from '../../util/split.ts';
import { calleeOf, operatorWord } from '../infer/callees.ts';
import { chosen, type Trial, tryOverloads } from '../infer/overloads.ts';
import { optionsOf } from '../infer/qt-values.ts';
import type { Value } from '../infer/value.ts';
import type { Expression } from '../python/syntax.ts';
import type { QtCall } from '../subjects/calls.ts';
import { behavioursOf, raises, reported } from '../subjects/changes.ts';
import { meetsEdgeCase } from '../subjects/edge-cases.ts';
import { isAssigning, isEquality, operandsOf } from '../subjects/operands.ts';
import type { Change, Problem } from '../subjects/port.ts';
import { reaches } from '../subjects/reach.ts';
import type { Review } from '../subjects/review.ts';
import { typeName } from '../subjects/type-names.ts';
import type { Use } from '../subjects/uses.ts';
import type { Rule } from './rule.ts';

type Call = Pick<QtCall, 'member' | 'args' | 'at' | 'role'> & { operands: Expression[] };

/** Whether the call has an argument that the source converts, in the overload that a sweep's subject names. */
function converts(
  { source }: Review,
  { member, args }: Call,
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
function isLikeCase({ source }: Review, { member, args }: Call, { difference, after }: Change): boolean {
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

function affects(review: Review, use: Use, call: Call, change: Change): boolean {
  const { pattern, subject = '', behaviour } = change.difference;
  if (behaviour?.reach) {
    const { args, operands } = call;
    const isPositional = args.every(({ keyword }) => !keyword);
    return isPositional && reaches(behaviour.reach, operands.slice(operands.length - args.length));
  }
  switch (pattern) {
    case 'float-for-int':
      return converts(review, call, subject, (given) => (given === 'float' ? 'int' : undefined));
    case 'int-geometry':
      return converts(review, call, subject, (given) => `${given}F`);
    case 'bytes-argument':
      return call.args.some(({ value }) => new RegExp(`:${typeName(value).replace(/\W/g, '_')}\\b`).test(subject));
    case 'keywords':
      // Which keywords the target takes is judged from its signatures, name by name.
      return !raises(change.after) && call.args.some(({ keyword }) => keyword);
    case 'getter-type':
      return call.role !== 'discarded';
    case undefined:
      return isLikeCase(review, call, change) && meetsEdgeCase(review, use, call.operands, change);
    // That a getter's value differs on one sample, as `getter-value` has it, says nothing of the user's object.
    default:
      return false;
  }
}

function find(review: Review, use: Use, call: Call): Problem[] {
  const all = behavioursOf(review.port, call.member);
  // A written case says more than a sweep over getters, also where it says that this call is not concerned.
  const hasCase = all.some(({ difference }) => !difference.pattern && !difference.behaviour?.reach);
  const telling = all.filter(({ difference }) => !(hasCase && difference.pattern?.startsWith('getter-')));
  return reported(
    telling.filter((change) => affects(review, use, call, change)),
    call.at,
  );
}

export const measuredBehaviour: Rule = {
  id: 'measured-behaviour',
  reports: ['behaviour', 'documented-behaviour'],
  reason: 'A call or an operator like this one gave another result when it was run on the target.',
  qtCall(qtCall, review, use) {
    const { callee, args } = qtCall.call;
    const operands = [...(callee.kind === 'attribute' ? [callee.object] : []), ...args.map(({ value }) => value)];
    return find(review, use, { ...qtCall, operands });
  },
  operation(operation, review, use) {
    const { operator, at, parts } = operation;
    const word = isEquality(operator) ? (operator === '==' ? 'eq' : 'ne') : operatorWord(operator);
    const [left, right] = (word && operandsOf(review.port, operation)?.map(({ before }) => before)) || [];
    if (!left || !right) return undefined;
    const [receiver, value, prefix] =
      left.kind === 'instance' ? [left, right, isAssigning(operator) ? 'i' : ''] : [right, left, 'r'];
    const method =
      receiver.kind === 'instance' ? review.inference.attribute(receiver, `__${prefix}${word}__`) : undefined;
    // The differences in arithmetic are in how it rounds, which a whole factor never needs.
    const isExact = word === 'mul' && typeName(value) === 'int';
    if (method?.kind !== 'method' || value.kind === 'none' || isExact) return undefined;
    return find(review, use, { member: method.member, at, args: [{ at, value }], role: 'value', operands: parts });
  },
};
