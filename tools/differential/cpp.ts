// Runs a finding's snippet in C++, where it can be written there.

import { findKey } from '../../src/code/find.ts';
import type { EntryOf } from '../../src/code/index.ts';
import { UserError } from '../../src/schema/errors.ts';
import type { Run, Snippet } from '../probe/cases/runner.ts';
import { writeCase } from '../probe/cases/snippet.ts';
import { cppRunner } from '../probe/cpp/runner.ts';

export const CPP_COLUMNS = ['qt5', 'qt6'] as const;
export type CppColumn = (typeof CPP_COLUMNS)[number];

/** The modules whose headers Debian's base packages have. */
const MODULES = ['Core', 'Gui', 'Widgets', 'Network', 'Xml', 'Sql'];
const WORDS: Record<string, string> = { True: 'true', False: 'false', None: 'QVariant()' };

/** A snippet of the search as C++ over keys, which `src/code` reads. */
export function overKeys(python: string, entryOf: EntryOf): string {
  const respell = (token: string): string => {
    if (/^b?"/.test(token)) return token.replace(/^b/, '');
    if (token.endsWith(' = ')) return `auto ${token}`;
    const [owner, ...path] = token.split('.');
    const scoped = [owner, ...path].join('::');
    return WORDS[token] ?? (path.length < 2 || findKey(entryOf, scoped) ? scoped : `${owner}::${path.at(-1)}`);
  };
  return python.replace(/b?"(?:[^"\\]|\\.)*"|\b[a-z]+ = |\bQ\w+(?:\.\w+)+|\b(?:True|False|None)\b/g, respell);
}

function inCpp(python: string, column: CppColumn, entryOf: EntryOf): Snippet | undefined {
  const isLinked = (name: string): boolean => MODULES.includes(entryOf(name)?.module.slice(2) ?? 'Core');
  // Python's lambdas have no keys, and a C string ends at a null byte.
  if (/lambda|\\000/.test(python) || !python.match(/\bQ\w+/g)?.every(isLinked)) return undefined;
  try {
    return writeCase(overKeys(python, entryOf), entryOf, column);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

export interface CppRun extends Omit<Run, 'results'> {
  /** By Python snippet. One that could not be written or compiled is left out. */
  outcomes: Record<string, { expression: string; result: string }>;
}

export async function runInCpp(column: CppColumn, snippets: readonly string[], entryOf: EntryOf): Promise<CppRun> {
  const jobs = snippets.flatMap((python) => {
    const snippet = inCpp(python, column, entryOf);
    return snippet ? { python, snippet } : [];
  });
  const runner = cppRunner(column, { file: 'tools/differential/driver.cpp', modules: MODULES, isOffline: true });
  const { results, ...versions } = await runner.run(jobs.map(({ snippet }) => snippet));
  const outcomes = jobs.flatMap(({ python, snippet: { statements, result: last } }, index) => {
    const result = results[index] ?? '?';
    return /^(?:\?|does not compile|hangs)$/.test(result)
      ? []
      : [[python, { expression: [...statements, last].join(' '), result }]];
  });
  return { ...versions, outcomes: Object.fromEntries(outcomes) };
}
