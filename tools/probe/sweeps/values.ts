import type { EntryOf } from '../../../src/code/index.ts';
import { typeName } from '../../../src/code/overloads.ts';
import { lineage } from '../../../src/model/lineage.ts';
import { outerKey } from '../../../src/schema/keys.ts';
import type { MemberRow } from '../../../src/schema/model.ts';
import type { Parameter } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import { SAMPLES } from '../samples.ts';
import { byAvailability, spellEnumValue } from './enums.ts';

/** An argument, with its type in the terms that all languages share. */
export interface Argument {
  type: string;
  code: string;
  optional: boolean;
}

function enumValue(cppType: string, classKey: string, entryOf: EntryOf): string | undefined {
  const key = cppType.replace(/\bconst\b|[&\s]/g, '');
  for (const entry of lineage(entryOf, outerKey(key) || classKey)) {
    const declared = entry.members.find((row) => row.name === lastName(key));
    const name = declared?.kind === 'flags' ? declared.enum : declared?.name;
    const isValue = (row: MemberRow): boolean => row.kind === 'enum-value' && row.enum === name;
    // The first value is often the default, which would hide an argument that was ignored.
    const [first, second = first] = byAvailability(entry.members.filter(isValue));
    if (name && second) return spellEnumValue(entry, second, 'pyqt6');
  }
  return undefined;
}

/** Something that every binding should take for a C++ parameter. Neighbours differ, so that a mix-up shows. */
export function argumentFor(
  param: Parameter,
  position: number,
  classKey: string,
  entryOf: EntryOf,
): Argument | undefined {
  const cppType = param.type ?? '';
  const isBytes = /^const (?:QByteArray &|char \*)$|^QByteArrayView$/.test(cppType);
  // What Qt writes to is no argument in Python, and a file is out of bounds.
  const isOutput = /[*&]/.test(cppType) && (!cppType.startsWith('const') || cppType.includes('*'));
  if ((isOutput && !isBytes) || /file|path|dir/i.test(param.name ?? '')) return undefined;
  const type = isBytes ? 'bytes' : typeName('qt6', cppType);
  const plain = new Map([
    ['int', `${position + 1}`],
    ['float', `${position + 1}.0`],
    ['bool', 'True'],
    ['string', "'a'"],
    ['bytes', "b'a'"],
  ]);
  const code = plain.get(type) ?? SAMPLES.get(type) ?? enumValue(cppType, classKey, entryOf);
  return code === undefined ? undefined : { type, code, optional: param.default !== undefined };
}
