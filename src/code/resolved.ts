import type { ClassEntry, MemberRow } from '../schema/model.ts';
import type { ApiMember } from '../schema/snapshot.ts';
import type { Hole, Literal, TypeName } from '../schema/use.ts';

export type EntryOf = (classKey: string) => ClassEntry | undefined;

/** The column lacks something that a use needs, or its language has no way to say it. */
export class Unavailable extends Error {}

/** Where a column keeps a class. */
export interface NativeClass {
  /** Its native name. A free function's owner is its module, unless the binding has a class for it. */
  owner: string;
  /** As Qt names it: `QtCore`. */
  module: string;
}

/** Where a column keeps a member. */
export interface NativeMember extends NativeClass {
  row: MemberRow;
  /** It belongs to a module, and to no class or namespace, though one may have the module's name. */
  isFree?: boolean;
  /** The overload that the alignment pairs with the C++ one: `contains_2_int`, `plus`, `__iadd__`. */
  member: ApiMember;
}

interface Typed {
  type: TypeName;
  /** C++ has it as a pointer. */
  pointer?: boolean;
}

export interface Named extends NativeMember, Typed {
  kind: 'name';
  receiver?: Resolved;
}

export interface Call extends NativeMember, Typed {
  kind: 'construct' | 'static' | 'function' | 'method' | 'operator';
  /** For a method its object, and for an operator its left or only operand. */
  receiver?: Resolved;
  args: Resolved[];
  /** For an operator, its C++ symbol: `*`, `+=`, `==`. */
  symbol?: string;
}

/** An operator of the language itself, on numbers, truth values or flags. */
export interface Builtin extends Typed {
  kind: 'builtin';
  symbol: string;
  operands: Resolved[];
}

export interface Connection extends Typed {
  kind: 'connect';
  signal: Named & { receiver: Resolved };
  slot: Resolved;
  types?: TypeName[];
}

/** A use with every key looked up for one column. */
export type Resolved =
  | (Literal & Pick<Typed, 'pointer'>)
  | (Hole & Typed)
  | (NativeClass & Typed & { kind: 'class' })
  | Named
  | Call
  | Builtin
  | Connection
  | (Typed & { kind: 'list'; items: Resolved[] })
  | (Typed & { kind: 'store'; target: Resolved; value: Resolved });
