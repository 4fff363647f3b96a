import type { Language } from '../../schema/columns.ts';

/** A name in pasted text that may be Qt's. */
export interface Mention {
  name: string;
  /** The class, module or package written before it. It may turn out to be the user's own. */
  owner?: string | undefined;
  /** The variable or call that it is reached through, whose name hints at its class: `lineEdit`. */
  receiver?: string | undefined;
}

/** What an error complains of: a name that is not there, a call that does not fit, or a deprecation. */
export type Failure = 'missing' | 'arguments' | 'deprecated';

export interface Paste {
  /** What the text is about comes first. */
  mentions: Mention[];
  language?: Language | undefined;
  /** Set for an error, which is about the first mention. */
  failure?: Failure | undefined;
}
