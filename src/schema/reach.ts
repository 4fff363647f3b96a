/**
 * The arguments that reach a measured difference: a list of calls, each with one entry for each argument.
 * An entry is `any`, `negative`, `non-ascii`, `spaced` (text with a space), or the Python text of the argument.
 */
export type Reach = string[][];

/** The kind of edge that an argument is, from its Python text. */
export function edgeOf(argument: string): 'negative' | 'non-ascii' | undefined {
  if (/^-[\d.]/.test(argument)) return 'negative';
  return /^".*[^\0-\x7f]/.test(argument) ? 'non-ascii' : undefined;
}

export function isReached(wanted: readonly string[], args: readonly string[]): boolean {
  const matches = (argument: string, index: number): boolean =>
    ['any', argument, edgeOf(argument), /^".* /.test(argument) && 'spaced'].includes(wanted[index] ?? '');
  return wanted.length === args.length && args.every(matches);
}
