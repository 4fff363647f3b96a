import type {
  Attribute,
  Call,
  Expression,
  FunctionDefinition,
  Import,
  Index,
  Name,
  Operation,
} from '../python/syntax.ts';
import type { Connection, QtCall, Signature } from '../subjects/calls.ts';
import type { Mention } from '../subjects/mentions.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';
import type { Use } from '../subjects/uses.ts';

/** What rules can look at. The first seven are Python's syntax, and the rest are what it means for Qt. */
export interface Subjects {
  import: Import;
  name: Name;
  attribute: Attribute;
  call: Call;
  index: Index;
  operation: Operation;
  function: FunctionDefinition;
  /** A value of which Python asks the truth, the hash or the like. */
  protocol: { protocol: Protocol; operand: Expression };
  mention: Mention;
  /** A call, held against the overloads of both bindings. Only the first call of each shape that is fine is shown. */
  signature: Signature;
  /** A call that the target takes. */
  qtCall: QtCall;
  connection: Connection;
}

export type Protocol = 'truthiness' | 'hashing' | 'pickling' | 'copying' | 'length' | 'membership';

export type Found = Problem | readonly Problem[] | undefined;

export type Listeners = { [Kind in keyof Subjects]?: (subject: Subjects[Kind], review: Review, use: Use) => Found };

export interface Rule extends Listeners {
  /** That of its file and of its test. */
  id: string;
  /** The ids under which it reports, for `--rule`, ignore comments and baselines. They are shared with `diff`. */
  reports: string[];
  reason: string;
}
