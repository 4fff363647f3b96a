// Imported rather than read, so that it also works in a browser. The tests validate it, so that no command pays for that.
import modules from '../../../content/replacements/modules.json' with { type: 'json' };
import python from '../../../content/replacements/python.json' with { type: 'json' };
import qt6 from '../../../content/replacements/qt6.json' with { type: 'json' };
import type { DroppedModule } from '../../schema/replacement.ts';

interface Replacement {
  old: string[];
  overload?: string[];
  successor?: string;
  remark?: string;
  advice?: string;
}

type Adviser = (key: string, overload?: readonly string[]) => string | undefined;

/** `qt6` replaces what Qt 6 removed or deprecated; `python`, a binding's own additions and what it leaves to Python. */
export const REPLACEMENTS: Record<'qt6' | 'python', readonly Replacement[]> = { qt6, python };
export const DROPPED_MODULES: readonly DroppedModule[] = modules;

function sentenceOf({ successor, remark, advice }: Replacement): string {
  const rest = remark ? `${remark.startsWith(',') ? '' : ' '}${remark}` : '';
  return advice ?? `Use ${successor}${rest}`;
}

function adviserFrom(replacements: readonly Replacement[]): Adviser {
  const idOf = (key: string, overload: readonly string[] = []): string => [key, ...overload].join(' ');
  const byId = new Map(replacements.flatMap((each) => each.old.map((key) => [idOf(key, each.overload), each])));
  return (key, overload) => {
    const replacement = byId.get(idOf(key, overload));
    return replacement && sentenceOf(replacement);
  };
}

/** What to use in Qt 6 for a key, or for one overload of it, as a sentence without a full stop. */
export const adviceInQt6: Adviser = adviserFrom(REPLACEMENTS.qt6);
/** The same for a Python binding of any Qt. */
export const adviceInPython: Adviser = adviserFrom(REPLACEMENTS.python);

export function droppedModule(name: string): DroppedModule | undefined {
  return DROPPED_MODULES.find(({ module }) => module === name);
}
