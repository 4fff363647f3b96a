import type { ClassEntry, Column, Form, MemberRow } from '../../src/schema/model.ts';
import type { Parameter } from '../../src/schema/snapshot.ts';

/** A call of a member in one column, with values of the types that a declaration, perhaps another column's, has. */
export interface Call {
  entry: ClassEntry;
  row: MemberRow;
  column: Column;
  declaredBy: Column;
  params: readonly Parameter[];
  /** The last argument is passed under this keyword. */
  keyword?: string;
  /** The column's own declaration, where the result matters. */
  form?: Form;
  /** A getter that gives nothing is asked again once its setter was given a value of this type. */
  filler?: { text: string; by: Column };
}

/** The type of a value that a call gave. */
export interface Seen {
  /** Its neutral name, then those of its bases. */
  names: string[];
  spelled: string;
  /** A tuple's elements, or a list's first. */
  items: Seen[];
}

export interface Answer {
  outcome: 'taken' | 'refused' | 'untried';
  /** A compiler shows only that the result is the declared one. */
  result?: Seen | 'as declared';
}

export const UNTRIED: Answer = { outcome: 'untried' };

export interface Run {
  version: string;
  answers: Answer[];
}
