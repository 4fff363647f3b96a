import { ancestry } from '../model/lineage.ts';
import type { ClassEntry, Column, MemberRow, Model } from '../schema/model.ts';
import { byText } from '../util/order.ts';
import { fold, splitSpelling } from './fold.ts';
import type { PackedConcept, PackedSpellings, SearchIndex } from './search-index.ts';

/** Widgets are used far more than the API itself names them. */
const USE = { member: 0.25, named: 1, extended: 4, widget: 80 } as const;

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

/** The docs do not say which classes people use; how often the API names or extends each comes close. */
function byUse(classes: readonly ClassEntry[]): ClassEntry[] {
  const entries = new Map(classes.map((entry) => [entry.key, entry]));
  const uses = new Map(classes.map(({ key, members }) => [key, members.length * USE.member]));
  const count = (key: string, weight: number): void => void uses.set(key, (uses.get(key) ?? 0) + weight);
  for (const entry of classes) {
    const [, ...bases] = ancestry(entry.key, (key) => entries.get(key)?.bases ?? []);
    for (const base of bases) count(base, USE.extended);
    if (bases.includes('QWidget')) count(entry.key, USE.widget);
    for (const row of entry.members) {
      const signatures = Object.values(row.columns).flatMap(({ forms }) => forms.map(({ signature }) => signature));
      for (const name of new Set(signatures.join(' ').match(/\bQ\w+/g))) if (name !== entry.key) count(name, USE.named);
    }
  }
  const useOf = ({ key }: ClassEntry): number => uses.get(key) ?? 0;
  return classes.toSorted((a, b) => useOf(b) - useOf(a) || byText(a.key, b.key));
}

export function buildSearchIndex({ columns, classes }: Model): SearchIndex {
  const ranked = byUse(classes);
  const positions = new Map(ranked.map(({ key }, position) => [key, position]));
  const concepts = new Map<string, PackedConcept>();
  ranked.forEach((entry, position) => {
    for (const item of [entry, ...entry.members]) {
      const [name, enumName = ''] = 'members' in item ? [item.key] : [item.name, item.enum];
      const fresh: PackedConcept = [name, item.kind, enumName, [], ...spellingsOf(item, name, columns)];
      // Sorting by this puts like names side by side, which compresses well.
      const identity = `${fold(splitSpelling(name).last)} ${JSON.stringify(fresh)}`;
      const concept = concepts.get(identity) ?? fresh;
      concept[3].push(position);
      concepts.set(identity, concept);
    }
  });
  return {
    columns: columns.map(({ id, binding, label }) => ({ id, binding, label })),
    classes: ranked.map(({ key, kind, module, bases }) => [
      key,
      kind === 'module' ? 0 : module,
      bases.flatMap((base) => positions.get(base) ?? []),
    ]),
    concepts: [...concepts].sort(([a], [b]) => byText(a, b)).map(([, concept]) => concept),
  };
}
