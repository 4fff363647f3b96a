import { posix } from 'node:path';
import { COLUMN_IDS, type ColumnId, type Language } from '../../src/schema/columns.ts';
import { UserError } from '../../src/schema/errors.ts';
import { groupBy, unique } from '../../src/util/collections.ts';
import type { PackageFacts } from '../input/metadata.ts';
import type { ReadPage } from '../read-page.ts';

const LANGUAGES: Record<Language, { label: string; columns: ColumnId[] }> = {
  cpp: { label: 'C++', columns: ['qt4', 'qt5', 'qt6'] },
  python: { label: 'Python', columns: ['pyqt4', 'pyside1', 'pyqt5', 'pyside2', 'pyqt6', 'pyside6'] },
  java: { label: 'Java', columns: ['jambi4', 'jambi6'] },
  csharp: { label: 'C#', columns: ['qyoto'] },
  rust: { label: 'Rust', columns: ['rust'] },
};

const NAMED_PAGES = 3;

export interface Assignment {
  pages: Map<ColumnId, ReadPage[]>;
  /** Pages that `--binding` ruled out. */
  excluded: ReadPage[];
  warnings: string[];
}

/** Oldest first. */
function candidatesOf(page: ReadPage, packages: readonly PackageFacts[]): ColumnId[] {
  const { bindings, language } = page.facts;
  const possible = LANGUAGES[language].columns.filter((id) => bindings.length === 0 || bindings.includes(id));
  const packaged = possible.filter((id) => packages.some((facts) => facts.binding === id && covers(facts, page)));
  return packaged.length > 0 ? packaged : possible;
}

export function covers({ scope }: PackageFacts, page: ReadPage): boolean {
  return page.location === scope || page.location.startsWith(`${scope}/`);
}

/** Names the first of some pages, and counts the rest. */
export function namePages(pages: readonly { label: string }[]): string {
  const others = pages.length - NAMED_PAGES;
  const named = pages.slice(0, NAMED_PAGES).map(({ label }) => label);
  return `${named.join(', ')}${others > 0 ? ` and ${others} more ${others === 1 ? 'page' : 'pages'}` : ''}`;
}

/** Sorts pages into bindings: by what they say, then their package, then their neighbours, and last by a stated guess. */
export function assignBindings(pages: ReadPage[], packages: readonly PackageFacts[], chosen?: ColumnId): Assignment {
  if (chosen) return assignChosen(pages, packages, chosen);
  const folderOf = (page: ReadPage): string => posix.dirname(page.location);
  const told = (group: ReadPage[]): Set<ColumnId> =>
    new Set(group.map((page) => candidatesOf(page, packages)).flatMap((ids) => (ids.length === 1 ? ids : [])));
  const everywhere = told(pages);
  const byFolder = new Map([...groupBy(pages, folderOf)].map(([folder, group]) => [folder, told(group)]));
  const narrowed = groupBy(pages, (page) => {
    const candidates = candidatesOf(page, packages);
    const supported = [byFolder.get(folderOf(page)), everywhere].map((ids) => candidates.filter((id) => ids?.has(id)));
    return (supported.find((ids) => ids.length > 0) ?? candidates).join(' ');
  });
  const assignment: Assignment = { pages: new Map(), excluded: [], warnings: [] };
  for (const [choices, group] of narrowed) {
    const ids = choices.split(' ') as ColumnId[];
    const binding = ids.at(-1) as ColumnId;
    const isGuess = ids.length > 1;
    if (isGuess) {
      assignment.warnings.push(
        `${namePages(group)} could be ${ids.join(' or ')}; read as ${binding}. Pass --binding to settle it.`,
      );
    }
    assignment.pages.set(binding, [
      ...(assignment.pages.get(binding) ?? []),
      ...(isGuess ? group.map(guessed) : group),
    ]);
  }
  assignment.pages = new Map([...assignment.pages].sort(([a], [b]) => COLUMN_IDS.indexOf(a) - COLUMN_IDS.indexOf(b)));
  return assignment;
}

/** A page that may belong to another binding proves no absence in this one. */
function guessed(page: ReadPage): ReadPage {
  const classes = page.facts.classes.map((record) => ({
    ...record,
    partial: record.partial ?? 'its page does not say which binding it documents',
  }));
  return { ...page, links: [], facts: { ...page.facts, classes, listsModules: [] } };
}

/** The option picks its pages out of a mixed input, and overrules an input that has none. */
function assignChosen(pages: ReadPage[], packages: readonly PackageFacts[], chosen: ColumnId): Assignment {
  const fitting = pages.filter((page) => candidatesOf(page, packages).includes(chosen));
  const sameLanguage = pages.filter((page) => LANGUAGES[page.facts.language].columns.includes(chosen));
  const taken = new Set(fitting.length > 0 ? fitting : sameLanguage);
  const [first] = taken;
  if (!first) {
    const languages = unique(pages.map((page) => LANGUAGES[page.facts.language].label)).join(' and ');
    throw new UserError(`--binding ${chosen} does not fit ${namePages(pages)}: the language there is ${languages}.`);
  }
  const looksLike = candidatesOf(first, packages).join(' or ');
  return {
    pages: new Map([[chosen, [...taken]]]),
    excluded: pages.filter((page) => !taken.has(page)),
    warnings:
      fitting.length > 0 ? [] : [`${first.label} looks like ${looksLike}; read as ${chosen}, as --binding says.`],
  };
}
