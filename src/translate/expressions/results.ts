import { lastName } from '../../util/names.ts';
import type { Translation } from '../translation.ts';
import type { Type } from '../types.ts';
import { atom, BINDS, type Place, type Value } from '../value.ts';

/** An out-parameter, and where the caller wants its value, if anywhere. */
export interface Out {
  type: Type;
  place: Place | undefined;
}

/** The result comes first and the out-parameters after it, unless the declared tuple has their types in another order. */
function inTupleOrder<Part extends { type: Type }>(
  t: Translation,
  parts: Part[],
  declared: string | undefined,
): Part[] {
  const names =
    (declared === undefined ? undefined : t.setting.binding.neutralType(declared).args)?.map(({ name }) => name) ?? [];
  const left = [...parts];
  const ordered = names.flatMap((name) => {
    const index = left.findIndex(({ type }) => name === type.kind || name === lastName(type.key));
    return index < 0 ? [] : left.splice(index, 1);
  });
  return left.length === 0 ? ordered : parts;
}

/** Unpacks a call that returns what C++ hands back through parameters. Its value is the C++ result. */
export function withResults(t: Translation, call: Value, outs: readonly Out[], declared?: string): Value {
  const result: Out = { type: call.type, place: undefined };
  const parts = inTupleOrder(t, call.type.kind === 'void' ? [...outs] : [result, ...outs], declared);
  if (outs.every(({ place }) => !place)) {
    return parts.length > 1 && parts.includes(result) ? t.made(`$1[${parts.indexOf(result)}]`, call.type, call) : call;
  }
  const { resultName } = t.pending;
  const name = parts.includes(result) ? (resultName?.(call) ?? t.freshName('result')) : '';
  const later: string[] = [];
  const targets = parts.map((part) => {
    if (!part.place) return part === result ? name : '_';
    const stored = part.place.store({ text: '', binds: BINDS.atom });
    if (part.place.isPlain) return stored.replace(/ = $/, '');
    const temporary = t.freshName('value');
    later.push(part.place.store({ text: temporary, binds: BINDS.atom }));
    return temporary;
  });
  for (const line of [`${targets.join(', ')} = ${call.text}`, ...later]) t.hoist(line);
  return atom(name, call.type, { isSpent: true });
}
