import type { Use } from '../code/index.ts';
import type { Characters } from './source/literals.ts';
import type { Type } from './types.ts';

/** How tightly an expression binds, in Python's order. Where Java's differs, `fill` adds parentheses that suit both. */
export const BINDS = {
  loosest: 0,
  choice: 1,
  or: 2,
  and: 3,
  not: 4,
  comparison: 5,
  bitOr: 6,
  bitXor: 7,
  bitAnd: 8,
  shift: 9,
  sum: 10,
  product: 11,
  cast: 12,
  prefix: 13,
  atom: 14,
} as const;

/** Code in the target language. */
export interface Fragment {
  text: string;
  binds: number;
}

/** Where a value is kept. */
export interface Place {
  /** The statement that stores a new value there. */
  store(value: Fragment): string;
  /** Its text can stand before `+=`. */
  isPlain: boolean;
}

/** `&QTimer::timeout`, or `SIGNAL(timeout())`. */
export interface MemberReference {
  name: string;
  owner?: Type | undefined;
  /** The parameters of the overload that is meant, if the code says. */
  parameters?: Type[] | undefined;
}

/** A translated expression, with what C++ knows about it. */
export interface Value extends Fragment {
  type: Type;
  /** Evaluating it may change something, so it must happen just once. */
  hasEffects?: boolean | undefined;
  /** Set where it can be assigned to, and so where C++ would copy it. */
  place?: Place | undefined;
  /** A number that is known not to be negative. */
  isNatural?: boolean | undefined;
  /** For a literal, which `src/code` spells to suit the parameter that takes it. */
  use?: Use | undefined;
  characters?: Characters | undefined;
  /** The name of a variable that is never declared, which may hint at its class. */
  undeclared?: string | undefined;
  /** For `tr(…)`, the text that it translates. */
  sourceText?: string | undefined;
  /** For a remainder, the plain `%`, which is as good where only zero matters. */
  divides?: Value | undefined;
  /** For `&x`. */
  addressOf?: Value | undefined;
  member?: MemberReference | undefined;
  /** For `{a, b}`, whose type only its use tells. */
  items?: Value[] | undefined;
  /** For a list that is written out, so that `<<` can add to it. */
  elements?: Value[] | undefined;
  /** For a string that `arg` is being called on: its text and the arguments so far. */
  format?: { pattern: Value; args: FormatArgument[] } | undefined;
  /** Its type in the target language, where that decides how it is passed on. */
  nativeType?: string | undefined;
  /** Its effects are in earlier lines, so as a statement it needs no line of its own. */
  isSpent?: boolean | undefined;
}

export interface FormatArgument {
  value: Value;
  /** Python's format specification. */
  spec: string;
}

export function atom(text: string, type: Type, more: Partial<Value> = {}): Value {
  return { text, binds: BINDS.atom, type, ...more };
}

export function within(fragment: Fragment, binds: number): string {
  return fragment.binds < binds ? `(${fragment.text})` : fragment.text;
}

export function plainPlace(text: string): Place {
  return { store: (value) => `${text} = ${value.text}`, isPlain: true };
}
