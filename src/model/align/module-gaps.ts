import type { ClassCell, Status } from '../../schema/model.ts';
import { unique } from '../../util/collections.ts';
import { moduleGap } from '../modules.ts';
import { lacksModule, type Side } from './side.ts';

interface Head {
  facts: { module: string };
  cells: Map<Side, ClassCell>;
}

/** By module, the statuses that a side gives to the classes that any column has in that module. */
function statusesByModule(heads: readonly Head[], sides: readonly Side[]): Map<Side, Map<string, Set<Status>>> {
  const bySide = new Map(sides.map((side) => [side, new Map<string, Set<Status>>()]));
  for (const { cells } of heads) {
    const modules = unique(sides.flatMap((side) => cells.get(side)?.module ?? []));
    for (const [side, statuses] of bySide) {
      const status = cells.get(side)?.status ?? 'unknown';
      for (const module of modules) statuses.set(module, (statuses.get(module) ?? new Set<Status>()).add(status));
    }
  }
  return bySide;
}

/** Notes in each column the modules of which it has nothing, so that one line can speak for all their classes. */
export function noteModuleGaps(heads: readonly Head[], sides: readonly Side[]): void {
  for (const [side, statuses] of statusesByModule(heads, sides)) {
    const { column, modules, snapshot } = side;
    const isGap = (module: string): boolean =>
      !modules.has(module) && !snapshot.wholeModules?.includes(module) && !statuses.get(module)?.has('present');
    const gaps = [...statuses.keys()].filter(isGap).sort();
    const unread = gaps.filter((module) => statuses.get(module)?.has('unknown'));
    const lacks = gaps.filter((module) => !unread.includes(module) && lacksModule(side, module));
    if (lacks.length > 0) column.lacks = lacks;
    if (unread.length > 0) column.unread = unread;
    for (const { facts, cells } of heads) {
      const cell = cells.get(side);
      if (cell?.status === 'absent') cell.reason ??= moduleGap(column, facts.module)?.reason;
    }
  }
}
