// Turns the four columns' runs of a class into the calls that differ, keeping one for each thing that sets it off.
import { edgeOf, type Reach } from '../../src/schema/reach.ts';
import { groupBy } from '../../src/util/collections.ts';
import { PYTHON_COLUMNS, type PythonColumn } from '../probe/runtimes.ts';
import { type Call, callText, type Plan } from './plan.ts';
import { reachOf, type Tried } from './reach.ts';
import type { Receiver } from './receivers.ts';
import { onlyRan, type Results, splitOf } from './results.ts';
import { type ClassRun, type Seen, tasksOf } from './run.ts';

export interface Finding {
  call: Call;
  receiver: Receiver;
  /** What differed, if not the call's result. */
  getter?: string;
  signal?: string;
  results: Results;
  split: string;
  /** What is not ordinary about the receiver and the arguments. */
  triggers: string[];
  /** The receiver's getters differed before the call, as those of the class's other receivers did not. */
  isInherited: boolean;
  reach: Reach;
}

export type Runs = Record<PythonColumn, ClassRun | undefined>;
type Look = Pick<Finding, 'getter' | 'signal' | 'results'>;

const MOST_TRIGGERS = 10;

/** The finding as Python that ends in the value that differs. */
export function snippetOf({
  call,
  receiver,
  getter,
  signal,
}: Pick<Finding, 'call' | 'receiver' | 'getter' | 'signal'>): string {
  const text = callText(getter || signal ? { ...call, projection: '' } : call);
  const steps = signal
    ? ['fired = []', `obj.${signal}.connect(lambda *_: fired.append(1))`, text, 'len(fired)']
    : [text, ...(getter ? [`obj.${getter}`] : [])];
  const [made, last, ...more] = [...receiver, ...steps];
  const isChain = last?.startsWith('obj.') && more.length === 0 && last.lastIndexOf('obj.') === 0;
  return isChain ? `${made?.replace('obj = ', '')}${last?.slice(3)}` : [...receiver, ...steps].join('; ');
}

function across(read: (column: PythonColumn) => string | undefined): Results {
  return onlyRan(Object.fromEntries(PYTHON_COLUMNS.map((column) => [column, read(column)])));
}

function looksAt(
  plan: Plan,
  seen: (column: PythonColumn) => Seen | undefined,
  before: (getter: number) => Results,
): Look[] {
  const result = { results: across((column) => seen(column)?.[0]) };
  if (splitOf(result.results)) return [result];
  const names = (part: 1 | 2): string[] => [
    ...new Set(PYTHON_COLUMNS.flatMap((column) => Object.keys(seen(column)?.[part] ?? {}))),
  ];
  const states = names(1)
    .map(Number)
    .filter((index) => !splitOf(before(index)))
    .map((index) => ({
      getter: plan.getters[index],
      results: across((column) => seen(column)?.[1] && (seen(column)?.[1]?.[index] ?? before(index)[column])),
    }))
    .filter(({ results }) => splitOf(results));
  // A signal that follows from another state is no news.
  if (states.length > 0) return states;
  const count = (signal: string): Results =>
    across((column) => seen(column)?.[2] && String(seen(column)?.[2]?.[signal] ?? 0));
  return names(2).map((signal) => ({ signal, results: count(signal) }));
}

function triggersOf({ args, ordinary }: Call, receiver: number): string[] {
  const kindOf = (argument: string): string => edgeOf(argument) ?? (Number(argument) > 0 ? 'positive' : argument);
  const odd = args.flatMap((argument, index) => (argument === ordinary[index] ? [] : `${index}=${kindOf(argument)}`));
  return receiver === 0 ? odd : [`receiver=${receiver}`, ...odd];
}

/** Whether the getter is the one that reads what the call set. */
export function readsBack({ getter, call }: Finding): boolean {
  return (
    getter !== undefined && call.key.toLowerCase().endsWith(`::set${getter.replace(/^is|\(.*/g, '').toLowerCase()}`)
  );
}

/** A setter's own getter says most; then the shorter snippet. */
export function bySimplicity(a: Finding, b: Finding): number {
  const size = (finding: Finding): number =>
    1000 * finding.triggers.length + snippetOf(finding).length - (readsBack(finding) ? 100 : 0);
  return size(a) - size(b);
}

/** Drops each finding that needs all that a simpler one needs. */
function essential(findings: readonly Finding[]): Finding[] {
  const kept: Finding[] = [];
  for (const finding of findings.toSorted(bySimplicity)) {
    const simpler = kept.find(({ triggers }) => triggers.every((each) => finding.triggers.includes(each)));
    if (simpler)
      simpler.reach.push(...finding.reach.filter((each) => !simpler.reach.some((known) => `${known}` === `${each}`)));
    else if (kept.length < MOST_TRIGGERS) kept.push(finding);
  }
  return kept;
}

/** Also gives the keys of the members of which a call returned on both versions of Qt. */
export function compareRuns(plan: Plan, runs: Runs): { findings: Finding[]; called: string[] } {
  const states = plan.receivers.map((_, at) =>
    plan.getters.map((_, getter) => across((column) => runs[column]?.states[at]?.[getter])),
  );
  const isOdd = states.map((state) =>
    state.some((results, getter) => splitOf(results) && states.some((other) => !splitOf(other[getter] ?? {}))),
  );
  const found: Finding[] = [];
  const differed = new Map<Call, boolean[]>();
  for (const [index, [at, callIndex]] of tasksOf(plan).entries()) {
    const call = plan.calls[callIndex];
    const seen = (column: PythonColumn): Seen | undefined => runs[column]?.results[index];
    const returned = PYTHON_COLUMNS.filter((column) => !/^(?:raises|hangs)/.test(seen(column)?.[0] ?? 'raises'));
    if (!call || new Set(returned.map((column) => column.endsWith('6'))).size < 2) continue;
    const isAlone = call.kind === 'static' || call.kind === 'constructor';
    const receiver = isAlone ? [] : (plan.receivers[at] ?? []);
    const here = looksAt(plan, seen, (getter) => states[at]?.[getter] ?? {}).flatMap((look): Finding | [] => {
      const split = splitOf(look.results);
      const isInherited = !isAlone && isOdd[at] === true;
      return split ? { ...look, call, receiver, split, triggers: triggersOf(call, at), isInherited, reach: [] } : [];
    });
    found.push(...here);
    differed.set(call, [...(differed.get(call) ?? []), here.length > 0]);
  }
  const tried = groupBy(differed, ([{ key }]) => key);
  const findings = [...groupBy(found, ({ call, split }) => `${call.key} ${split}`).values()].flatMap((alike) => {
    const calls = (tried.get(alike[0].call.key) ?? []).map(
      ([{ args }, each]): Tried => ({
        args,
        differs: each.every(Boolean) ? 'always' : each.some(Boolean) ? 'sometimes' : 'never',
      }),
    );
    for (const [{ args }, same] of groupBy(alike, ({ call }) => call)) {
      const reach = reachOf(args, calls);
      for (const finding of same) finding.reach = [...reach];
    }
    return essential(alike);
  });
  return { findings, called: [...tried.keys()] };
}
