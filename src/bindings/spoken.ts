import type { ColumnId, Language } from '../schema/columns.ts';

// How people and addresses name the bindings. Apart from the descriptors, so that search loads no naming rules.

const PYSIDE: ColumnId[] = ['pyside6', 'pyside2', 'pyside1'];
const PYQT: ColumnId[] = ['pyqt6', 'pyqt5', 'pyqt4'];

/** Each pattern matches a whole word or phrase. A name without a version stands for them all, the newest first. */
const SPOKEN: [pattern: string, bindings: ColumnId[]][] = [
  ['pyside ?6(?![.\\d])|pyside6|qt for python', ['pyside6']],
  ['pyside ?2', ['pyside2']],
  ['pyside ?1', ['pyside1']],
  ['pyside', PYSIDE],
  ['pyqt ?6(?![.\\d])|pyqt6', ['pyqt6']],
  ['pyqt ?5(?![.\\d])|pyqt5', ['pyqt5']],
  ['pyqt ?4', ['pyqt4']],
  ['pyqt', PYQT],
  ['python', [...PYSIDE, ...PYQT]],
  ['(?:qt ?)?jambi ?4', ['jambi4']],
  ['(?:qt ?)?jambi ?6', ['jambi6']],
  ['(?:qt ?)?jambi|java|kotlin', ['jambi6', 'jambi4']],
  ['qyoto|c#|csharp', ['qyoto']],
  ['rust', ['rust']],
  ['qt ?6(?:\\.\\d+)*', ['qt6']],
  ['qt ?5(?:\\.\\d+)*', ['qt5']],
  ['qt ?4(?:\\.\\d+)*', ['qt4']],
  ['c\\+\\+|cpp', ['qt6', 'qt5', 'qt4']],
];

const ANY_SPOKEN = new RegExp(`(?<=^|[\\s(,])(?:${SPOKEN.map(([each]) => `(${each})`).join('|')})(?=$|[\\s),?])`, 'gi');

/** Takes the bindings' names out of a query: "QAction pyqt6". Each name gives one list, in the order written. */
export function splitSpoken(text: string): { named: ColumnId[][]; rest: string } {
  const named: ColumnId[][] = [];
  const rest = text.replace(ANY_SPOKEN, (_, ...groups: unknown[]) => {
    named.push(SPOKEN[groups.findIndex((group) => group !== undefined)]?.[1] ?? []);
    return '';
  });
  return { named, rest: rest.trim() };
}

/** What gives a binding away in code, in a path of a traceback, or in the address of its docs. */
const TRACES: [trace: RegExp, binding: ColumnId][] = [
  [/\bPySide6\b|qtforpython-6/, 'pyside6'],
  [/\bPySide2\b|qtforpython-5/, 'pyside2'],
  [/\bPySide[./]/, 'pyside1'],
  [/\bPyQt6\b/, 'pyqt6'],
  [/\bPyQt5\b/, 'pyqt5'],
  [/\bPyQt4\b/, 'pyqt4'],
  [/\bcom[./]trolltech\b/, 'jambi4'],
  [/\bio[./]qt[./]/, 'jambi6'],
  [/\bqyoto\b/i, 'qyoto'],
  [/\bqt_[a-z_\d]+(?:::|\/)/, 'rust'],
  [/[/\\]qt-?6\b|[/\\]Qt[/\\]6\./i, 'qt6'],
  [/[/\\]qt-?5\b|[/\\]Qt[/\\]5\./i, 'qt5'],
  [/[/\\]qt-?4\b/i, 'qt4'],
];

export function bindingTracedIn(text: string): ColumnId | undefined {
  return TRACES.find(([trace]) => trace.test(text))?.[1];
}

/** The column that pasted code most likely comes from, where only its language shows. */
export const USUAL_ORIGINS: Partial<Record<Language, ColumnId>> = { cpp: 'qt6', python: 'pyqt5' };
