import type { ClassCell, ClassEntry, Column, MemberRow, Model } from '../../schema/model.ts';
import type { History } from '../../schema/releases.ts';
import { loadHistory } from './history.ts';

/** A class or member that came or went. */
export interface Named {
  /** As code writes it after the module: `QCheckBox.checkStateChanged`. */
  name: string;
  module: string;
  kind: ClassEntry['kind'] | MemberRow['kind'];
  key: string;
  classKey: string;
}

export interface ChangedBehaviour {
  key: string;
  title: string;
  expression: string;
  before: string;
  after: string;
  note?: string;
}

export interface ReleaseChanges {
  release: string;
  version: string;
  previous: string;
  added: Named[];
  removed: Named[];
  behaviours: ChangedBehaviour[];
}

type Dated = Pick<ClassCell, 'status' | 'since' | 'until' | 'gaps'>;

/** For each release, whether it has what the cell shows. */
function presenceOf(cell: Dated | undefined, releases: readonly string[]): boolean[] {
  const ever = cell !== undefined && (cell.status === 'present' || cell.until !== undefined);
  const [first, last] = [cell?.since ?? releases[0], cell?.until ?? releases.at(-1)].map((each) =>
    releases.indexOf(each ?? ''),
  );
  return releases.map(
    (release, index) => ever && index >= (first ?? 0) && index <= (last ?? 0) && !cell?.gaps?.includes(release),
  );
}

function behavioursAt({ behaviours }: History, index: number): ChangedBehaviour[] {
  return behaviours.flatMap(({ key, title, expression, note, results }) => {
    const [before = '', after = ''] = results.slice(index - 1);
    return before === after ? [] : { key, title, expression, before, after, note };
  });
}

/** What each release changed, the newest first. The members of a class that came or went whole are left out. */
export function releaseChanges(
  { classes }: Pick<Model, 'classes'>,
  column: Column,
  history = loadHistory(column.binding),
): ReleaseChanges[] {
  const { releases, id } = column;
  if (!releases || !history) return [];
  const changes = history.releases.map(({ release, version }, index): ReleaseChanges => {
    const behaviours = index > 0 ? behavioursAt(history, index) : [];
    return { release, version, previous: releases[index - 1] ?? '', added: [], removed: [], behaviours };
  });
  const note = (named: Named, has: boolean[], holderHas: boolean[] | undefined): void => {
    for (const [index, { added, removed }] of changes.entries()) {
      const withHolder = holderHas && holderHas[index] !== holderHas[index - 1];
      if (index > 0 && has[index] !== has[index - 1] && !withHolder) (has[index] ? added : removed).push(named);
    }
  };
  for (const entry of classes) {
    const cell = entry.columns[id];
    const [name, module] = [cell?.names[0] ?? entry.key.replaceAll('::', '.'), cell?.module ?? entry.module];
    const classHas = presenceOf(cell, releases);
    note({ name, module, kind: entry.kind, key: entry.key, classKey: entry.key }, classHas, undefined);
    const enums = new Map(
      entry.members.filter(({ kind }) => kind === 'enum').map((row) => [row.name, row.columns[id]]),
    );
    for (const row of entry.members) {
      const member = row.columns[id];
      if (!member || member.inheritedFrom || row.kind === 'property' || !(member.since ?? member.until ?? member.gaps))
        continue;
      const own = member.names.at(-1) ?? row.name.replaceAll('::', '.');
      const itsEnum = row.kind === 'enum-value' ? enums.get(row.enum ?? '') : undefined;
      const named = {
        name: entry.kind === 'module' ? own : `${name}.${own}`,
        module,
        kind: row.kind,
        key: row.key,
        classKey: entry.key,
      };
      note(
        named,
        presenceOf(member, releases),
        itsEnum?.since || itsEnum?.until ? presenceOf(itsEnum, releases) : classHas,
      );
    }
  }
  return changes.slice(1).reverse();
}
