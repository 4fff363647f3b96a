import { usesOf } from '../../model/usage.ts';

/** How many of the programs that were counted use a class or member. */
export function programsUsing(key: string): number {
  return usesOf(key).programs;
}
