import { BINDINGS } from '../../bindings/index.ts';
import { lineage } from '../../model/lineage.ts';
import { memberKey } from '../../schema/keys.ts';
import type { Replacement } from '../../schema/replacement.ts';
import type { Hole, TypeName } from '../../schema/use.ts';
import { unique } from '../../util/collections.ts';
import { lastName } from '../../util/names.ts';
import { findKey, splitKey } from '../find.ts';
import type { Target } from '../write.ts';
import { entriesFor } from './table.ts';

/** What is known of the place where the old key is used. */
export interface At {
  receiver?: Hole;
  args?: Hole[];
  /** The neutral parameter types of the overload in question, such as `['string']`. */
  overload?: readonly string[];
}

export interface Choice {
  /** The key as the entry has it, which may be a base class's. */
  old: string;
  replacement: Replacement;
  /** The arguments suit another entry too, or are not those that this one takes. */
  doubt?: 'ambiguous' | 'misfit';
}

function suits(given: TypeName | undefined, wanted: TypeName, { entryOf }: Target): boolean {
  if (!given || given === 'unknown' || wanted === 'any' || lastName(given) === lastName(wanted)) return true;
  return (given === 'int' && wanted === 'float') || lineage(entryOf, given).some(({ key }) => key === wanted);
}

/** The key, and the keys of the same member in the classes that it is inherited from. */
function spellingsOf(key: string, { entryOf }: Target): string[] {
  const [classKey, name] = splitKey(key);
  const row = findKey(entryOf, key)?.row;
  const cells = Object.values(row?.columns ?? {});
  const bases = row
    ? cells.flatMap((cell) => cell.inheritedFrom ?? [])
    : lineage(entryOf, classKey).map((each) => each.key);
  return unique([key, row?.key ?? key, ...bases.map((base) => memberKey(base, name))]);
}

/** A flags type that the binding lacks is its enum, which holds combinations too. */
function flagsAsEnum(key: string, target: Target): Replacement[] {
  const place = findKey(target.entryOf, key);
  if (place?.row.kind !== 'flags' || !place.row.enum || place.row.columns[target.column.id]?.status !== 'absent')
    return [];
  const successor = memberKey(place.entry.key, place.row.enum);
  const note = 'The enum also holds combinations';
  return [
    { old: [key], successor, fit: 'exact', note },
    { old: [key], takes: {}, use: `${successor}(0)`, fit: 'exact', note },
  ];
}

function pick(entries: Replacement[], { args, overload }: At, target: Target): Omit<Choice, 'old'> | undefined {
  const given = overload ?? args?.map(({ type }) => type);
  const general = entries.find(({ takes, overloadOnly }) => !takes && (given || !overloadOnly));
  const usual = entries.find(({ overloadOnly }) => !overloadOnly);
  if (!given) return usual && { replacement: usual };
  // An overload may have further parameters with defaults, which a call leaves out.
  const fitting = entries.filter(({ takes }) => {
    const wanted = Object.values(takes ?? {});
    const isPrefix = overload && wanted.length > 0 && wanted.length < given.length;
    return (
      takes &&
      (isPrefix || wanted.length === given.length) &&
      wanted.every((type, at) => suits(given[at], type, target))
    );
  });
  const size = ({ takes }: Replacement): number => Object.keys(takes ?? {}).length;
  const [best, ...others] = fitting.sort((a, b) => size(b) - size(a));
  if (best) {
    const rivals = others.some(
      ({ takes }) => !overload && String(Object.values(takes ?? {})) !== String(Object.values(best.takes ?? {})),
    );
    return { replacement: best, doubt: rivals ? 'ambiguous' : undefined };
  }
  return general ? { replacement: general } : usual && { replacement: usual, doubt: 'misfit' };
}

export function isAbsent(key: string, { column, entryOf }: Target): boolean {
  return (entryOf(key) ?? findKey(entryOf, key)?.row)?.columns[column.id]?.status === 'absent';
}

/** The entry for a key in a column, and for the overload that is used. */
export function chooseReplacement(key: string, target: Target, at: At): Choice | undefined {
  const binding = BINDINGS[target.column.binding];
  for (const old of spellingsOf(key, target)) {
    const choice = pick([...entriesFor(old, binding, isAbsent(old, target)), ...flagsAsEnum(old, target)], at, target);
    if (choice) return { old, ...choice };
  }
  return undefined;
}
