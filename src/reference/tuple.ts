import { isClose, isRelativelyClose, qreal } from './numbers.ts';
import type { ValueClassName } from './runtime.ts';
import type { QDataStream } from './stream.ts';
import { type Family, Value } from './value.ts';

/** Stands for a C++ reference to a number: assigning to `value` changes the object it came from. */
export interface NumberReference {
  value: number;
}

/** A value made of a fixed count of numbers. */
export abstract class Tuple<Parts extends number[], Operand> extends Value<Operand, ValueClassName> {
  declare protected parts: Parts;

  protected abstract get family(): Family;

  components(): number[] {
    return [...this.parts];
  }

  assign(other: Operand): this {
    return this.store(this.partsOf(other));
  }

  /** `operator==`: exact for ints, fuzzy for floats. */
  equals(other: Operand): boolean {
    const tolerant = this.qt.profile.tolerantOfZero.includes(this.className);
    return this.agreesWith(other, this.integral ? Object.is : tolerant ? isClose : isRelativelyClose);
  }

  writeTo(stream: QDataStream): QDataStream {
    for (const part of this.parts) stream[this.integral ? 'writeInt32' : 'writeDouble'](part);
    return stream;
  }

  readFrom(stream: QDataStream): QDataStream {
    this.store(this.parts.map(() => (this.integral ? stream.readInt32() : stream.readDouble())));
    return stream;
  }

  /** The constructors that every class has: the default, a copy or conversion, and one number for each part. */
  protected initialise(args: readonly unknown[], defaults: Parts): void {
    if (args.length === 1) this.adopt(args[0] as Value);
    else this.store(args.length === 0 ? defaults : (args as number[]));
  }

  private adopt(other: Value): void {
    this.store(other.className === this.className ? this.partsOf(other) : other.components());
  }

  protected store(parts: readonly number[]): this {
    this.parts = parts.map((part) => this.scalar(part)) as Parts;
    return this;
  }

  protected put(index: number, value: number): void {
    this.parts[index] = this.scalar(value);
  }

  protected partsOf(other: unknown): Parts {
    return (this.accept(this.family, other) as unknown as this).parts;
  }

  protected combine(others: readonly number[], operation: (own: number, other: number) => number): this {
    return this.store(this.parts.map((part, index) => operation(part, others[index] as number)));
  }

  protected agreesWith(other: Operand, test: (own: number, other: number) => boolean): boolean {
    const others = this.partsOf(other);
    return this.parts.every((part, index) => test(part, others[index] as number));
  }

  protected rounded(): Parts {
    return this.parts.map((part) => this.qt.math.round(part)) as Parts;
  }

  protected isZero(): boolean {
    return this.parts.every((part) => (this.qt.profile.nullNeedsPositiveZero ? Object.is(part, 0) : part === 0));
  }

  protected referenceTo(index: number): NumberReference {
    return Object.defineProperty({ value: 0 }, 'value', {
      get: (): number => this.parts[index] as number,
      set: (value: number): void => this.put(index, qreal(value).value),
    });
  }
}
