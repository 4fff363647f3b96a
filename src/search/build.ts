import type { ClassEntry, Column, MemberRow } from '../schema/model.ts';
import { byText } from '../util/order.ts';
import { fold, splitSpelling } from './fold.ts';
import {
  isClassKind,
  MOST_USE,
  type PackedConcept,
  type PackedSpellings,
  type SearchIndex,
  type TopicPage,
} from './search-index.ts';

export interface IndexSource {
  columns: readonly Column[];
  /** Walked once, so that they need not all be in memory. */
  classes: Iterable<ClassEntry>;
  /** How often real programs use a key. */
  usesOf(key: string): number;
  pages: TopicPage[];
}

/** A class while the index is built. */
interface Owner {
  entry: Pick<ClassEntry, 'key' | 'kind' | 'module' | 'bases'>;
  uses: number;
  columnCount: number;
  position: number;
}

function namesIn(item: ClassEntry | MemberRow, columnId: string): string[] {
  const cell = item.columns[columnId];
  if (cell?.status !== 'present') return [];
  if (!('forms' in cell)) return cell.names;
  // Without forms, the names are those of a property's access functions, which have rows of their own.
  if (cell.forms.length === 0) return [];
  const elsewhere = cell.owner && !cell.inheritedFrom && cell.owner !== cell.module;
  return elsewhere ? cell.names.map((name) => `${cell.owner}.${name}`) : cell.names;
}

function spellingsOf(item: ClassEntry | MemberRow, name: string, columns: readonly Column[]): PackedSpellings {
  const masks = new Map([[name, 0]]);
  columns.forEach(({ id }, position) => {
    for (const spelling of namesIn(item, id)) masks.set(spelling, (masks.get(spelling) ?? 0) | (1 << position));
  });
  return [...masks].flat().slice(1);
}

function levelOf(uses: number): number {
  return Math.min(MOST_USE, Math.round(2 * Math.log2(1 + uses)));
}

function byUse(a: Owner, b: Owner): number {
  return b.uses - a.uses || b.columnCount - a.columnCount || byText(a.entry.key, b.entry.key);
}

export function buildSearchIndex({ columns, classes, usesOf, pages }: IndexSource): SearchIndex {
  const owners: Owner[] = [];
  const found = new Map<string, [PackedConcept, { owner: Owner; level: number }[]]>();
  for (const entry of classes) {
    const { key, kind, module, bases } = entry;
    const columnCount = Object.values(entry.columns).filter(({ status }) => status === 'present').length;
    const owner = { entry: { key, kind, module, bases }, uses: usesOf(key), columnCount, position: 0 };
    owners.push(owner);
    for (const item of [entry, ...entry.members]) {
      const [name, enumName = ''] = 'members' in item ? [item.key] : [item.name, item.enum];
      const concept: PackedConcept = [name, item.kind, enumName, [], [], ...spellingsOf(item, name, columns)];
      // Sorting by this puts like names side by side, which compresses well.
      const identity = `${fold(splitSpelling(name).last)} ${JSON.stringify(concept)}`;
      if (!found.has(identity)) found.set(identity, [concept, []]);
      found.get(identity)?.[1].push({ owner, level: levelOf(usesOf(item.key)) });
    }
  }
  for (const [position, owner] of owners.sort(byUse).entries()) owner.position = position;
  for (const [concept, places] of found.values()) {
    places.sort((a, b) => b.level - a.level || a.owner.position - b.owner.position);
    concept[3] = places.map(({ owner }) => owner.position);
    concept[4] = places.map(({ level }) => level).filter((level) => level > 0);
  }
  const positions = new Map(owners.map(({ entry, position }) => [entry.key, position]));
  return {
    columns: columns.map(({ id, binding, label }) => ({ id, binding, label })),
    classes: owners.map(({ entry: { key, kind, module, bases } }) => [
      key,
      kind === 'module' ? 0 : module,
      bases.flatMap((base) => positions.get(base) ?? []),
    ]),
    concepts: [...found].sort(([a], [b]) => byText(a, b)).map(([, [concept]]) => concept),
    pages,
  };
}

/** This many characters of concepts gzip to about 350 kB. */
const FIRST_PART_LENGTH = 1_900_000;

/** Splits off the least used members, so that a browser can answer before it has fetched them. */
export function splitIndex(index: SearchIndex, length: number = FIRST_PART_LENGTH): [SearchIndex, PackedConcept[]] {
  const rankOf = ([, kind, , classes, uses]: PackedConcept): number =>
    isClassKind(kind) ? -2 : uses.length > 0 ? -1 : (classes[0] ?? 0);
  const first = new Set<PackedConcept>();
  let room = length;
  for (const concept of index.concepts.toSorted((a, b) => rankOf(a) - rankOf(b))) {
    room -= JSON.stringify(concept).length;
    if (room < 0 && !isClassKind(concept[1])) break;
    first.add(concept);
  }
  const concepts = index.concepts.filter((concept) => first.has(concept));
  return [{ ...index, concepts }, index.concepts.filter((concept) => !first.has(concept))];
}
