/** Thrown where Qt has an answer that the reference does not know, so that it never guesses one. */
export class NotCoveredError extends Error {
  override name = 'NotCoveredError';

  constructor(subject: string) {
    super(`The reference does not cover ${subject}.`);
  }
}
