import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import type { Entry } from './outline.ts';

const TABLE_HEAD = /^(?:Constant|Member)(?: ?Value)?(?: ?Description)?$/;
const VALUE_ROW = /^((?:\w+(?:::|\.))*)(\w+)(?: \((?:since|deprecated)[^()]{0,40}\))?(?:$| (\S+))/;

/** The values in a summary row: `enum Mode { Fast, Slow, ..., Last }`. */
export function listedValues(type: ApiMember, row: string): ApiMember[] {
  const list = row.includes('{') ? row.slice(row.indexOf('{') + 1, row.lastIndexOf('}')) : '';
  return splitTopLevel(list)
    .filter((name) => /^\w+$/.test(name))
    .map((name) => ({ name, kind: 'enum-value', enum: type.name }));
}

/** Moves the rows of each enum's table out of its text and among its members. Rows start with the enum's scope. */
export function readValueTables(entries: readonly Entry[], className: string): void {
  const owner = className.split(/::|\./).at(-1) ?? '';
  for (const entry of entries) {
    const [type] = entry.members;
    if (type?.kind !== 'enum') continue;
    const values = new Map<string, ApiMember>();
    let tableStart = -1;
    for (const [index, { text, isRow, isCode }] of entry.body.entries()) {
      const [, scope = '', name = '', cell = ''] = VALUE_ROW.exec(text) ?? [];
      const number = /^-?(?:0x[\da-f]+|\d+)$/i.test(cell) ? cell : undefined;
      const isScoped = [owner, type.name].includes(scope.split(/::|\./).at(-2) ?? '');
      const isSentence = !isRow && /^[a-z]/.test(cell);
      const isValue = isScoped && !isCode && !isSentence && (tableStart >= 0 || isRow || number !== undefined);
      if (tableStart < 0 && (isValue || TABLE_HEAD.test(text))) tableStart = index;
      if (!isValue || values.has(name)) continue;
      values.set(name, { name, kind: 'enum-value', enum: type.name, ...(number && { value: number }) });
    }
    entry.members = [...entry.members, ...values.values()];
    if (tableStart >= 0) entry.body = entry.body.slice(0, tableStart);
  }
}
