import { INT_MAX, INT_MIN } from '../../src/reference/numbers.ts';

const INT_EDGES = [
  INT_MIN,
  INT_MIN + 1,
  INT_MAX,
  INT_MAX - 1,
  2 ** 30,
  -(2 ** 30),
  2 ** 24 + 1,
  46_341,
  -46_341,
  65_536,
];
const REAL_EDGES = [
  ...[0, 1e-13, 1e-12, 1.0000001e-12, 1e-11, 1 + 1e-13, 1 + 1e-11, 0.1, 1 / 3],
  ...[0.49999999999999994, 0.5, 0.5000000000000001, 1.4999999999999998, 2.5, 8_388_607.5],
  ...[INT_MAX - 0.5, INT_MAX, INT_MAX + 0.5, 2 ** 31, 2 ** 53, 1e17],
  ...[Number.MIN_VALUE, 1e-300, 1e-160, 1e160, 1e300, Number.MAX_VALUE, Number.POSITIVE_INFINITY, Number.NaN],
];
const NUDGES = [1e-13, -1e-13, 9e-13, 1.1e-12, -1e-11];

/**
 * `small` numbers often coincide, `wide` ones use every digit, `edge` mixes limits and special values in, and `tiny`
 * ones lie where fuzzy comparison with zero decides.
 */
type Style = 'small' | 'wide' | 'edge' | 'tiny';

/** Seeded numbers (a 32-bit xorshift generator) that favour the values at which implementations part ways. */
export class Numbers {
  style: Style = 'small';
  private state = 0x811c9dc5;

  constructor(seed: string) {
    for (const letter of seed) this.state = Math.imul(this.state ^ letter.charCodeAt(0), 0x01000193) || 1;
  }

  fraction(): number {
    this.state ^= this.state << 13;
    this.state ^= this.state >>> 17;
    this.state ^= this.state << 5;
    return (this.state >>> 0) / 2 ** 32;
  }

  chance(probability: number): boolean {
    return this.fraction() < probability;
  }

  between(low: number, high: number): number {
    return low + Math.floor(this.fraction() * (high - low + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.between(0, choices.length - 1)] as T;
  }

  int(): number {
    if (this.style === 'wide') return this.between(-20_000, 20_000);
    if (this.style === 'edge' && this.chance(0.3))
      return this.chance(0.7) ? this.pick(INT_EDGES) : this.between(INT_MIN, INT_MAX);
    return this.between(-4, 5);
  }

  real(): number {
    if (this.style === 'wide') return ((this.fraction() - 0.5) * 2000) / 3;
    if (this.style === 'tiny') return this.pick([0, 0, -0, 1, ...NUDGES]);
    if (this.style === 'edge' && this.chance(0.55)) {
      return (this.chance(0.3) ? this.pick([0, 1e-13]) : this.pick(REAL_EDGES)) * this.pick([1, -1]);
    }
    return this.between(-6, 8) / this.pick([1, 2, 2, 4]);
  }

  /** The same number, or one at about the distance where fuzzy comparison decides. */
  near(value: number): number {
    if (this.chance(0.6)) return value;
    if (Math.abs(value) < 1e-12 && this.chance(0.5)) return this.pick([0, -0]);
    return this.chance(0.5) ? value + this.pick(NUDGES) : value * (1 + this.pick(NUDGES));
  }
}
