/** `int`, `float`, `bool`, `string`, `void`, `unknown`, the key of a class, or the last name of an enum. */
export type TypeName = string;

export interface Literal {
  kind: 'literal';
  type: 'int' | 'float' | 'bool' | 'string' | 'null';
  /** `-1`, `2.0`, `1e-13`, `true`, `nullptr`; a string as JSON. */
  text: string;
}

/** Code that is already in the column's language: the user's own text, or a variable's name. */
export interface Hole {
  kind: 'hole';
  text: string;
  /** Chooses among overloads, and finds the members that are named without a class. */
  type?: TypeName;
  /** Whether it needs parentheses before a `.` or beside an operator. By default, judged from the text. */
  loose?: boolean;
  /** In C++ its members are reached with `->`; in Rust it is passed on without `&`. */
  pointer?: boolean;
}

/** A use of Qt in terms of keys, in no language. `src/code` writes it in any. */
export type Use =
  | Literal
  | Hole
  /** What is named and not called: a class, an enum, one of its values, a field, a signal, or a method as a slot. */
  | { kind: 'name'; key: string; receiver?: Use }
  /**
   * A class's key calls its constructor. With a receiver the key may be a bare name, which is looked up in the
   * receiver's class. `overload` is an index into the row's overloads; by default the arguments choose. `form` is the
   * column's own name of the one form that is meant.
   */
  | { kind: 'call'; key: string; receiver?: Use; args: Use[]; overload?: number; form?: string }
  /** By its C++ symbol, with one operand or two. */
  | { kind: 'operator'; symbol: string; operands: Use[] }
  | { kind: 'list'; items: Use[] }
  /** Assigns to a variable, a field, or the reference that a call returns, as in `size.rwidth() = 5`. */
  | { kind: 'store'; target: Use; value: Use }
  /** The slot is a `name` with a receiver, or anything callable. `types` chooses among the signal's overloads. */
  | { kind: 'connect'; sender: Use; signal: string; slot: Use; types?: TypeName[] };

export interface Statement {
  /** The new variable that takes the value, if any. Later holes with this text have the value's type. */
  declares?: string;
  value: Use;
}
