import { bindingTracedIn, splitSpoken } from '../bindings/spoken.ts';
import type { ColumnId } from '../schema/columns.ts';
import { unique } from '../util/collections.ts';
import { languageOfCode, mentionsInCode } from './paste/code.ts';
import { readError } from './paste/errors.ts';
import type { Paste } from './paste/mention.ts';
import { readUrl } from './paste/urls.ts';

/** What a query asks, as far as can be told without an index. */
export interface Question {
  /**
   * The query as one name, perhaps with its arguments: as typed but for the bindings' names, and then without the words
   * that questions add. Empty if it is no single name.
   */
  names: string[];
  /** Its words in lower case, without the bindings' names and the words that questions add. */
  words: string[];
  /** The bindings that it names in words, in the order written. A name such as "PyQt" stands for several. */
  named: ColumnId[][];
  /** The binding that a package, path or address in it gives away. */
  traced?: ColumnId | undefined;
  /** Set for an error, code or an address. */
  paste?: Paste | undefined;
}

/** Of a long paste only the ends are read: a compiler's first error is at its start, and Python's at its end. */
const KEPT_AT_EACH_END = 2500;

/** Words of a question that are in no answer. */
const FILLER = new Set(
  `a an the how do does i to in for of on from with and or vs versus what whats what's is are was where use using qt
  replacement replace replaced alternative equivalent instead deprecated removed missing gone example class function
  method docs documentation port porting migrate migration migrating convert upgrade difference differences between`.split(
    /\s+/,
  ),
);

const ONE_NAME = /^&?[\w.:#<>, ]+(?:\([^()]*\)(?: const)?)?$|\boperator\b|^[\w.: ]+ ?[-+*/%&|^<>=!~[\]]+$/;
const CODE = /[(=;@{]|->|[A-Za-z_]\d*(?:\.|::)[A-Za-z_]|^#\s*include|^(?:import|from|use) /;

function clipped(text: string): string {
  const isLong = text.length > 2 * KEPT_AT_EACH_END;
  return isLong ? `${text.slice(0, KEPT_AT_EACH_END)}\n${text.slice(-KEPT_AT_EACH_END)}` : text;
}

export function readQuestion(input: string): Question {
  const text = clipped(input.trim());
  const traced = bindingTracedIn(text);
  const certain = readUrl(text) ?? readError(text);
  if (certain) return { names: [], words: [], named: [], traced, paste: certain };
  const { named, rest } = /^(?:import|from) \S+(?: import |$)/.test(text)
    ? { named: [], rest: text }
    : splitSpoken(text);
  const typed = rest
    .replace(/(?<=[\w) ])\?$/, '')
    .trim()
    .split(/\s+/);
  const kept = typed.filter((word) => word !== '' && !FILLER.has(word.toLowerCase()));
  // Beside a binding's name, a word such as "to" names nothing.
  const spellings =
    named.length > 0 && kept.length === 0 ? [] : unique([typed.join(' '), kept.join(' ')]).filter(Boolean);
  const paste = CODE.test(rest) ? { mentions: mentionsInCode(rest), language: languageOfCode(rest) } : undefined;
  const words = kept.map((word) => word.toLowerCase());
  const names = paste && !ONE_NAME.test(spellings[0] ?? '') ? [] : spellings;
  return { names, words, named, traced: paste && traced, paste };
}
