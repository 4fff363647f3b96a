import { neutralCppType } from '../../../bindings/cpp/types.ts';
import { lastName } from '../../../util/names.ts';
import { BUILTIN_TYPES } from '../../infer/results.ts';
import { isOwnClass, type Reached } from '../../infer/value.ts';
import type { Expression, Index } from '../../python/syntax.ts';
import type { Mention } from '../../subjects/mentions.ts';
import type { Review } from '../../subjects/review.ts';
import type { Use } from '../../subjects/uses.ts';
import { Draft } from '../draft.ts';
import { adviceOn, type Remedy } from '../replacement.ts';

function selectedType({ inference }: Review, part: Expression): string | undefined {
  if (part.kind === 'literal') return part.type === 'string' ? neutralCppType(part.text).name : undefined;
  const type = inference.of(part);
  if (type.kind === 'foreign') return BUILTIN_TYPES.get(type.name);
  return type.kind === 'class' && !isOwnClass(type.of) ? lastName(type.of.key) : undefined;
}

/** The neutral names of the types that select a signal's overload: `str`, `QModelIndex` or `'QString'`. */
export function selectedTypes(review: Review, { parts }: Index): string[] | undefined {
  const types = parts.flatMap((part) => selectedType(review, part) ?? []);
  return types.length === parts.length ? types : undefined;
}

/** The signal that took the place of one overload. It has no other, so the index goes. */
export function overloadSuccessor(review: Review, use: Use, index: Index, signal: Reached): Remedy {
  const { target } = review;
  const { object, end, parts } = index;
  const types = selectedTypes(review, index);
  if (!types || !signal.row) return {};
  const { key } = signal.row;
  // A widget is an object, so `mapped[QWidget]` is served by `mappedObject`.
  for (const overload of [types, types.map((type) => (target.classNamed(type) ? 'QObject' : type))]) {
    const { text, successor = '', safe } = adviceOn(review, key, overload) ?? {};
    const name = lastName(successor);
    const found = target.find(signal.holder, name);
    if (!found || object.kind !== 'attribute' || !target.hasSignalOverload({ ...signal, ...found }, overload)) continue;
    const draft = new Draft(review, use).replace({ start: object.at, end }, name);
    for (const part of parts) draft.free(part);
    return { advice: text, fix: draft.done(safe ? 'safe' : 'unsafe') };
  }
  return { advice: adviceOn(review, key, types)?.text };
}

/** `mapper.mapped[int]`, where the signal is gone as a whole. */
export function signalIndex(review: Review, { use, reached }: Mention): Remedy | undefined {
  const index = use.outer?.expression;
  const isSelected =
    index?.kind === 'index' && index.object === use.expression && review.inference.of(index).kind === 'signal';
  return isSelected ? overloadSuccessor(review, use, index, reached) : undefined;
}
