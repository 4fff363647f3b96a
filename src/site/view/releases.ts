import { type ChangedBehaviour, type Named, releaseChanges } from '../../model/releases/changes.ts';
import type { ClassEntry, Column, MemberCell } from '../../schema/model.ts';
import { type Address, addressOf, type Site } from './site.ts';

/** What one release of a binding changed. */
export interface Release {
  columnId: string;
  release: string;
  version: string;
  previous: string;
  added: Changed[];
  removed: Changed[];
  behaviours: (ChangedBehaviour & { at: Address | undefined })[];
}

/** A class or member, under its name in the binding and its module there. */
export interface Changed extends Address {
  name: string;
}

const isDated = ({ since, until, gaps }: Partial<MemberCell> = {}): boolean => Boolean(since ?? until ?? gaps);

/** As much of a class as tells what releases did to it. Undefined if they did nothing. */
export function datedPart(site: Site, entry: ClassEntry): ClassEntry | undefined {
  const ids = site.columns.flatMap(({ id, releases }) => (releases ? id : []));
  const members = entry.members
    .filter(({ columns }) => ids.some((id) => isDated(columns[id])))
    .map((row) => {
      const cells = ids.flatMap((id) => (row.columns[id] ? [[id, { ...row.columns[id], forms: [] }]] : []));
      return { ...row, columns: Object.fromEntries(cells), overloads: [], differences: [] };
    });
  const isChanged = members.length > 0 || ids.some((id) => isDated(entry.columns[id]));
  return isChanged ? { ...entry, differences: [], members } : undefined;
}

/** The newest first. `classes` are the dated parts. */
export function releasesOf(site: Site, column: Column, classes: ClassEntry[]): Release[] {
  const rows = new Map(classes.flatMap(({ members }) => members.map((row) => [row.key, row])));
  const changed = ({ name, module, key, classKey }: Named): Changed => ({
    name,
    ...addressOf({ entry: { key: classKey, module }, row: key === classKey ? undefined : rows.get(key) }),
  });
  return releaseChanges({ classes }, column).map(({ added, removed, behaviours, ...release }) => ({
    ...release,
    columnId: column.id,
    added: added.map(changed),
    removed: removed.map(changed),
    behaviours: behaviours.map((behaviour) => {
      const place = site.place(behaviour.key);
      return { ...behaviour, at: place && addressOf(place) };
    }),
  }));
}
