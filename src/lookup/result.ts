import type { advisedDifference } from '../code/index.ts';
import type { ClassCell, Column, Evidence, Status } from '../schema/model.ts';
import type { Answer } from '../search/answer.ts';
import type { ConceptKind } from '../search/search-index.ts';

/** A class or member in one column. */
export interface LookupCell extends Pick<ClassCell, 'since' | 'until' | 'gaps' | 'platforms'> {
  status: Status;
  /** Native spellings: `exec_`, `AlignmentFlag.AlignLeft`. */
  names: string[];
  /** Null where the column does not have it. */
  module: string | null;
  evidence: Evidence;
  /** Why the status is unknown, or what else qualifies it. */
  reason?: string | undefined;
  /** A member's declarations, in the column's language. */
  signatures?: string[] | undefined;
  /** The key of the base class through which the column has a member. */
  inheritedFrom?: string | undefined;
  /** The native class or module that holds a member, where that is not the key's. */
  owner?: string | undefined;
  /** The upstream docs. */
  url?: string | undefined;
}

/** With its advice for each column that has lost something by it. */
export type LookupDifference = ReturnType<typeof advisedDifference>;

export interface LookupMatch {
  key: string;
  kind: ConceptKind;
  /** The spelling that the name matched, and the columns that use it. */
  matched: { spelling: string; columns: string[] };
  /** The class that the name asked for, where it inherits the member; its status in each column is its own. */
  through?: { key: string; columns: Record<string, Status> } | undefined;
  columns: Record<string, LookupCell>;
  differences: LookupDifference[];
  /** For a class: its direct bases, and its members that differ between the columns compared. */
  bases?: string[] | undefined;
  differingMembers?: { key: string; rules: string[] }[] | undefined;
}

export interface LookupResult {
  /** For an error, or a name that is gone: why it fails and what to write. */
  answer?: Answer | undefined;
  /** Best first. */
  matches: LookupMatch[];
  /** The keys of further matches, past the limit. */
  others: string[];
  /** When nothing matches: near names, and pages of the site. A page's `spelling` is its title. */
  suggestions: { key: string; spelling: string; columns: string[]; page?: string }[];
  /** Every column that the result may name. */
  sources: Pick<Column, 'id' | 'label' | 'version'>[];
}
