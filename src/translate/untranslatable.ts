/** Thrown inside a statement that cannot be translated. The statement then stays as a comment, with this reason. */
export class Untranslatable extends Error {}

export function refuse(reason: string): never {
  throw new Untranslatable(reason);
}
