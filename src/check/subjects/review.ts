import type { Api } from '../infer/api.ts';
import type { Inference } from '../infer/inference.ts';
import type { Script } from '../python/script.ts';
import type { Range } from '../python/syntax.ts';
import { FileImports } from './imports.ts';
import type { Port } from './port.ts';
import type { Use } from './uses.ts';

/** One file on the way to one target. */
export class Review {
  readonly source: Api;
  readonly target: Api;
  readonly inference: Inference;
  readonly traits: Port['traits'];
  /** The target's name, for messages. */
  readonly label: string;
  readonly imports: FileImports;
  private rank = 0;

  constructor(
    readonly port: Port,
    readonly script: Script,
    readonly uses: readonly Use[],
  ) {
    ({ source: this.source, target: this.target, inference: this.inference, traits: this.traits } = port);
    this.label = port.target.column.label;
    this.imports = new FileImports(port, script, uses);
  }

  textOf({ start, end }: Range): string {
    return this.script.text.slice(start, end);
  }

  /** The range with the parentheses that group it, or the same object if it has none. A call's do not count. */
  withParentheses(range: Range): Range {
    const { text } = this.script;
    const isGrouped =
      text[range.start - 1] === '(' &&
      text[range.end] === ')' &&
      !/[\p{L}\p{N}_)\]]\s*$/u.test(
        text.slice(Math.max(0, range.start - 9), range.start - 1).replace(/\b(?:if|and|or|not|in|return)\s*$/, ''),
      );
    return isGrouped ? { start: range.start - 1, end: range.end + 1 } : range;
  }

  /** Rises with each rewrite, and so from inner expressions to outer ones. */
  nextRank(): number {
    return ++this.rank;
  }
}
