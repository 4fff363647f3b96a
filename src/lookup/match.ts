import { advisedDifference, inLanguage } from '../code/index.ts';
import { causesAmong } from '../model/causes.ts';
import { cellOf } from '../model/cells.ts';
import type { PackedModel } from '../model/packed.ts';
import type { ClassCell, ClassEntry, Column, Difference, MemberCell } from '../schema/model.ts';
import type { Hit } from '../search/hit.ts';
import { unique } from '../util/collections.ts';
import type { LookupCell, LookupMatch } from './result.ts';

/** The columns to show, and those that they are held against. */
export interface Focus {
  shown: readonly Column[];
  compared: ReadonlySet<string>;
}

function concerns({ rule, groups }: Difference, { shown, compared }: Focus): boolean {
  // A defect concerns only those who read the docs that have it, which are its first group.
  if (rule === 'doc-defect') return shown.some(({ id }) => groups[0]?.columns.includes(id));
  const met = groups.filter(({ columns }) => columns.some((id) => compared.has(id)));
  const isShown = met.some(({ columns }) => shown.some(({ id }) => columns.includes(id)));
  // A trap that every binding shares has one group.
  return isShown && met.length >= Math.min(2, groups.length);
}

function differencesIn(differences: readonly Difference[], focus: Focus): Difference[] {
  return differences
    .filter((difference) => concerns(difference, focus))
    .map(({ behaviour, ...difference }) => {
      const observations = behaviour?.observations.filter(({ column }) => focus.compared.has(column)) ?? [];
      return { ...difference, behaviour: behaviour && { ...behaviour, observations } };
    });
}

/** With its cause among the columns compared, and its advice in the language of those shown. */
function advised(key: string, given: Difference, model: PackedModel, { shown, compared }: Focus): Difference {
  const entryOf = model.entry;
  const [cause = given.cause] = causesAmong(
    given,
    model.columns.filter(({ id }) => compared.has(id)),
  );
  const difference = { ...given, cause };
  const { behaviour } = difference;
  const [only] = unique(shown.map(({ language }) => language)).length === 1 ? shown.slice(-1) : [];
  const advice = only && behaviour?.advice && inLanguage(behaviour.advice, { column: only, entryOf });
  return advisedDifference(
    key,
    behaviour && advice ? { ...difference, behaviour: { ...behaviour, advice } } : difference,
    shown,
    entryOf,
  );
}

function lookupCell(cell: ClassCell | MemberCell | undefined): LookupCell {
  if (!cell) return { status: 'unknown', names: [], module: null, evidence: 'documented' };
  const { status, names, module = null, evidence, reason } = cell;
  const { since, until, gaps, platforms } = cell;
  const common = { status, names, module, evidence, reason, since, until, gaps, platforms };
  if (!('forms' in cell)) return { ...common, url: cell.url };
  const { forms, inheritedFrom, owner } = cell;
  return {
    ...common,
    signatures: unique(forms.map(({ signature }) => signature)),
    inheritedFrom,
    owner,
    url: forms[0]?.url,
  };
}

function byColumn<T>({ shown }: Focus, read: (id: string) => T): Record<string, T> {
  return Object.fromEntries(shown.map(({ id }) => [id, read(id)]));
}

function classDetails(entry: ClassEntry, focus: Focus): Pick<LookupMatch, 'bases' | 'differingMembers'> {
  const differingMembers = entry.members.flatMap(({ key, differences }) => {
    const rules = unique(differences.filter((difference) => concerns(difference, focus)).map(({ rule }) => rule));
    return rules.length > 0 ? [{ key, rules }] : [];
  });
  return { bases: entry.bases, differingMembers };
}

export function matchOf(hit: Hit, model: PackedModel, focus: Focus): LookupMatch | undefined {
  const { key, member } = hit;
  const enumKey = hit.kind === 'enum-value' && member?.enum ? key.slice(0, -member.name.length) + member.enum : key;
  const entry = model.excerpt(hit.classKey, member ? { rows: [key, enumKey] } : { columns: [] });
  const row = member && entry?.members.find((each) => each.key === key);
  if (!entry || (member && !row)) return undefined;
  // How a value behaves is recorded once, on its enum.
  const enumRow = entry.members.find((each) => each.key === enumKey && each.key !== key);
  const ofEnum = enumRow?.differences.filter(({ rule }) => rule === 'behaviour') ?? [];
  const heir = hit.through === undefined ? undefined : model.excerpt(hit.through, { rows: [] });
  return {
    key,
    kind: hit.kind,
    matched: { spelling: hit.spelling, columns: hit.columns },
    through: heir && { key: heir.key, columns: byColumn(focus, (id) => lookupCell(heir.columns[id]).status) },
    columns: byColumn(focus, (id) => lookupCell(row ? cellOf(entry, row, id) : entry.columns[id])),
    differences: differencesIn([...(row ?? entry).differences, ...ofEnum], focus).map((each) =>
      advised(key, each, model, focus),
    ),
    ...(row ? {} : classDetails(entry, focus)),
  };
}
