import { BINDINGS } from '../bindings/index.ts';
import { TRAVELLED } from '../bindings/usage.ts';
import type { Column } from '../schema/model.ts';
import { byText, byVersion } from '../util/order.ts';

export interface Route {
  from: Column;
  to: Column;
  /** The heading under which lists of routes show it. */
  family: string;
  slug: string;
}

function familyOf(from: Column, to: Column): string | undefined {
  if (from.binding === to.binding) return byVersion(from, to) < 0 ? 'To a newer release' : undefined;
  if (from.binding === BINDINGS[to.binding].cppColumn) return 'From C++ to a binding';
  return Object.entries(TRAVELLED).find(([, pairs]) =>
    pairs.some(([a, b]) => a === from.binding && b === to.binding),
  )?.[0];
}

/** The routes that people take between these columns, the most travelled first. */
export function routesOf(columns: readonly Column[]): Route[] {
  const order = Object.values(TRAVELLED).flat();
  const rank = ({ from, to }: Route): number => {
    const index = order.findIndex(([a, b]) => a === from.binding && b === to.binding);
    return index < 0 ? order.length : index;
  };
  const routes = columns.flatMap((from) =>
    columns.flatMap((to) => {
      const family = familyOf(from, to);
      return family ? { from, to, family, slug: `${from.id}-to-${to.id}` } : [];
    }),
  );
  return routes.sort((a, b) => rank(a) - rank(b) || byText(b.from.binding, a.from.binding));
}

export function routePath({ slug }: Route): string {
  return `porting/${slug}/`;
}

export function routeTitle({ from, to }: Route): string {
  const side = (column: Column): string =>
    column.language === 'cpp' && to.language !== 'cpp' ? `C++ ${column.label}` : column.label;
  return `${side(from)} to ${side(to)}`;
}
