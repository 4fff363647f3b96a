import type { ClassEntry, Column, MemberRow } from '../../../schema/model.ts';
import type { MemberKind } from '../../../schema/snapshot.ts';
import { partOf } from '../../../schema/urls.ts';
import { groupBy } from '../../../util/collections.ts';
import { byText } from '../../../util/order.ts';
import type { Site } from '../site.ts';

const SECTION_OF: Readonly<Record<MemberKind, string>> = {
  constructor: 'Constructors',
  destructor: 'Constructors',
  method: 'Methods',
  slot: 'Slots',
  signal: 'Signals',
  operator: 'Operators',
  function: 'Functions',
  property: 'Properties',
  field: 'Fields',
  enum: 'Enums',
  flags: 'Enums',
  'enum-value': 'Enums',
  typedef: 'Types',
  macro: 'Macros',
};
const ADDITIONS = 'Added by bindings';
const SECTIONS = [...new Set(Object.values(SECTION_OF)), ADDITIONS];
const WITHIN_ENUM: readonly MemberKind[] = ['enum', 'flags', 'enum-value'];

/** An enum's flags type and values follow it, and the destructor follows the constructor. */
function sortKey(row: MemberRow): string {
  const rank = WITHIN_ENUM.indexOf(row.kind);
  return (rank < 0 ? row.name : `${row.enum ?? row.name} ${rank} ${row.name}`).toLowerCase();
}

export function sectionsOf(rows: readonly MemberRow[]): { title: string; rows: MemberRow[] }[] {
  const sorted = rows.toSorted((a, b) => byText(sortKey(a), sortKey(b)));
  const sections = groupBy(sorted, (row) =>
    row.origin === 'binding-only' && row.kind !== 'constructor' && !WITHIN_ENUM.includes(row.kind)
      ? ADDITIONS
      : SECTION_OF[row.kind],
  );
  return SECTIONS.map((title) => ({ title, rows: sections.get(title) ?? [] })).filter(({ rows }) => rows.length > 0);
}

/** A page of a class's members: its main page, or one enum of a class that is split. */
export interface ClassPart {
  slug: string | undefined;
  title: string;
  rows: MemberRow[];
}

/** The main page comes first. */
export function partsOf(entry: ClassEntry): ClassPart[] {
  const parts = groupBy(entry.members, (row) => partOf(entry.key, row));
  const enums = [...parts].flatMap(([slug, rows]) => (slug ? [{ slug, title: enumName(rows), rows }] : []));
  const main = { slug: undefined, title: entry.key, rows: parts.get(undefined) ?? [] };
  return [main, ...enums.sort((a, b) => byText(a.slug, b.slug))];
}

export function partPath(site: Site, entry: ClassEntry, { slug }: ClassPart): string {
  return site.urls.classPath(entry.key) + (slug ? `${slug}/` : '');
}

function enumName([row]: MemberRow[]): string {
  return (row?.kind === 'enum' ? row.name : row?.enum) ?? '';
}

/** The columns that have something to say about these rows. The others fold into one line. */
export function informativeColumns(columns: readonly Column[], rows: readonly MemberRow[]): Column[] {
  return columns.filter(({ id }) => rows.some((row) => (row.columns[id]?.status ?? 'unknown') !== 'unknown'));
}
