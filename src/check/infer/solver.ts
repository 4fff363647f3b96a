import type { Expression } from '../python/syntax.ts';
import { UNKNOWN, type Value } from './value.ts';

/** A longer chain of definitions is not followed, so that the stack holds. */
const MAX_DEPTH = 250;
/** How often an expression is tried that waits on another which is still being worked out. */
const MAX_TRIES = 3;

/** Works each expression out once. What depends on itself is unknown. */
export class Solver {
  private readonly values = new Map<Expression, Value>();
  /** The expressions being worked out, each with its depth. */
  private readonly open = new Map<Expression, number>();
  private readonly tries = new Map<Expression, number>();
  /** The least depth of an open expression that the present one has asked for. */
  private waitsOn = Number.POSITIVE_INFINITY;

  constructor(private readonly evaluate: (expression: Expression) => Value) {}

  assume(expression: Expression, value: Value): Expression {
    this.values.set(expression, value);
    return expression;
  }

  valueOf(expression: Expression): Value {
    const known = this.values.get(expression);
    if (known) return known;
    const depth = this.open.size;
    const reopened = depth > MAX_DEPTH ? 0 : this.open.get(expression);
    if (reopened !== undefined) {
      this.waitsOn = Math.min(this.waitsOn, reopened);
      return UNKNOWN;
    }
    const outer = this.waitsOn;
    this.waitsOn = Number.POSITIVE_INFINITY;
    this.open.set(expression, depth);
    try {
      const value = this.evaluate(expression);
      // Asked for again once the other is done, it may be known.
      const tries =
        value.kind === 'unknown' && this.waitsOn < depth ? (this.tries.get(expression) ?? 0) + 1 : MAX_TRIES;
      if (tries < MAX_TRIES) this.tries.set(expression, tries);
      else this.values.set(expression, value);
      return value;
    } finally {
      this.open.delete(expression);
      this.waitsOn = Math.min(outer, this.waitsOn);
    }
  }
}
