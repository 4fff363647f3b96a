import type { Api, Holder } from './api.ts';

type ByName<T> = Map<string, T>;

/** Remembers the answers of a question about a name. Code asks about the same few names again and again. */
export function remembered<T>(answer: (api: Api, holder: Holder, name: string) => T): typeof answer {
  const answers = new WeakMap<Api, Map<unknown, [onClass: ByName<T>, onInstance: ByName<T>]>>();
  return (api, holder, name) => {
    let holders = answers.get(api);
    if (!holders) {
      holders = new Map();
      answers.set(api, holders);
    }
    const owner = 'module' in holder ? holder.module : holder.entry;
    let both = holders.get(owner);
    if (!both) {
      both = [new Map(), new Map()];
      holders.set(owner, both);
    }
    const known = both['isInstance' in holder && holder.isInstance ? 1 : 0];
    const found = known.get(name);
    if (found !== undefined || known.has(name)) return found as T;
    const value = answer(api, holder, name);
    known.set(name, value);
    return value;
  };
}
