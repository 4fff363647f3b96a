// Imported rather than read, so that it also works in a browser. The tests validate it, so that no command pays for that.
import core from '../../../content/replacements/core.json' with { type: 'json' };
import drawn from '../../../content/replacements/drawn.json' with { type: 'json' };
import gui from '../../../content/replacements/gui.json' with { type: 'json' };
import otherModules from '../../../content/replacements/other-modules.json' with { type: 'json' };
import python from '../../../content/replacements/python-bindings.json' with { type: 'json' };
import widgets from '../../../content/replacements/widgets.json' with { type: 'json' };
import type { Binding } from '../../bindings/binding.ts';
import type { Replacement } from '../../schema/replacement.ts';
import { append } from '../../util/collections.ts';

/** In order of precedence: a binding's own entries first, and what was drawn from Qt's sources last. */
export const REPLACEMENTS = [python, core, gui, widgets, otherModules, drawn].flat() as unknown as Replacement[];

let byKey: Map<string, Replacement[]> | undefined;

export function isFor({ in: wanted }: Replacement, { id, language, cppColumn }: Binding): boolean {
  return wanted ? wanted.some((each) => each === id || each === language) : cppColumn === 'qt6';
}

/** Python's bindings of Qt 5 left out much that Qt itself dropped only in 6, and the same code serves them. */
export function servesEarly(replacement: Replacement, { language, cppColumn }: Binding): boolean {
  const { in: wanted, successor, use, native, since, overloadOnly } = replacement;
  const hasCode = Boolean(successor ?? use ?? native?.python);
  return language === 'python' && cppColumn === 'qt5' && hasCode && !wanted && !since && !overloadOnly;
}

/** The entries that name a key and are meant for a binding. */
export function entriesFor(key: string, binding: Binding, isAbsent: boolean): Replacement[] {
  if (!byKey) {
    byKey = new Map();
    for (const replacement of REPLACEMENTS) for (const old of replacement.old) append(byKey, old, replacement);
  }
  return (
    byKey
      .get(key)
      ?.filter((replacement) => isFor(replacement, binding) || (isAbsent && servesEarly(replacement, binding))) ?? []
  );
}
