import type { ClassCell, Column, Difference, Evidence, MemberCell, MemberRow } from '../../schema/model.ts';
import type { Severity } from '../../schema/report.ts';
import type { ClassFacts } from '../align/class-status.ts';
import type { Comparison } from '../align/comparison.ts';
import type { Hierarchy } from '../align/hierarchy.ts';
import type { RowFacts } from '../align/member-status.ts';
import type { Placed, Side } from '../align/side.ts';
import type { Overload } from '../signatures/overloads.ts';
import type { ParameterTable } from '../signatures/parameter-table.ts';

export interface ClassView {
  facts: ClassFacts;
  cells: Map<Side, ClassCell>;
  /** One for each side in which the class is present. */
  hierarchies: Hierarchy[];
}

export interface OverloadView extends Overload, ParameterTable {
  index: number;
  /** Its parameter types, which tell it from its siblings. */
  subject: string;
}

export interface RowView {
  facts: RowFacts;
  classKey: string;
  cells: Map<Side, MemberCell>;
  /** For the sides that have the member, declared or inherited. */
  placed: Map<Side, Placed[]>;
  /** The sides in which every overload is known. */
  complete: Set<Side>;
  overloads: OverloadView[];
  comparison: Comparison;
}

/** One aspect of a class or member, as each side that can tell has it. Two values or more make a difference. */
export interface Aspect extends Pick<Difference, 'subject' | 'overload' | 'parameter' | 'pattern' | 'trials'> {
  /** How the message begins. */
  about: string;
  values: Map<Side, string>;
  evidence?: Evidence;
  /** Sides whose value follows from their Qt version, though C++'s docs of that major version disagree. */
  byVersion?: Set<Side>;
}

export interface End {
  column: Column;
  cell: Pick<MemberCell, 'names' | 'module' | 'reason' | 'evidence'> & Pick<ClassCell, 'deprecated'>;
  value: string;
}

/** A difference as someone who ports from one column to another meets it. */
export interface Change {
  key: string;
  row: MemberRow | undefined;
  difference: Difference;
  from: End;
  to: End;
}

export interface Verdict {
  severity: Severity;
  message: string;
  advice?: string;
  /** Where these two columns have other evidence than the difference as a whole. */
  evidence?: Evidence;
  /** Where the finding belongs to another rule than the difference. */
  rule?: string;
}

/** What differs is kept apart from how bad it is: `ofClass` and `ofRow` say the one, `judge` the other. */
export interface Rule {
  id: string;
  title: string;
  reason: string;
  /** Its findings are claims about a call, which `npm run signatures` tries. */
  isOfSignatures?: boolean;
  ofClass?(view: ClassView): Aspect[];
  ofRow?(view: RowView): Aspect[];
  judge?(change: Change): Verdict | undefined;
}

/** The value for each side that has one. */
export function valuesOf<T>(
  items: Iterable<[Side, T]>,
  read: (item: T, side: Side) => string | undefined,
): Map<Side, string> {
  const values = new Map<Side, string>();
  for (const [side, item] of items) {
    const value = read(item, side);
    if (value !== undefined) values.set(side, value);
  }
  return values;
}
