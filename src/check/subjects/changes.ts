// The model's differences that concern one use.
import type { ClassEntry, Form } from '../../schema/model.ts';
import type { QtSymbol } from '../infer/api.ts';
import type { Signature } from './calls.ts';
import type { Change, Port, Problem } from './port.ts';

/** The changes that hold whichever of the source's overloads is the one called. */
export function changesForCall(port: Port, { member, candidates }: Signature, rules: readonly string[]): Change[] {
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

/** The first warning among some changes of a call that the target takes. */
export function firstWarning(changes: readonly Change[], { at, mismatch }: Signature): Problem | undefined {
  const finding = changes.find((change) => change.finding.severity === 'warning')?.finding;
  return finding && !mismatch ? { ...finding, at } : undefined;
}

export function raises(outcome: string): boolean {
  return /^raises\b/.test(outcome);
}

/** The recorded behaviours of a symbol. What raises in the source cannot be in the code that is being ported. */
export function behavioursOf(port: Port, symbol: QtSymbol): Change[] {
  return port.changesOf(symbol).filter(({ finding, before }) => finding.rule.endsWith('behaviour') && !raises(before));
}

export function behavioursByPattern(port: Port, entry: ClassEntry, pattern: string): Change[] {
  const rows = entry.members.filter(({ differences }) => differences.some((each) => each.pattern === pattern));
  return [{ entry }, ...rows.map((row) => ({ entry, row }))]
    .flatMap((symbol) => behavioursOf(port, symbol))
    .filter(({ difference }) => difference.pattern === pattern);
}

/** One example of each kind is enough. */
export function reported(changes: readonly Change[], at: number): Problem[] {
  const byKind = new Map(
    changes.toReversed().map((change) => [change.difference.pattern ?? change.finding.subject, change]),
  );
  return [...byKind.values()].map(({ finding }) => ({ ...finding, at }));
}
