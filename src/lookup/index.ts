import { openBundledModel } from '../model/bundled.ts';
import type { ColumnId } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { Column } from '../schema/model.ts';
import { packageColumnsOf } from '../search/query.ts';
import type { Hit } from '../search/search.ts';
import { unique } from '../util/collections.ts';
import { type Focus, matchOf } from './match.ts';
import { exactHits, nearHits } from './names.ts';
import type { LookupResult } from './result.ts';

export { warmLookup } from './names.ts';
export type { LookupCell, LookupMatch, LookupResult } from './result.ts';
export { renderLookup } from './text.ts';

export interface LookupOptions {
  /** Show only these columns, and the differences that concern them. */
  to?: readonly ColumnId[] | undefined;
  /** How many matches to describe; the rest are only named. All by default. */
  limit?: number | undefined;
}

const SUGGESTIONS = 8;

function targetsOf(columns: readonly Column[], to: readonly string[]): Column[] {
  return unique(to).map((id) => {
    const column = columns.find((each) => each.id === id);
    if (column) return column;
    throw new UserError(`${id} is not a column. The columns are ${columns.map((each) => each.id).join(', ')}.`);
  });
}

/**
 * Targets are held against each other, against their own C++, and against the column that the name comes from.
 * That is the one whose package it has; else, for a lone target, any that spells it so.
 */
function focusOn(targets: readonly Column[], columns: readonly Column[], name: string, hit: Hit): Focus {
  const packaged = packageColumnsOf(name);
  const origins = packaged.length > 0 || targets.length > 1 ? packaged : hit.columns;
  const cpp = columns.filter(
    ({ language, qtVersion }) => language === 'cpp' && targets.some((target) => target.qtVersion[0] === qtVersion[0]),
  );
  return { shown: targets, compared: new Set([...origins, ...[...targets, ...cpp].map(({ id }) => id)]) };
}

/** Finds a class or member by any binding's spelling, in the bundled columns. */
export function lookup(name: string, { to = [], limit }: LookupOptions = {}): LookupResult {
  if (name.trim() === '') throw new UserError('The name to look up is empty.');
  const model = openBundledModel();
  const { columns } = model;
  const targets = to.length > 0 ? targetsOf(columns, to) : columns;
  const hits = exactHits(name);
  const described = hits.slice(0, limit);
  const near = hits.length > 0 ? [] : nearHits(name, SUGGESTIONS);
  return {
    matches: described.flatMap((hit) => matchOf(hit, model, focusOn(targets, columns, name, hit)) ?? []),
    others: hits.slice(described.length).map(({ key }) => key),
    suggestions: near.map(({ key, spelling, columns }) => ({ key, spelling, columns })),
    sources: columns.map(({ id, label, version }) => ({ id, label, version })),
  };
}
