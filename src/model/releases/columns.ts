import { BINDINGS } from '../../bindings/index.ts';
import { UserError } from '../../schema/errors.ts';
import type { ClassEntry, Column, MemberRow, Model } from '../../schema/model.ts';
import type { History } from '../../schema/releases.ts';
import type { BundledModel } from '../bundled.ts';
import { loadHistory } from './history.ts';
import type { EntryOf } from './paths.ts';
import { classCellIn, memberCellIn, type Release } from './release-cells.ts';
import { differencesWith } from './release-differences.ts';
import type { ReleaseName } from './source-name.ts';
import { Timeline } from './timeline.ts';

type Readable = Omit<BundledModel, 'files'>;

/** The id of a release's column. A patch stands for its minor release. */
export function releaseId({ binding, release }: ReleaseName): string {
  return `${binding}@${release.replace(/^(\d+\.\d+)\.[\d.]+$/, '$1')}`;
}

function releaseOf(name: ReleaseName, columns: readonly Column[], history: History | undefined): Release {
  const { binding } = name;
  const { label } = BINDINGS[binding];
  if (!history)
    throw new UserError(
      `The releases of ${label} are not recorded. Write ${binding}, or give the path of the wheel or docs that you mean.`,
    );
  const id = releaseId(name);
  const index = history.releases.findIndex(({ release }) => `${binding}@${release}` === id);
  const found = history.releases[index];
  if (!found) {
    const known = history.releases.map(({ release }) => release).join(', ');
    throw new UserError(`${binding}@${name.release} is not a recorded release. Those of ${label} are ${known}.`);
  }
  const own = columns.find((column) => column.binding === binding && column.releases);
  if (!own)
    throw new UserError(`${id} cannot be compared with a ${label} that is read from files. Give its wheel instead.`);
  const { release, version, qtVersion } = found;
  const column = { ...own, id, label: `${label} ${release}`, version, qtVersion, measuredOn: version };
  return { column, index, timeline: new Timeline(history, BINDINGS[binding], own.id) };
}

function rowWith(entry: ClassEntry, row: MemberRow, releases: readonly Release[], entryOf: EntryOf): MemberRow {
  const extended = { ...row, columns: { ...row.columns }, overloads: row.overloads.map((each) => ({ ...each })) };
  for (const release of releases) {
    const { id } = release.column;
    if (entry.columns[id]?.status !== 'present') continue;
    const { cell, kept } = memberCellIn(entry, row, release, entryOf);
    extended.columns[id] = cell;
    for (const overload of extended.overloads) {
      const serving = overload[release.timeline.columnId]
        ?.map((position) => kept.indexOf(position))
        .filter((position) => position >= 0);
      if (serving?.length) overload[id] = serving;
    }
  }
  return { ...extended, differences: differencesWith(extended, releases) };
}

function entryWith(entry: ClassEntry, releases: readonly Release[], entryOf: EntryOf): ClassEntry {
  const extended = { ...entry, columns: { ...entry.columns } };
  for (const release of releases) {
    const cell = classCellIn(entry, release);
    if (cell) extended.columns[release.column.id] = cell;
  }
  const members = entry.members.map((row) => rowWith(extended, row, releases, entryOf));
  return { ...extended, members, differences: differencesWith(extended, releases) };
}

/**
 * Adds a column for each release. Nothing is aligned again: as a class is read, the release's cells are made from
 * those of its binding's column. So names are the release's own, and signatures are those of the newest.
 */
export function withReleases(model: Readable, names: readonly ReleaseName[], historyOf = loadHistory): Readable {
  const distinct = [...new Map(names.map((name) => [releaseId(name), name])).values()];
  const releases = distinct.map((name) => releaseOf(name, model.columns, historyOf(name.binding)));
  const columns = [...model.columns, ...releases.map(({ column }) => column)];
  const heads = new Map<string, ClassEntry | undefined>();
  const headOf: EntryOf = (key) => {
    if (!heads.has(key)) heads.set(key, model.excerpt(key, { rows: [] }));
    return heads.get(key);
  };
  const excerpt: Readable['excerpt'] = (key, wanted) => {
    const beneath = releases.flatMap(({ timeline }) => [timeline.columnId, timeline.binding.cppColumn]);
    const found = model.excerpt(key, { ...wanted, columns: wanted.columns && [...wanted.columns, ...beneath] });
    return found && entryWith(found, releases, headOf);
  };
  const entries = new Map<string, ClassEntry | undefined>();
  const entry: EntryOf = (key) => {
    if (!entries.has(key)) entries.set(key, excerpt(key, {}));
    return entries.get(key);
  };
  const whole = (): Model => ({ columns, classes: model.classKeys.flatMap((key) => entry(key) ?? []) });
  return { ...model, columns, entry, excerpt, whole };
}
