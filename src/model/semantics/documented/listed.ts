// The entries of Qt's "Changes to" pages that no signature shows, as differences on their members.
import { languageOf } from '../../../bindings/languages.ts';
import type { Column, Difference, Observation } from '../../../schema/model.ts';
import type { Reach } from '../../../schema/reach.ts';
import { behaviourPath, readRecording } from '../measured/files.ts';

export interface ListedChange {
  on: string;
  title: string;
  before: string;
  after: string;
  advice: string;
  cppOnly?: true;
  reach?: Reach;
  /** Shows the change when it is run. The search records it, and that measurement is shown for Python. */
  python?: string;
}

/** One section of a page. */
export interface ListedEntry {
  page: string;
  anchor: string;
  /** The keys on which the comparison of Qt 5 with Qt 6 already shows it. */
  shown?: string[];
  changes?: ListedChange[];
  /** Why the section is no entry. */
  noChange?: string;
  /** Why no row shows it. */
  excluded?: string;
}

export function loadListedEntries(): ListedEntry[] {
  return readRecording(behaviourPath('changes-to-qt6.json'));
}

function differenceOf(
  { title, before, after, advice, cppOnly, python, reach = [] }: ListedChange,
  anchor: string,
  columns: readonly Column[],
): Difference {
  const observations = [...new Map(columns.map((each) => [each.binding, each])).values()].flatMap(
    ({ binding: column, language, qtVersion }): Observation | [] => {
      const qtMajor = Number.parseInt(qtVersion, 10);
      const isConcerned = language === 'cpp' || (languageOf({ language }).isSearchedForChanges && !cppOnly && !python);
      const evidence = language === 'cpp' ? 'documented' : 'inferred';
      return isConcerned && qtMajor >= 5 ? { column, result: qtMajor === 5 ? before : after, evidence } : [];
    },
  );
  const columnsWith = (value: string): string[] =>
    observations.filter(({ result }) => result === value).map(({ column }) => column);
  return {
    rule: 'documented-behaviour',
    subject: `listed:${anchor}`,
    columns: observations.map(({ column }) => column),
    groups: [before, after].map((value) => ({ columns: columnsWith(value), value })),
    evidence: 'documented',
    cause: 'qt-version',
    message: `${title}.`,
    behaviour: { title, observations, advice, reach },
  };
}

export function listedDifferences(columns: readonly Column[]): [key: string, Difference][] {
  return loadListedEntries()
    .flatMap(({ anchor, changes = [] }) =>
      changes.map((change): [string, Difference] => [change.on, differenceOf(change, anchor, columns)]),
    )
    .filter(([, { groups }]) => groups.every((group) => group.columns.length > 0));
}
