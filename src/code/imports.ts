import type { Binding } from '../bindings/binding.ts';
import type { Language } from '../schema/columns.ts';
import { groupBy, unique } from '../util/collections.ts';
import { byText } from '../util/order.ts';

/** A top-level name that code uses. */
export interface Import {
  /** Where the language finds it: `PyQt6.QtCore`, `io.qt.core`, `qt_core`; in C++, the module. */
  package: string;
  name: string;
}

const LINES: Record<Language, (from: string, names: string[]) => string[]> = {
  // A free function has no header of its own.
  cpp: (from, names) => names.map((name) => `#include <${/^Q[A-Z]/.test(name) ? name : from}>`),
  python: (from, names) => [`from ${from} import ${names.join(', ')}`],
  java: (from, names) => names.map((name) => `import ${from}.${name};`),
  csharp: (from) => [`using ${from};`],
  rust: (from, names) => [`use ${from}::${names.length > 1 ? `{${names.join(', ')}}` : names[0]};`],
};

/** The lines that bring the names into scope, merged and sorted. */
export function importLines(imports: readonly Import[], { language }: Pick<Binding, 'language'>): string[] {
  const packages = [...groupBy(imports, (each) => each.package)].sort(([a], [b]) => byText(a, b));
  return unique(
    packages.flatMap(([from, group]) => LINES[language](from, unique(group.map(({ name }) => name)).sort(byText))),
  );
}
