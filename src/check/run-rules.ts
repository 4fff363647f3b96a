// Shows each use in a file to the rules that look at its kind.
import { append } from '../util/collections.ts';
import { contains } from './fix/edits.ts';
import { otherBranches, underGuards } from './guards.ts';
import { valuesOfName } from './python/scopes.ts';
import type { Call, Region } from './python/syntax.ts';
import { CHECK_RULES } from './rules/index.ts';
import type { Found, Protocol, Subjects } from './rules/rule.ts';
import {
  argumentsInTarget,
  calleeInTarget,
  connectionOf,
  isDivision,
  keywordSignals,
  qtCallOf,
  signatureOf,
  written,
} from './subjects/calls.ts';
import { mentionsIn } from './subjects/mentions.ts';
import type { Problem } from './subjects/port.ts';
import type { Review } from './subjects/review.ts';
import { shapeOf } from './subjects/type-names.ts';
import { attributeAfter, isAndOr, type Use } from './subjects/uses.ts';

type Show = <Kind extends keyof Subjects>(kind: Kind, subject: Subjects[Kind]) => Problem[];
type Listener = (subject: unknown, review: Review, use: Use) => Found;

const LISTENERS = new Map<string, Listener[]>();
for (const rule of CHECK_RULES) {
  for (const [kind, listener] of Object.entries(rule))
    if (typeof listener === 'function') append(LISTENERS, kind, listener);
}

/** The functions of Python that ask something of their first argument. */
const PROTOCOLS = new Map<string, Protocol>([
  ['bool', 'truthiness'],
  ['hash', 'hashing'],
  ['len', 'length'],
  ['copy', 'copying'],
  ['deepcopy', 'copying'],
  ['dump', 'pickling'],
  ['dumps', 'pickling'],
]);

function showCall({ port, inference }: Review, call: Call, use: Use, show: Show): void {
  const { role } = use;
  const called = inference.of(call.callee);
  const protocol = called.kind === 'foreign' && PROTOCOLS.get(called.name);
  if (protocol && call.args[0]) show('protocol', { protocol, operand: call.args[0].value });
  const connection = connectionOf(port, call);
  if (connection) show('connection', connection);
  const qtCall = qtCallOf(port, call, role);
  if (!qtCall) return;

  // Most calls are of a shape that has been seen before, and was fine.
  const args = argumentsInTarget(port, qtCall);
  let shape = `${role} ${attributeAfter(use) === 'data'} ${qtCall.isCounted} ${shapeOf(qtCall.args)}`;
  if (args.some((arg, index) => arg !== qtCall.args[index])) shape += shapeOf(args);
  for (const { value } of call.args) shape += isDivision(value) ? '/' : '-';
  const isKnown = port.soundCalls.get(qtCall.member)?.includes(shape);
  const signature = isKnown ? undefined : signatureOf(port, qtCall, args);
  const problems = signature ? show('signature', signature) : [];
  if (!isKnown && problems.length === 0) append(port.soundCalls, qtCall.member, shape);
  // What fails, or is gone, has no behaviour to speak of.
  if (problems.some(({ severity }) => severity === 'error') || !calleeInTarget(port, qtCall.member)) return;
  show('qtCall', problems.some(({ rule }) => rule.startsWith('result-')) ? { ...qtCall, role: 'discarded' } : qtCall);
  for (const [index, signal] of keywordSignals(port, qtCall)) {
    const { value: slot, at } = written(qtCall, index);
    show('connection', { signal, slot, at, isIndexed: false });
  }
}

/** Most names are local variables, which matter only for what is done with them. */
function isVariable({ expression }: Use): boolean {
  return expression.kind === 'name' && (valuesOfName(expression)[0]?.kind ?? 'import') !== 'import';
}

function showUse(review: Review, use: Use, show: Show): void {
  const { expression, role } = use;
  if (role === 'truth' && !isAndOr(expression)) show('protocol', { protocol: 'truthiness', operand: expression });
  if (isVariable(use)) return;
  if (LISTENERS.has(expression.kind)) show(expression.kind as 'name', expression as Subjects['name']);
  for (const mention of mentionsIn(review, use)) show('mention', mention);
  if (expression.kind === 'call') showCall(review, expression, use, show);
  if (expression.kind === 'operation' && /^(?:not )?in$/.test(expression.operator) && expression.parts[1]) {
    show('protocol', { protocol: 'membership', operand: expression.parts[1] });
  }
  const keys = expression.kind === 'dict' ? expression.keys : expression.kind === 'set' ? expression.parts : [];
  for (const operand of keys) show('protocol', { protocol: 'hashing', operand });
}

/** To assign to one of Qt's names is to make it exist. */
function isPatch({ inference }: Review, { role, expression }: Use): boolean {
  if (role !== 'assigned' || expression.kind !== 'attribute') return false;
  const holder = inference.of(expression.object);
  return holder.kind !== 'instance' || inference.of(expression).kind === 'method' || !('key' in holder.of);
}

function branchOf(branches: Map<Region, boolean>, region: Region | undefined): boolean | undefined {
  return region && (branches.get(region) ?? branchOf(branches, region.parent));
}

/** All that one file meets on the way to one target, each once. */
export function runRules(review: Review): Problem[] {
  const branches = otherBranches(review);
  const found = new Map<string, Problem>();
  for (const use of review.uses) {
    if (use.role !== 'truth' && isVariable(use)) continue;
    const neverRuns = branches.size > 0 ? branchOf(branches, use.region) : undefined;
    if (neverRuns || isPatch(review, use)) continue;
    const keep = (problem: Problem): void => {
      const id = [problem.at, problem.rule, problem.key, problem.subject].join();
      if (neverRuns === undefined) found.set(id, underGuards(review, use, problem));
      else if (problem.key === review.source.packageName) {
        const message = `This branch imports ${problem.key}, and its test does not ask which binding is installed.`;
        found.set(id, { ...problem, severity: 'warning', message, advice: 'Remove the branch', fix: undefined });
      }
    };
    showUse(review, use, (kind, subject) => {
      const problems: Problem[] = [];
      for (const listener of LISTENERS.get(kind) ?? []) {
        const each = listener(subject, review, use);
        if (each && 'rule' in each) problems.push(each);
        else if (each) for (const problem of each) problems.push(problem);
      }
      for (const problem of problems) keep(problem);
      return problems;
    });
  }
  const problems = [...found.values()];
  const superseded = problems.flatMap(({ supersedes }) => supersedes ?? []);
  return problems.filter(
    ({ at, supersedes }) => supersedes || !superseded.some((range) => contains(range, { start: at, end: at + 1 })),
  );
}
