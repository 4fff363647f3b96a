import type { Term } from './catalog.ts';

/** A concept in one class, as a query reached it. */
export interface Candidate {
  term: Term;
  /** The class that declares it. */
  owner: number;
  /** The class that the query named, which is the owner or derives from it; -1 if it named none. */
  through: number;
  /** How well the query matches. */
  grade: number;
  /** The grade, with tie-breaks. */
  cost: number;
  /** Its level of use in that class. */
  use: number;
}

/** The cheapest candidates, each concept of a class once. A short query offers tens of thousands. */
export class Ranking {
  readonly best: Candidate[] = [];

  constructor(readonly limit: number) {}

  admits(cost: number): boolean {
    return this.best.length < this.limit || cost < (this.best.at(-1)?.cost ?? 0);
  }

  offer(candidate: Candidate): void {
    const { best } = this;
    if (!this.admits(candidate.cost)) return;
    const twin = best.findIndex(
      ({ term, owner }) => owner === candidate.owner && term.concept === candidate.term.concept,
    );
    if (twin >= 0 && (best[twin]?.cost ?? 0) <= candidate.cost) return;
    if (twin >= 0) best.splice(twin, 1);
    best.splice(best.findLastIndex(({ cost }) => cost <= candidate.cost) + 1, 0, candidate);
    if (best.length > this.limit) best.pop();
  }
}
