import type { ColumnId } from '../../../src/schema/columns.ts';
import type { ApiMember } from '../../../src/schema/snapshot.ts';

/** `int`, `float`, `bool`, `string`, `void`, or the last name of a Qt class or enum (`QSizeF`, `AspectRatioMode`). */
export type TypeName = string;

/** Where a column keeps a member, according to the model. */
export interface NativeMember {
  /** The C++ key: `QRect::contains`. */
  key: string;
  /** The native class that holds it, and that class's module (`QtCore`). A free function's owner is its module. */
  owner: string;
  module: string;
  /** The overload that the alignment pairs with the C++ one: `contains_2_int`, `plus`, `__iadd__`. */
  member: ApiMember;
}

export interface Literal {
  kind: 'literal';
  type: 'int' | 'float' | 'bool' | 'string';
  /** As the case spells it: `-1`, `2.0`, `-0.0`, `1e-13`, `true`; a string as JSON. */
  text: string;
}

export interface Variable {
  kind: 'variable';
  type: TypeName;
  name: string;
}

export interface EnumValue extends NativeMember {
  kind: 'enum';
  type: TypeName;
}

export interface Call extends NativeMember {
  kind: 'construct' | 'static' | 'function' | 'method' | 'operator';
  type: TypeName;
  /** For a method its object, and for an operator its left or only operand. */
  receiver?: Expression;
  args: Expression[];
  /** For an operator, its C++ symbol: `*`, `+=`, `==`. */
  symbol?: string;
}

/** The points of a polygon, as the one argument of its constructor. */
export interface List {
  kind: 'list';
  type: 'list';
  items: Expression[];
}

/** Writes through the reference that a call returns, as in `size.rwidth() = 5`. */
export interface Store {
  kind: 'store';
  type: 'void';
  target: Expression;
  value: Expression;
}

export type Expression = Literal | Variable | EnumValue | Call | List | Store;

export interface Statement {
  /** The new variable that takes the value, if any. */
  declares?: string;
  value: Expression;
}

/** A case with every key resolved for one column. Its result is a number, a truth value, a string or a Qt value. */
export interface Program {
  statements: Statement[];
  result: Expression;
}

/** A program in a column's language. The site shows the parts joined by spaces. */
export interface Snippet {
  /** Each with its closing semicolon. */
  statements: string[];
  result: string;
}

export interface Run {
  /** The binding's version, and that of the Qt it ran on. */
  version: string;
  qtVersion: string;
  /**
   * One for each snippet: `true`, `-0.0`, `"text"`, `QRect(4, 4, 7, 7)`, `QPolygon([QPoint(1, 2)])`,
   * `raises <exception class>`, `crashes`, `hangs` or `does not compile`. Numbers may be spelled in any way that
   * reads back exactly; a Qt value shows the arguments that `python/show.py` gives it.
   */
  results: string[];
}

/** Runs cases on one real binding. */
export interface Runner {
  column: ColumnId;
  /** Installs into .cache/runtimes what is not there yet. Throws a UserError that says what is lacking. */
  setUp(): Promise<void>;
  run(snippets: Snippet[]): Promise<Run>;
}
