import type { Binding } from '../../bindings/binding.ts';
import { GLOBAL } from '../../schema/keys.ts';
import type { ApiClass } from '../../schema/snapshot.ts';
import { append, groupBy, unique } from '../../util/collections.ts';
import { lastName } from '../../util/names.ts';
import { isRepeat, type Namesakes, qualified } from './namesakes.ts';

export interface NativeClass {
  /** The fullest of the records with this key. */
  record: ApiClass;
  records: ApiClass[];
  bases: string[];
}

function functionsAsClasses(record: ApiClass, binding: Binding): [string, ApiClass][] {
  return record.members.flatMap((member): [string, ApiClass][] => {
    const key = binding.functionAsClass?.(member.name);
    const members = [{ ...member, kind: 'constructor' as const }];
    return key ? [[key, { name: member.name, module: record.module, partial: 'it is a function here', members }]] : [];
  });
}

function recordsByKey(records: readonly ApiClass[], binding: Binding, namesakes: Namesakes): Map<string, ApiClass[]> {
  const byKey = new Map<string, ApiClass[]>();
  // PyQt gives a flags type a class of its own, for operators that every such type has.
  const flagsTypes = new Set<string>();
  for (const { name, kind, members } of records) {
    for (const member of members) {
      if (member.kind === 'flags') flagsTypes.add(kind === 'module' ? member.name : `${name}.${member.name}`);
    }
  }
  for (const record of records) {
    if (record.kind === 'module') {
      for (const [key, asClass] of functionsAsClasses(record, binding)) append(byKey, key, asClass);
      const members = record.members.filter((member) => !binding.functionAsClass?.(member.name));
      append(byKey, GLOBAL, { ...record, members });
    } else if (!flagsTypes.has(record.name)) {
      const key = binding.classKey(record);
      const own = key === undefined ? undefined : qualified(key, record.module, namesakes);
      if (own !== undefined && !byKey.get(own)?.some((other) => isRepeat(record, other))) append(byKey, own, record);
    }
  }
  return byKey;
}

/** A source's classes by key, with the keys of their bases. The module records are under GLOBAL. */
export function indexClasses(
  records: readonly ApiClass[],
  binding: Binding,
  namesakes: Namesakes,
): Map<string, NativeClass> {
  const byKey = recordsByKey(records, binding, namesakes);
  const byLastName = groupBy(byKey.keys(), lastName);
  const baseKey = (name: string, { module }: ApiClass): string | undefined => {
    const plain = binding.classKey({ name, module });
    if (!plain) return undefined;
    const key = qualified(plain, /\b(Qt\w+)\./.exec(name)?.[1] ?? module, namesakes);
    // A base from another module may be written without its namespace.
    const [only, second] = (!byKey.has(key) && /^Q\w+$/.test(name) && byLastName.get(name)) || [];
    return only && !second ? only : key;
  };
  const classes = new Map<string, NativeClass>();
  for (const [key, group] of byKey) {
    const record = group.reduce((fullest, next) => (next.members.length > fullest.members.length ? next : fullest));
    const bases = group.flatMap((each) => each.bases?.flatMap((name) => baseKey(name, each) ?? []) ?? []);
    classes.set(key, { record, records: group, bases: unique(bases.filter((base) => base !== key)) });
  }
  return classes;
}
