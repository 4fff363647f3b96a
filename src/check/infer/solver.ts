import type { Expression } from '../python/syntax.ts';
import { UNKNOWN, type Value } from './value.ts';

/** A longer chain of definitions is not followed, so that the stack holds. */
const MAX_DEPTH = 250;
/** How often an expression is tried that waits on another which is still being worked out. */
const MAX_TRIES = 3;

/** Works each expression out once. What depends on itself is unknown. */
export class Solver {
  /** An expression that is still being worked out has its depth instead. */
  private readonly values = new Map<Expression, Value | number>();
  private depth = 0;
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
    if (typeof known === 'object') return known;
    const { depth } = this;
    const reopened = depth > MAX_DEPTH ? 0 : known;
    if (reopened !== undefined) {
      this.waitsOn = Math.min(this.waitsOn, reopened);
      return UNKNOWN;
    }
    const outer = this.waitsOn;
    this.waitsOn = Number.POSITIVE_INFINITY;
    this.values.set(expression, this.depth++);
    try {
      const value = this.evaluate(expression);
      // Asked for again once the other is done, it may be known.
      const tries =
        value.kind === 'unknown' && this.waitsOn < depth ? (this.tries.get(expression) ?? 0) + 1 : MAX_TRIES;
      this.values.set(expression, value);
      if (tries < MAX_TRIES) {
        this.tries.set(expression, tries);
        this.values.delete(expression);
      }
      return value;
    } catch (error) {
      this.values.delete(expression);
      throw error;
    } finally {
      this.depth = depth;
      this.waitsOn = Math.min(outer, this.waitsOn);
    }
  }
}
