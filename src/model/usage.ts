// How much real programs use each class and member. `npm run usage` counts it.
import keys from '../../content/usage/keys.json' with { type: 'json' };
import sources from '../../content/usage/sources.json' with { type: 'json' };
import spellings from '../../content/usage/spellings.json' with { type: 'json' };
import { byText } from '../util/order.ts';

export interface Usage {
  /** How many of the programs use it at all. */
  programs: number;
  uses: number;
}

const TABLES: Record<string, number[]>[] = [keys, spellings];

export const PROGRAM_COUNT: number = sources.length;

/** For a key, or for a spelling that only a binding has: `QDialog::exec_`, `uic::loadUi`. */
export function usesOf(key: string): Usage {
  const [programs = 0, uses = 0] = TABLES.find((table) => Object.hasOwn(table, key))?.[key] ?? [];
  return { programs, uses };
}

/** The keys that any of the programs uses, the most used first. */
export function mostUsed(): string[] {
  return Object.keys(keys);
}

/** Most used first: by programs, so that one large program does not decide, and then by uses. */
export function byUsage(a: string, b: string): number {
  const [first, second] = [usesOf(a), usesOf(b)];
  return second.programs - first.programs || second.uses - first.uses || byText(a, b);
}
