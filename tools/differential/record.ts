// Writes facts as the experiments of a recording: one for each member that shows a fact.
import { createHash } from 'node:crypto';
import type { Experiment, Outcome } from '../../src/model/semantics/measured/recordings.ts';
import { outerKey } from '../../src/schema/keys.ts';
import type { Reach } from '../../src/schema/reach.ts';
import { groupBy } from '../../src/util/collections.ts';
import { isNewer } from '../../src/util/order.ts';
import { normalResult } from '../probe/results.ts';
import { PYTHON_COLUMNS } from '../probe/runtimes.ts';
import { CPP_COLUMNS, type CppColumn, type CppRun } from './cpp.ts';
import { type Fact, likelihoodOf } from './facts.ts';
import { type Finding, readsBack, snippetOf } from './findings.ts';
import { receiversOf } from './receivers.ts';
import type { ReleaseResults } from './releases.ts';
import { followsQt } from './results.ts';

export interface Witnesses {
  cpp: Partial<Record<CppColumn, CppRun>>;
  releases: ReleaseResults;
}

/** A fact that shows on more members than this is put on the simplest. */
const MOST_PLACES = 8;

function outcomesOf(finding: Finding, { cpp }: Witnesses): Outcome[] {
  const expression = snippetOf(finding);
  const inPython = PYTHON_COLUMNS.flatMap((column) => {
    const result = finding.results[column];
    return result === undefined ? [] : { column, expression, result };
  });
  const inCpp = CPP_COLUMNS.flatMap((column) => {
    const outcome = cpp[column]?.outcomes[expression];
    // C++ has a number or a QByteArray where Python has an enum or bytes: that is no other result.
    const isComparable = inPython.some(({ result }) => normalResult(result) === normalResult(outcome?.result ?? ''));
    return outcome && isComparable ? { column, ...outcome } : [];
  });
  return [...inCpp, ...inPython].map((outcome) => ({ ...outcome, group: normalResult(outcome.result) }));
}

/** Qt is the cause if the bindings split by its version, and C++ on Qt 5 does not side with Qt 6. */
export function causeOf(split: string, outcomes: readonly Outcome[], since?: string): Experiment['cause'] {
  const groupOf = (...ids: string[]): string | undefined => outcomes.find(({ column }) => ids.includes(column))?.group;
  const [old, recent, cppOld, cppRecent] = [
    groupOf('pyqt5', 'pyside2'),
    groupOf('pyqt6', 'pyside6'),
    groupOf('qt5'),
    groupOf('qt6'),
  ];
  if (followsQt(split)) return cppOld === undefined || cppOld === old ? 'qt-version' : 'binding';
  // One binding's pair needs C++ on both sides. Its Qt 6.4 still has the old result of a later change.
  const isOnePair =
    outcomes.length === 4 && cppOld === old && cppRecent === (since && isNewer(since, '6.4') ? old : recent);
  return isOnePair ? 'qt-version' : 'binding';
}

/** The first release from which PyQt6 no longer gave Qt 5's result. Undefined if the oldest already did not. */
export function arrivalOf(old: string, byRelease: Readonly<Record<string, string>>): string | undefined {
  const releases = Object.entries(byRelease);
  const last = releases.findLastIndex(([, result]) => normalResult(result) === normalResult(old));
  return last < 0 ? undefined : releases[last + 1]?.[0];
}

function adviceOf({ cause }: Fact): string | undefined {
  const keep = cause?.keep && `In Python, \`${cause.keep}\` gives the old result on both versions.`;
  return [cause?.advice, keep].filter(Boolean).join(' ') || undefined;
}

/** A program meets a result, or what a setter's own getter gives. That it reads another getter or a signal is a guess. */
function tellingReach(finding: Finding): Reach {
  const { call, getter, signal, reach } = finding;
  if (signal || (getter && !readsBack(finding))) return [];
  // With one receiver, a difference on every call may be only a default that the program has changed.
  const isGeneral = call.kind === 'static' || receiversOf(outerKey(call.key)).length > 1;
  return reach.filter((args) => isGeneral || args.some((each) => each !== 'any'));
}

export function experimentsOf(fact: Fact, witnesses: Witnesses): Experiment[] {
  // The class with most findings is the one that changed, and a result shows it better than a later getter.
  const byClass = [...groupBy(fact.findings, ({ call }) => outerKey(call.key)).values()].sort(
    (a, b) => b.length - a.length,
  );
  const ranked = byClass.flat().sort((a, b) => Number(Boolean(a.getter)) - Number(Boolean(b.getter)));
  const places = [...groupBy(ranked, ({ call }) => call.key)].slice(0, MOST_PLACES);
  return places.map(([key, [simplest, ...others]]): Experiment => {
    const snippet = snippetOf(simplest);
    const outcomes = outcomesOf(simplest, witnesses);
    const releases = Object.fromEntries(
      Object.entries(witnesses.releases[snippet] ?? {}).filter(([, result]) => !/^(?:raises|hangs)/.test(result)),
    );
    const old = simplest.results.pyqt5 ?? simplest.results.pyside2 ?? '';
    const since = arrivalOf(old, releases);
    const cause = causeOf(simplest.split, outcomes, since);
    const reach = [simplest, ...others].filter(({ split }) => split === simplest.split).flatMap(tellingReach);
    return {
      key,
      subject: `search:${createHash('md5').update(snippet).digest('hex').slice(0, 8)}`,
      title: fact.title,
      cause,
      // C++ runs on Qt 6.4, so its old result for a later change would misstate the Qt 6 column.
      outcomes: outcomes.filter(
        ({ column, group }) => !(column === 'qt6' && cause === 'qt-version' && group === normalResult(old)),
      ),
      found: {
        advice: adviceOf(fact),
        likelihood: likelihoodOf(fact),
        reach: [...new Map(reach.map((args) => [`${args}`, args])).values()],
        since: cause === 'qt-version' ? since : undefined,
        releases: new Set(Object.values(releases)).size > 1 ? releases : undefined,
      },
    };
  });
}
