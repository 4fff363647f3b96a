import { BINDINGS } from '../../../src/bindings/index.ts';
import type { Experiment, Outcome, Recording } from '../../../src/model/semantics/measured/recordings.ts';
import { groupBy } from '../../../src/util/collections.ts';
import { normalResult } from '../results.ts';
import { referenceResult } from './playground.ts';

type Runtimes = Recording['runtimes'];

const qtVersionOf = ({ column }: Outcome, runtimes: Runtimes): string => runtimes[column]?.qtVersion ?? '';

/** Whether every binding did just what the reference implementation of its own Qt version does. */
export function followsReference(playground: string, measured: readonly Outcome[], runtimes: Runtimes): boolean {
  return measured.every(
    (outcome) => normalResult(referenceResult(playground, qtVersionOf(outcome, runtimes))) === outcome.group,
  );
}

/**
 * The Qt version is the cause if the columns on each minor version agree. So C++ on 6.4 may differ from the bindings
 * on 6.12 through no fault of theirs.
 */
export function causeOf(measured: readonly Outcome[], runtimes: Runtimes): Experiment['cause'] {
  const byVersion = groupBy(measured, (outcome) => qtVersionOf(outcome, runtimes).split('.', 2).join('.'));
  const isUnanimous = [...byVersion.values()].every((peers) => peers.every(({ group }) => group === peers[0].group));
  // A binding that is alone with its result, as it may be with its Qt version, could be at fault itself.
  const isVouchedFor = [...groupBy(measured, ({ group }) => group).values()].every(
    ([first, ...others]) => others.length > 0 || BINDINGS[first.column].language === 'cpp',
  );
  return isUnanimous && isVouchedFor ? 'qt-version' : 'binding';
}
