/** Offsets into a file's text. */
export interface Range {
  start: number;
  end: number;
}

/** A range, without the parentheses around it, and the offset in it at which a finding stands. */
export interface Placed extends Range {
  at: number;
}

/** The part of Python's syntax that `check` reasons about. */
export type Expression =
  | Name
  | Attribute
  | Call
  | Index
  | Operation
  | Import
  | Literal
  | Collection
  | (Placed & { kind: 'conditional'; test: Expression; parts: Expression[] })
  | (Placed & { kind: 'tuple' | 'other'; parts: Expression[] })
  /** `item` is one of its parts: what it gives, or for a dictionary its value. */
  | (Placed & { kind: 'comprehension'; parts: Expression[]; item: Expression; isMap: boolean })
  | (Placed & { kind: 'lambda'; parts: Expression[]; hasOptional: boolean; definition: FunctionDefinition })
  | Implied;

/** What a name is bound to where the source has no expression for it. */
type Implied =
  | (Placed & { kind: 'element'; of: Expression; position?: number })
  | (Placed & { kind: 'entered'; of: Expression })
  | (Placed & { kind: 'annotated'; annotation: Expression; value?: Expression })
  | (Placed & { kind: 'parameter'; of: FunctionDefinition; position: number; name: string; scope: Scope })
  | FunctionDefinition
  | ClassDefinition;

/** A string's range has its prefix and its quotes, and its `text` has neither. */
export interface Literal extends Placed {
  kind: 'literal';
  type: 'int' | 'float' | 'bool' | 'string' | 'bytes' | 'none';
  text: string;
}

/** `added` is what the file puts into it later, as with `append`. */
export type Collection = Placed & { parts: Expression[]; added: Expression[] } & (
    | { kind: 'list' | 'set' }
    | { kind: 'dict'; keys: Expression[] }
  );

export interface Name extends Placed {
  kind: 'name';
  name: string;
  region: Region;
  /** Where `valuesOfName` keeps its answer. */
  values?: readonly Expression[] | undefined;
}

/** Stands at its name, not at its object. */
export interface Attribute extends Placed {
  kind: 'attribute';
  object: Expression;
  name: string;
}

/** Its range starts at its keyword, and has the parentheses around its value. */
export interface Argument extends Placed {
  keyword?: string;
  value: Expression;
}

export interface Call extends Placed {
  kind: 'call';
  callee: Expression;
  args: Argument[];
  /** The arguments with their parentheses. */
  list: Range;
  /** With `*args` or `**kwargs`, nothing can be said of the arguments. */
  hasSpread: boolean;
  region: Region;
}

/** Stands at its opening bracket. */
export interface Index extends Placed {
  kind: 'index';
  object: Expression;
  parts: Expression[];
}

/** Stands at its operator. Unary ones have one part. */
export interface Operation extends Placed {
  kind: 'operation';
  operator: string;
  parts: Expression[];
}

/**
 * One name of an import statement, as steps from the top: `from a.b import c` has the steps a, b and c.
 * Its range is that of `c as d`.
 */
export interface Import extends Placed {
  kind: 'import';
  steps: { name: string; at: number }[];
  /** The number of leading dots. */
  level: number;
  /** The name after `as`. */
  alias?: string;
  region: Region;
  statement: ImportStatement;
}

export interface ImportStatement extends Range {
  /** What follows `from`, with its leading dots. */
  module?: Range;
  names: Import[];
  isBracketed: boolean;
  region: Region;
}

export interface DeclaredParameter {
  name: string;
  at: number;
  passing?: 'keyword-only' | 'variadic' | 'keywords';
  hasDefault: boolean;
}

