import { openBundledModel } from '../model/bundled.ts';
import { COLUMN_IDS, type ColumnId, isColumnId } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { Column } from '../schema/model.ts';
import type { Route } from './core.ts';

export function bundledRoute(from: ColumnId, to: readonly ColumnId[]): Route {
  const model = openBundledModel();
  const columnOf = (id: ColumnId): Column => {
    const column = model.columns.find((each) => each.id === id);
    if (column) return column;
    throw new UserError(`${id} is not a column. The columns are ${COLUMN_IDS.join(', ')}.`);
  };
  return { model, from: columnOf(from), to: to.map(columnOf) };
}

/** The route between any sources, each of which must hold one binding. */
export async function openRoute(from: string, to: readonly string[]): Promise<Route> {
  if (isColumnId(from) && to.every(isColumnId)) return bundledRoute(from, to);
  const { openModel } = await import('../open/index.ts');
  const sources = [from, ...to];
  const model = await openModel(sources);
  const [first, ...others] = model.columnsOf.map(([column, ...more], index) => {
    if (column && more.length === 0) return column;
    throw new UserError(
      `${sources[index]} holds ${column ? 'several APIs' : 'no API'}. Name one binding's snapshot or stubs.`,
    );
  });
  return { model, reference: openBundledModel(), from: first as Column, to: others };
}
