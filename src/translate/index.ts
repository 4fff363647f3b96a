import { openBundledModel } from '../model/bundled.ts';
import type { ClassEntry } from '../schema/model.ts';
import { readWasm } from '../store/wasm.ts';
import { provideWasm } from '../util/tree-sitter/parser.ts';
import { columnsRead, type Translated, type TranslateOptions, translateWith } from './core.ts';

export { LIMITS, type Remark, type Translated, type TranslateOptions } from './core.ts';

/** By the columns read, and then by key. */
const unpacked = new Map<string, Map<string, ClassEntry | undefined>>();

/** Translates C++ that uses Qt, whole or a fragment, into a binding's language. */
export function translate(text: string, options: TranslateOptions): Translated {
  const columns = columnsRead(options);
  const entries = unpacked.get(columns.join()) ?? new Map<string, ClassEntry | undefined>();
  unpacked.set(columns.join(), entries);
  const entryOf = (key: string): ClassEntry | undefined => {
    if (!entries.has(key)) entries.set(key, openBundledModel().excerpt(key, { columns }));
    return entries.get(key);
  };
  provideWasm(readWasm);
  return translateWith(entryOf, text, options);
}
