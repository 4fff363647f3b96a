import type { Hole, Use } from '../../code/index.ts';
import { lastName } from '../../util/names.ts';
import type { Type } from '../types.ts';
import { BINDS, type Value } from '../value.ts';

/** A type as `src/code` names it. */
function neutralName({ kind, key }: Type): string {
  if (kind === 'enum' || kind === 'flags') return lastName(key);
  return kind === 'class' ? key : kind === 'variant' ? 'QVariant' : kind === 'char' ? 'QChar' : kind;
}

/** In Rust a box is lent with `&`, and a plain pointer or reference is passed as it is. */
const PASSED_AS_IT_IS = /^(?:Ptr|Ref|&)/;

export function holeOf({ text, binds, type, nativeType }: Value): Hole {
  const pointer = nativeType ? PASSED_AS_IT_IS.test(nativeType) : undefined;
  return { kind: 'hole', text, type: neutralName(type), loose: binds < BINDS.atom, pointer };
}

/** An argument. A literal stays one, so that it is spelled to suit its parameter. */
export function useOf(value: Value): Use {
  return value.use ?? holeOf(value);
}
