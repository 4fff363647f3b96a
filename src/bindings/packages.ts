import type { ColumnId } from '../schema/columns.ts';

// Apart from the descriptors, so that the search box loads no naming rules.

/** How a qualified name starts in each binding's code. What the pattern matches is no part of the class's name. */
const PACKAGE_PREFIXES: [binding: ColumnId, prefix: RegExp][] = [
  ['pyside6', /^pyside6\./i],
  ['pyside2', /^pyside2\./i],
  ['pyside1', /^pyside\./i],
  ['pyqt6', /^pyqt6\./i],
  ['pyqt5', /^pyqt5\./i],
  ['pyqt4', /^pyqt4\./i],
  ['jambi6', /^io\.qt\.(?:[a-z]+\.)*/],
  ['jambi4', /^com\.trolltech\.qt\.(?:[a-z]+\.)*/],
  ['qyoto', /^qyoto\./i],
  ['rust', /^(?=qt_[a-z_]+::)/],
];

/** Splits `PySide6.QtCore.QRect` into the bindings that its package points to and `QtCore.QRect`. */
export function splitPackage(name: string): { bindings: ColumnId[]; rest: string } {
  const found = PACKAGE_PREFIXES.find(([, prefix]) => prefix.test(name));
  return found ? { bindings: [found[0]], rest: name.replace(found[1], '') } : { bindings: [], rest: name };
}

/** A column's label without its version: `PySide` for `PySide6`, and `Jambi` for both spellings of Qt Jambi. */
export function familyOfLabel(label: string): string {
  return label.replace(/^Qt ?(?=Jambi)| ?[\d.]+$/g, '');
}
