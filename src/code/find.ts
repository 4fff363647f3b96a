import { lineage } from '../model/lineage.ts';
import { outerKey } from '../schema/keys.ts';
import type { ClassEntry, MemberRow } from '../schema/model.ts';
import { lastName } from '../util/names.ts';
import type { EntryOf } from './resolved.ts';

export interface Place {
  entry: ClassEntry;
  row: MemberRow;
}

const INDEXES = new WeakMap<ClassEntry, Map<string, MemberRow>>();

function rowsByName(entry: ClassEntry): Map<string, MemberRow> {
  const rows = INDEXES.get(entry) ?? new Map(entry.members.toReversed().map((row) => [row.name, row]));
  INDEXES.set(entry, rows);
  return rows;
}

/** Where a bare key is looked for. Any other module's function is named through it: `QtNfc::qNfcChecksum`. */
const MODULES = ['QtCore', 'QtGui', 'QtWidgets', 'QtQml', 'QtTest'];

/** A member of a class or of its bases; without a class, a free function. */
export function findMember(entryOf: EntryOf, classKey: string, name: string): Place | undefined {
  // The set grows as it is walked, nearest class first, so that a base is unpacked only if it is reached.
  const keys = new Set(classKey ? [classKey] : MODULES);
  for (const key of keys) {
    const entry = entryOf(key);
    const row = entry && rowsByName(entry).get(name);
    if (entry && row) return { entry, row };
    for (const base of entry?.bases ?? []) keys.add(base);
  }
  // The name of a scoped enum's value starts with the enum's: `DeviceType::Mouse`.
  const isEnum = classKey !== '' && !entryOf(classKey);
  return isEnum ? findMember(entryOf, outerKey(classKey), `${lastName(classKey)}::${name}`) : undefined;
}

/** The class and the name of a member's key. An operator's name may hold `::` itself. */
export function splitKey(key: string): [classKey: string, name: string] {
  const classKey = outerKey(key.replace(/\boperator\b.*/, 'operator'));
  return [classKey, key.slice(classKey ? classKey.length + 2 : 0)];
}

export function findKey(entryOf: EntryOf, key: string): Place | undefined {
  return findMember(entryOf, ...splitKey(key));
}

const HELD_BY_POINTER = /^Q(?:Object|Event|GraphicsItem|LayoutItem|StandardItem|\w+WidgetItem)$/;

/** Whether C++ code holds objects of a class by pointer. */
export function isHeldByPointer(classKey: string, entryOf: EntryOf): boolean {
  return lineage(entryOf, classKey).some(({ key }) => HELD_BY_POINTER.test(key));
}
