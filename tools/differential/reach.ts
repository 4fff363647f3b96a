import { edgeOf, isReached, type Reach } from '../../src/schema/reach.ts';

/** A call that ran, and on how many of its receivers it differed. */
export interface Tried {
  args: string[];
  differs: 'never' | 'sometimes' | 'always';
}

/** Widens each argument of a call that differed, as far as every call that was tried bears it out. */
export function reachOf(args: readonly string[], tried: readonly Tried[]): Reach {
  const matching = (wanted: readonly string[]): Tried[] => tried.filter((each) => isReached(wanted, each.args));
  let wanted = [...args];
  for (const [index, argument] of args.entries()) {
    const holds = (wider: string): boolean => {
      const calls = matching(wanted.with(index, wider));
      return calls.length > matching(wanted).length && calls.every(({ differs }) => differs !== 'never');
    };
    wanted = wanted.with(index, ['any', edgeOf(argument)].find((wider) => wider && holds(wider)) ?? argument);
  }
  // Where the receiver decides, an argument tells only if other arguments never differed.
  const isTelling =
    wanted.some((each) => each !== 'any') &&
    tried.filter(({ differs }) => differs === 'never').length * 2 > tried.length;
  return isTelling || matching(wanted).every(({ differs }) => differs === 'always') ? [wanted] : [];
}
