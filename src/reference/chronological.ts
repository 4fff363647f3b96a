import { Value } from './value.ts';

/** What QDate and QTime share: each is one number, by which they are ordered. A null one comes first. */
export abstract class Chronological<Self> extends Value<Self> {
  declare protected position: number;

  abstract isValid(): boolean;

  assign(other: Self): this {
    return this.moveTo(this.positionOf(other));
  }

  equals(other: Self): boolean {
    return this.position === this.positionOf(other);
  }

  /** `operator<` */
  lessThan(other: Self): boolean {
    return this.position < this.positionOf(other);
  }

  /** `operator<=` */
  lessOrEqual(other: Self): boolean {
    return this.position <= this.positionOf(other);
  }

  /** `operator>` */
  greaterThan(other: Self): boolean {
    return !this.lessOrEqual(other);
  }

  /** `operator>=` */
  greaterOrEqual(other: Self): boolean {
    return !this.lessThan(other);
  }

  override describe(): string {
    return `${this.className}(${this.isValid() ? this.components().join(', ') : ''})`;
  }

  protected moveTo(position: number): this {
    this.position = position;
    return this;
  }

  /** 0 unless both are valid. */
  protected distanceTo(other: Self): number {
    return this.isValid() && (other as unknown as this).isValid() ? this.positionOf(other) - this.position : 0;
  }

  protected ints(args: readonly unknown[]): number[] {
    return args.map((argument) => this.qt.math.int(argument as number));
  }

  private positionOf(other: Self): number {
    return (other as unknown as this).position;
  }
}
