import { adviceInPython, adviceInQt6 } from '../../model/replacements/index.ts';
import type { Port } from './port.ts';

/** What to write for a key that the target lacks or deprecates, where we know. `overload` has neutral types. */
export function adviceOn({ target }: Port, key: string, overload?: readonly string[]): string | undefined {
  return adviceInPython(key, overload) ?? (target.qtMajor >= 6 ? adviceInQt6(key, overload) : undefined);
}
