import type { ClassName, Runtime, ValueClasses } from './runtime.ts';

/** A pair of classes, one of ints and one of floats, by the name of the first. */
export type Family = 'QPoint' | 'QSize' | 'QRect' | 'QLine' | 'QMargins' | 'QPolygon';
type MemberOf<F extends Family> = InstanceType<ValueClasses[F | `${F}F`]>;

export type Pair = [number, number];
export type Quad = [number, number, number, number];
export type Offset<Point> = [offset: Point] | [dx: number, dy: number];

/** What all the classes share. `Operand` is what C++ accepts in place of one: a QPointF or a QPoint, say. */
export abstract class Value<Operand = unknown, Name extends ClassName = ClassName> {
  /** Both are put on the prototype by `forQt`, so that constructors can use them. */
  declare readonly className: Name;
  declare protected readonly qt: Runtime;

  /** The numbers that the plain constructor takes; for a polygon, each point's in turn. */
  abstract components(): number[];
  /** `operator=` */
  abstract assign(other: Operand): this;
  /** `operator==` */
  abstract equals(other: Operand): boolean;

  /** `operator!=` */
  notEquals(other: Operand): boolean {
    return !this.equals(other);
  }

  /** The copy that C++ makes on assignment. */
  clone(): this {
    return Reflect.construct(this.constructor, [this]);
  }

  toString(): string {
    return `${this.className}(${this.components().map(formatNumber).join(', ')})`;
  }

  /** The value as it is printed. For a QDate or QTime, `toString` is Qt's own and gives other text. */
  describe(): string {
    return this.toString();
  }

  /** Left alone, `a + b` would join two strings and `a * 2` would be NaN. */
  [Symbol.toPrimitive](hint: string): string {
    if (hint === 'string') return this.describe();
    throw new TypeError(
      `JavaScript's operators do not work on a ${this.className}. Use a method, such as plus, minus, times, div or equals.`,
    );
  }

  protected get integral(): boolean {
    return !this.className.endsWith('F');
  }

  /** An argument as this class's own kind of number. */
  protected scalar(value: number): number {
    return this.integral ? this.qt.math.int(value) : value;
  }

  /** A new value of the family, in this class's kind of number. */
  protected make<F extends Family>(family: F, ...args: unknown[]): MemberOf<F> {
    return Reflect.construct(this.qt[this.integral ? family : (`${family}F` as const)], args);
  }

  /** An argument as C++ would pass it: a class of ints widens to its class of floats. */
  protected accept<F extends Family>(family: F, value: unknown): MemberOf<F> {
    const given = value as Value;
    return this.integral === given.integral ? (given as MemberOf<F>) : this.make(family, given);
  }

  /** Arguments that are either a point or size, or its two numbers. */
  protected pair(family: 'QPoint' | 'QSize', args: readonly unknown[]): Pair {
    const [x, y] = (args.length === 2 ? args : this.accept(family, args[0]).components()) as Pair;
    return [this.scalar(x), this.scalar(y)];
  }
}

export function isOfFamily(value: unknown, family: Family): value is Value {
  return value instanceof Value && (value.className === family || value.className === `${family}F`);
}

export function formatNumber(value: number): string {
  return Object.is(value, -0) ? '-0' : String(value);
}
