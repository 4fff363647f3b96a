import type { Form } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { chosen, type Passed, type Trial } from '../infer/overloads.ts';
import { optionsOf } from '../infer/qt-values.ts';
import type { Reached } from '../infer/value.ts';
import type { Site } from '../python/syntax.ts';
import type { Change, Port, Problem } from './port.ts';
import { typeName } from './type-names.ts';

/** A call of one of Qt's functions, with the source's overloads that it may go to. */
export interface QtCall {
  member: Reached;
  at: number;
  args: Passed[];
  /** What is done with its result. */
  role: Site['role'];
  candidates: Trial[];
}

/** The signals that a constructor's keywords connect. */
export function keywordSignals(
  { inference }: Port,
  { member, args }: Pick<QtCall, 'member' | 'args'>,
): [Passed, Reached][] {
  const { holder, name } = member;
  if (name !== '__init__' || !('entry' in holder)) return [];
  return args.flatMap((arg): [Passed, Reached][] => {
    const named = arg.keyword ? inference.attribute({ kind: 'instance', of: holder.entry }, arg.keyword) : undefined;
    return named?.kind === 'signal' && named.member ? [[arg, named.member]] : [];
  });
}

/** The changes that hold whichever of the candidates is the one called. */
function changesForCall(port: Port, { member, candidates }: QtCall, rules: readonly string[]): Change[] {
  const { row } = member;
  const { id } = port.source.column;
  const changes = port.changesOf(member).filter(({ finding }) => rules.includes(finding.rule));
  const concerns = ({ difference }: Change, form: Form): boolean => {
    const indexes = row?.overloads[difference.overload ?? -1]?.[id] ?? [];
    return indexes.some((index) => row?.columns[id]?.forms[index] === form);
  };
  const isShared = ({ finding }: Change): boolean =>
    candidates.every(({ form }) =>
      changes.some((other) => other.finding.rule === finding.rule && concerns(other, form)),
    );
  return changes.filter((change) => isShared(change) && candidates.some(({ form }) => concerns(change, form)));
}

/** Whether one overload takes for each argument the first type that another does. */
function takesAsMuch(one: Trial, other: Trial): boolean {
  return other.params.every((param, index) => {
    const [wanted] = optionsOf(param?.type ?? '');
    return optionsOf(one.params[index]?.type ?? '').some(({ name }) => name === wanted?.name);
  });
}

/** What the arguments' unknown classes leave open: the overload may be gone, or take something else. */
export function judgeDoubts(port: Port, call: QtCall, trials: Trial[]): Problem[] {
  const hasTwin = (trial: Trial): boolean =>
    trial.fit === 'yes' || call.candidates.some((each) => takesAsMuch(trial, each));
  if (chosen(trials).some(hasTwin)) return [];
  const isOpen = ({ difference }: Change): boolean =>
    call.args.some(
      ({ value, keyword }, index) => typeName(value) === '?' && !keyword && (difference.parameter ?? index) === index,
    );
  return changesForCall(port, call, ['overload-missing', 'parameter-type'])
    .filter((change) => isOpen(change) && change.finding.severity !== 'info')
    .slice(0, 1)
    .map(({ finding }) => ({ ...finding, at: call.at, severity: 'warning', raises: 'TypeError' }));
}

export function judgeOverloadChanges(port: Port, call: QtCall): Problem[] {
  const rules = ['deprecated', 'default-value', ...(call.role === 'discarded' ? [] : ['result-shape', 'result-type'])];
  const isLeftOut = ({ difference }: Change): boolean =>
    call.candidates.every(
      ({ params }) => params.length <= (difference.parameter ?? -1) && !call.args.some(({ keyword }) => keyword),
    );
  const changes = changesForCall(port, call, rules).filter(
    (change) => change.finding.severity === 'warning' && (change.finding.rule !== 'default-value' || isLeftOut(change)),
  );
  return unique(changes.map(({ finding }) => finding.rule)).flatMap((rule) => {
    const finding = changes.find((change) => change.finding.rule === rule)?.finding;
    return finding ? [{ ...finding, at: call.at }] : [];
  });
}

/** By the type in the source and that in the target, how to get the one from the other. */
const BYTE_RESULTS = new Map([
  ['bytes QByteArray', 'Take its data()'],
  ['bytes voidptr', 'Call its setsize() before reading it, or take its asstring(size)'],
  ['voidptr bytes', 'Use it as the buffer that it is, without setsize() or asstring()'],
]);

/** The model takes these types for the same, but they share few methods. */
export function judgeByteResult(port: Port, { member, candidates, at }: QtCall, trials: Trial[]): Problem[] {
  const resultOf = (some: Trial[]): string =>
    unique(some.map(({ form }) => optionsOf(form.member.result ?? '')[0]?.name)).join();
  const [before, after] = [resultOf(candidates), resultOf(chosen(trials))];
  const advice = BYTE_RESULTS.get(`${before} ${after}`);
  if (!advice) return [];
  const message = `${member.row?.key} returns ${after} in ${port.target.column.label}, and ${before} in ${port.source.column.label}.`;
  return [{ ...port.error(member, { rule: 'result-type', at, message, advice }), severity: 'warning' }];
}
