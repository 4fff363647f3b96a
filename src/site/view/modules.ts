import { moduleGap } from '../../model/modules.ts';
import type { ClassEntry, Column, Status } from '../../schema/model.ts';
import { append, groupBy } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import type { Site } from './site.ts';

/** What one column has of a module. */
export interface Holding {
  column: Column;
  status: Status;
  classes: number;
}

export interface ModuleView {
  name: string;
  /** The classes that it holds in the newest column that has them. */
  classes: ClassEntry[];
  /** Those that it holds in some other column, by the module that has them now. */
  former: [module: string, classes: ClassEntry[]][];
  holdings: Holding[];
}

/** Every module that any column has, by name. */
export function modulesOf(site: Site): ModuleView[] {
  const members = new Map<string, ClassEntry[]>();
  for (const entry of site.classes) {
    const modules = new Set([entry.module, ...Object.values(entry.columns).map(({ module }) => module)]);
    for (const module of modules) if (module) append(members, module, entry);
  }
  const views = [...members].map(([name, entries]): ModuleView => {
    const holdings = site.columns.map((column): Holding => {
      const held = entries.filter(
        ({ columns }) => columns[column.id]?.status === 'present' && columns[column.id]?.module === name,
      );
      const status = held.length > 0 ? 'present' : (moduleGap(column, name)?.status ?? 'unknown');
      return { column, status, classes: held.filter(({ kind }) => kind !== 'module').length };
    });
    const former = groupBy(
      entries.filter(({ module }) => module !== name),
      ({ module }) => module,
    );
    return { name, classes: entries.filter(({ module }) => module === name), former: [...former], holdings };
  });
  return views.sort((a, b) => byText(a.name, b.name));
}
