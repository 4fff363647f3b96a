import { moduleGap } from '../../model/modules.ts';
import type { ClassEntry, Column, Status } from '../../schema/model.ts';
import { append, unique } from '../../util/collections.ts';
import { byText } from '../../util/order.ts';
import type { Site } from './site.ts';

/** What one column has of a module. */
export interface Holding {
  column: Column;
  /** `elsewhere`: it has the classes, in `otherModules`. */
  status: Status | 'elsewhere';
  classes: number;
  otherModules: string[];
}

export interface ModuleView {
  name: string;
  /** The classes that it holds in the newest column that has them. */
  classes: ClassEntry[];
  /** Those that it holds only in other columns. */
  former: ClassEntry[];
  holdings: Holding[];
}

/** The entry of a module's free functions is present wherever one of those is, so it tells nothing of the module. */
function holdingOf(column: Column, name: string, entries: readonly ClassEntry[]): Holding {
  const modules = entries.flatMap(({ kind, columns }) => {
    const cell = columns[column.id];
    return kind !== 'module' && cell?.status === 'present' ? (cell.module ?? name) : [];
  });
  const classes = modules.filter((module) => module === name).length;
  const otherModules = unique(modules.filter((module) => module !== name));
  const isListed = column.packages?.some((each) => each.modules.includes(name));
  const gap = otherModules.length > 0 ? 'elsewhere' : (moduleGap(column, name)?.status ?? 'unknown');
  return { column, status: classes > 0 || isListed ? 'present' : gap, classes, otherModules };
}

const known = new WeakMap<Site, ModuleView[]>();

/** Every module that any column has, by name. */
export function modulesOf(site: Site): ModuleView[] {
  const kept = known.get(site);
  if (kept) return kept;
  const members = new Map<string, ClassEntry[]>();
  for (const entry of site.classes) {
    const modules = new Set([entry.module, ...Object.values(entry.columns).map(({ module }) => module)]);
    for (const module of modules) if (module) append(members, module, entry);
  }
  const views = [...members].map(([name, entries]) => ({
    name,
    classes: entries.filter(({ module }) => module === name),
    former: entries.filter(({ module }) => module !== name),
    holdings: site.columns.map((column) => holdingOf(column, name, entries)),
  }));
  known.set(
    site,
    views.sort((a, b) => byText(a.name, b.name)),
  );
  return views;
}
