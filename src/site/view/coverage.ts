import { BINDINGS } from '../../bindings/index.ts';
import { cellOf } from '../../model/cells.ts';
import type { ClassEntry, Column, MemberRow, Status } from '../../schema/model.ts';
import type { MemberKind } from '../../schema/snapshot.ts';
import { groupBy } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import type { Site } from './site.ts';

export interface Coverage extends Record<Status, number> {
  module: string;
}

/** That a binding lacks these says nothing about it: only C++ has a use for them. */
const CPP_ONLY: ReadonlySet<MemberKind> = new Set(['destructor', 'typedef', 'macro', 'property', 'flags']);

/** The C++ column of the Qt version beneath, if the site has it. */
export function cppColumnOf(site: Site, column: Column): Column | undefined {
  if (column.language === 'cpp') return column;
  return site.columns.findLast(({ binding }) => binding === BINDINGS[column.binding].cppColumn);
}

/** What became of a class's members in the C++ beneath. For a C++ column, of those of every Qt version. */
export function coverageIn(site: Site, entry: ClassEntry, column: Column): Coverage {
  const cpp = column.language === 'cpp' ? undefined : cppColumnOf(site, column);
  const counts = (row: MemberRow): boolean => {
    const cell = cpp && row.columns[cpp.id];
    return cpp ? cell?.status === 'present' && !cell.inheritedFrom : row.origin === 'cpp';
  };
  const module = entry.columns[(cpp ?? column).id]?.module || entry.module;
  const tally = { module, present: 0, absent: 0, unknown: 0 };
  for (const row of entry.members) {
    if (!CPP_ONLY.has(row.kind) && counts(row)) tally[cellOf(entry, row, column.id).status]++;
  }
  return tally;
}

export function coverageByModule(coverages: readonly Coverage[]): Coverage[] {
  const counted = coverages.filter(({ present, absent, unknown }) => present + absent + unknown > 0);
  return [...groupBy(counted, ({ module }) => module)]
    .map(([module, same]) => totalCoverage(same, module))
    .sort((a, b) => byText(a.module, b.module));
}

export function totalCoverage(coverages: readonly Coverage[], module: string): Coverage {
  const sum = (status: Status): number => coverages.reduce((total, each) => total + each[status], 0);
  return { module, present: sum('present'), absent: sum('absent'), unknown: sum('unknown') };
}
