import { neutralCppType } from '../../bindings/cpp/types.ts';

import { lastName } from '../../util/names.ts';
import type { Api } from '../infer/api.ts';
import { BUILTIN_TYPES } from '../infer/results.ts';
import { isOwnClass, type Reached } from '../infer/value.ts';
import type { Expression, Index } from '../python/syntax.ts';
import { adviceOn } from './advice.ts';
import type { Port, Problem } from './port.ts';

/** The neutral name of a type that selects a signal's overload: `str`, `QModelIndex` or `'QString'`. */
function selectedType({ inference }: Port, part: Expression): string | undefined {
  if (part.kind === 'literal') return part.type === 'string' ? neutralCppType(part.text).name : undefined;
  const type = inference.of(part);
  if (type.kind === 'foreign') return BUILTIN_TYPES.get(type.name);
  return type.kind === 'class' && !isOwnClass(type.of) ? lastName(type.of.key) : undefined;
}

/** Most stubs give no parameters for a signal, but the Qt beneath has the same overloads. Undefined if neither tells. */
function hasOverload(api: Api, signal: Reached, types: string[]): boolean | undefined {
  const lists = api.inCpp(signal).flatMap(({ kind, params }) => (kind === 'signal' && params ? [params] : []));
  if (lists.length === 0) return undefined;
  return lists.some((params) => types.every((name, index) => neutralCppType(params[index]?.type ?? '').name === name));
}

/** `box.activated[str]`. */
export function judgeSignalIndex(port: Port, { object, parts, at }: Index): Problem[] {
  const signal = port.inference.of(object);
  if (signal.kind !== 'signal' || !signal.member?.row) return [];
  const { member } = signal;
  const types = parts.flatMap((part) => selectedType(port, part) ?? []);
  if (types.length < parts.length || !port.target.find(member.holder, member.name)) return [];
  if (!hasOverload(port.source, member, types) || hasOverload(port.target, member, types) !== false) return [];
  const subject = `[${types.join(', ').replaceAll('string', 'str')}]`;
  const key = signal.member.row.key;
  const message = `The signal ${key} has no overload ${subject} in ${port.target.column.label}.`;
  const advice = adviceOn(port, key, types);
  return [
    {
      ...port.error(member, { rule: 'overload-missing', at, subject, message, advice, raises: 'KeyError' }),
      cause: 'qt-version',
    },
  ];
}
