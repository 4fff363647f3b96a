import type { ClassEntry, Column } from '../schema/model.ts';

/** The three modules that every program uses. A class in one of them always has its bare name as its key. */
export function isEssential(module: string): boolean {
  return module === 'QtCore' || module === 'QtGui' || module === 'QtWidgets';
}

/** What a column has to say of a whole module, if that is all it can say of the module's classes. */
export function moduleGap(
  column: Column,
  module: string,
): { status: 'absent' | 'unknown'; reason: string } | undefined {
  if (column.lacks?.includes(module)) return { status: 'absent', reason: `${column.label} has no ${module}` };
  if (!column.unread?.includes(module)) return undefined;
  return { status: 'unknown', reason: `${module} was not read for ${column.label}` };
}

/** The module that a port loses whole, if that is why it loses this class. One line says so for all its classes. */
export function lostModule(entry: ClassEntry, from: Column, to: Column): string | undefined {
  const module = entry.columns[from.id]?.module;
  return module && entry.columns[to.id]?.status === 'absent' && to.lacks?.includes(module) ? module : undefined;
}
