import type { ClassEntry, MemberRow } from '../schema/model.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import type { Hole, Use } from '../schema/use.ts';
import { lastName } from '../util/names.ts';
import { findKey, type Place } from './find.ts';
import { cppOverloads } from './overloads.ts';
import { argumentPlaceholders, isRequired, isValue, receiverPlaceholder, SLOT } from './placeholders.ts';
import { type Code, type Target, tryWrite } from './write.ts';

function requiredCount({ params }: ApiMember): number {
  return params?.filter(isRequired).length ?? 0;
}

function cppMemberIn(row: MemberRow, line: number): ApiMember | undefined {
  return cppOverloads(row).find(({ column, index }) => row.overloads[line]?.[column]?.includes(index))?.member;
}

/** A column's shortest form of an overload. Rust's `slot_close()` is a form of `close`, but does not call it. */
function formIn(row: MemberRow, line: number, columnId: string): ApiMember | undefined {
  const forms = row.overloads[line]?.[columnId]?.flatMap((index) => row.columns[columnId]?.forms[index]?.member ?? []);
  const least = requiredCount(cppMemberIn(row, line) ?? { name: '', kind: 'method' });
  const rank = (form: ApiMember): number => Math.abs(requiredCount(form) - least) + Number(form.kind === 'slot') / 2;
  return forms?.toSorted((a, b) => rank(a) - rank(b))[0];
}

/** The first overload that the column has: a current one before a deprecated one, and a copy constructor last. */
function usualLine({ entry, row }: Place, columnId: string): number {
  const rank = (line: number): number => {
    const form = formIn(row, line, columnId);
    if (!form) return 8 + Number(cppMemberIn(row, line)?.kind === 'property');
    const cpp = cppMemberIn(row, line) ?? form;
    const copies = row.kind === 'constructor' && cpp.params?.length === 1 && cpp.params[0]?.type?.includes(entry.key);
    return 4 * Number(cpp.kind === 'property') + 2 * Number(Boolean(cpp.deprecated)) + Number(Boolean(copies));
  };
  return [...row.overloads.keys()].sort((a, b) => rank(a) - rank(b))[0] ?? 0;
}

function operatorUse({ entry, row }: Place, line: number, target: Target): Use | undefined {
  const overload = cppOverloads(row).find(({ member }) => member === cppMemberIn(row, line));
  const symbol = /^operator(\[\]|[^\w\s(]+)$/.exec(row.name)?.[1];
  // A binding may have an operator that C++'s docs leave out.
  const member = overload?.member ?? formIn(row, line, target.column.id);
  if (!member || !symbol || symbol === '->') return undefined;
  const operands = argumentPlaceholders(member, overload?.column ?? target.column.binding, target);
  const own = member.qualifiers?.includes('free') ? [] : [receiverPlaceholder(entry.key, target, operands)];
  return { kind: 'operator', symbol, operands: [...own, ...operands].map((hole) => ({ ...hole, pointer: false })) };
}

function memberUse(place: Place, target: Target, line = usualLine(place, target.column.id)): Use | undefined {
  const { entry, row } = place;
  const { key, kind } = row;
  const form = formIn(row, line, target.column.id);
  const cpp = cppMemberIn(row, line);
  const receiverBeside = (args: Hole[]): Hole | undefined =>
    entry.kind !== 'class' || (cpp ?? form)?.qualifiers?.includes('static') || kind === 'constructor'
      ? undefined
      : receiverPlaceholder(entry.key, target, args);
  if (isValue(row)) return { kind: 'name', key, receiver: kind === 'field' ? receiverBeside([]) : undefined };
  if (kind === 'signal') {
    return { kind: 'connect', sender: receiverPlaceholder(entry.key, target, []), signal: key, slot: SLOT };
  }
  if (kind === 'operator') return operatorUse(place, line, target);
  if (kind === 'property' || cpp?.kind === 'property') {
    const name = cppOverloads(row).find(({ member }) => member.accessors)?.member.accessors?.[0];
    const getter = entry.members.find((each) => each.name === name && each.kind !== 'property');
    return getter && memberUse({ entry, row: getter }, target);
  }
  if (!form) return undefined;
  const args = argumentPlaceholders(form, target.column.binding, target, cpp);
  return { kind: 'call', key, receiver: receiverBeside(args), args, overload: line };
}

function classUse(entry: ClassEntry, target: Target): Use {
  const row = entry.members.find(({ kind, name }) => kind === 'constructor' && name === lastName(entry.key));
  const isOpen = row?.columns[target.column.id]?.forms.some(({ member }) => !member.qualifiers?.includes('protected'));
  return (row && isOpen && memberUse({ entry, row }, target)) || { kind: 'name', key: entry.key };
}

/**
 * A class or member in use, with placeholders named after its parameters: `widget.resize(w, h)`. A signal is connected
 * and a class constructed. `overload` is an index into the row's overloads. Undefined where the column lacks it.
 */
export function readyCall(key: string, target: Target, overload?: number): Code | undefined {
  const entry = target.entryOf(key);
  const place = entry ? undefined : findKey(target.entryOf, key);
  const use = entry ? classUse(entry, target) : place && memberUse(place, target, overload);
  return use && tryWrite(use, target);
}