/** A `def`, which stands at its name, or a lambda, which has none. Its range has its body but not its decorators. */
export interface FunctionDefinition extends Placed {
  kind: 'function';
  name: string;
  owner?: ClassDefinition;
  /** The dotted names of `decoratorExpressions`. */
  decorators: string[];
  decoratorExpressions: Expression[];
  parameters: DeclaredParameter[];
  /** How many parameters can be given by position; undefined with `*args`. */
  arity: number | undefined;
  /** Whether a parameter has a default, or takes any number of arguments. */
  hasOptional: boolean;
  result?: Expression;
  returns: Expression[];
  isCoroutine: boolean;
}

export interface ClassDefinition extends Placed {
  kind: 'class';
  name: string;
  bases: Expression[];
  scope: Scope;
  /** What its methods assign to `self`. */
  attributes: Map<string, Expression[]>;
}

export interface Definition {
  /** The offset from which it holds. */
  from: number;
  region: Region;
  value: Expression;
  /** An `isinstance` test, which says nothing outside its branch. */
  narrows?: boolean;
}

export interface Scope {
  parent?: Scope;
  owner?: FunctionDefinition | ClassDefinition;
  /** In the order of the text. */
  definitions: Map<string, Definition[]>;
  /** The imports of `*`. */
  stars: Import[];
  /** Names declared `global` or `nonlocal`, with the scope that holds them. */
  outer: Map<string, Scope>;
  file: string;
  /** One for all the scopes of a file. */
  index: FileIndex;
}

/** An assignment to an attribute or an item. */
export interface Store {
  target: Attribute | Index;
  value: Expression;
  region: Region;
}

/** What a file does that bears on expressions elsewhere. */
export interface FileIndex {
  /** By the last name of what they call. */
  calls: Map<string, Call[]>;
  /** The calls that are given a function, by its last name, or a lambda. */
  handovers: Map<string | FunctionDefinition, Call[]>;
  /** Those to attributes of `self` are kept by its class instead. */
  stores: Store[];
  classes: ClassDefinition[];
  /** Every name that it gives to a function, a class's variable or an attribute. */
  ownNames: Set<string>;
  /** Whether the file has been read to its end. */
  isWhole: boolean;
}

/**
 * Code that runs only if a test holds or fails, or whose exceptions are caught. `catches` is empty for a bare
 * `except`; the ranges are those of the bodies. The branch in which a test holds, `body`, shares its guard with those
 * that follow it.
 */
export type Guard = { test: Expression; body?: Range } | { catches: string[]; attempt: Range; handler: Range };

/** A run of statements: a scope's body, a branch or a loop's body. */
export interface Region {
  scope: Scope;
  parent?: Region;
  /** For a loop's body, where it ends: what is assigned up to there may be seen by the next round. */
  loopEnd?: number;
  /** Its own and those around it. */
  guards: Guard[];
}

/** An expression that the program evaluates, and what it does with the value. */
export interface Site {
  expression: Expression;
  region: Region;
  role: 'value' | 'discarded' | 'truth' | 'assigned';
  statement: Range;
}

/** For what has no text of its own. */
export function point(at: number): Placed {
  return { at, start: at, end: at };
}

/** The name after the last dot, if the expression ends in a name. */
export function finalName(expression: Expression): string | undefined {
  return expression.kind === 'name' || expression.kind === 'attribute' ? expression.name : undefined;
}

export function dottedName(expression: Expression): string | undefined {
  if (expression.kind === 'name') return expression.name;
  const object = expression.kind === 'attribute' && dottedName(expression.object);
  return object ? `${object}.${expression.name}` : undefined;
}

/** The expressions written inside one. */
export function partsOf(expression: Expression): Expression[] {
  if (expression.kind === 'attribute') return [expression.object];
  if (expression.kind === 'call') return [expression.callee, ...expression.args.map(({ value }) => value)];
  if (expression.kind === 'index') return [expression.object, ...expression.parts];
  if (expression.kind === 'conditional') return [expression.test, ...expression.parts];
  if (expression.kind === 'dict') return [...expression.keys, ...expression.parts];
  return 'parts' in expression ? expression.parts : [];
}
