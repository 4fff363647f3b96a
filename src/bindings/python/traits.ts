import type { ColumnId } from '../../schema/columns.ts';
import type { Column } from '../../schema/model.ts';

/** What it takes to tell which of a Python binding's names and overloads some code means. */
export interface PythonTraits {
  /** As it is imported. */
  packageName: string;
  /** Whether its module `Qt` has the contents of all the others. */
  hasOmnibusModule: boolean;
  /** Whether QtGui has a second `Qt`. */
  hasQtInGui: boolean;
  /** Whether an argument is converted by the parameter's constructors, as in C++. Its stubs do not always say so. */
  convertsArguments: boolean;
  truncatesFloats: boolean;
  /** Whether an int, or a value of another enum, passes for an enum. */
  takesIntsForEnums: boolean;
  /** Whether an argument without a default can be given by keyword. */
  takesRequiredByKeyword: boolean;
  /** Its stubs have either `str` or `bytes` for a C string. */
  takesTextForBytes: boolean;
  takesBytesForText: boolean;
  /** Whether its stubs have `int` for a `char`. */
  declaresCharAsInt: boolean;
}

function pyqt(packageName: string, qtMajor: number): PythonTraits {
  return {
    packageName,
    hasOmnibusModule: qtMajor < 6,
    hasQtInGui: false,
    convertsArguments: false,
    truncatesFloats: false,
    takesIntsForEnums: qtMajor < 6,
    takesRequiredByKeyword: false,
    takesTextForBytes: qtMajor < 6,
    takesBytesForText: true,
    declaresCharAsInt: false,
  };
}

function pyside(packageName: string, qtMajor: number): PythonTraits {
  return {
    packageName,
    hasOmnibusModule: false,
    hasQtInGui: true,
    convertsArguments: true,
    truncatesFloats: true,
    takesIntsForEnums: false,
    takesRequiredByKeyword: true,
    takesTextForBytes: true,
    takesBytesForText: qtMajor < 6,
    declaresCharAsInt: true,
  };
}

export const PYTHON_TRAITS: ReadonlyMap<ColumnId, PythonTraits> = new Map([
  ['pyside1', pyside('PySide', 4)],
  ['pyside2', pyside('PySide2', 5)],
  ['pyside6', pyside('PySide6', 6)],
  ['pyqt4', pyqt('PyQt4', 4)],
  ['pyqt5', pyqt('PyQt5', 5)],
  ['pyqt6', pyqt('PyQt6', 6)],
]);

/** Whether its enums are ints whose values a class and its instances have too. PySide6 6.4 made them Python's own. */
export function hasIntEnums({
  binding,
  version,
  qtVersion,
}: Pick<Column, 'binding' | 'version' | 'qtVersion'>): boolean {
  return Number.parseInt(qtVersion, 10) < 6 || (binding === 'pyside6' && /^6\.[0-3](?:\.|$)/.test(version));
}

/** The binding that is imported under a name. */
export function bindingOfPackage(name: string): ColumnId | undefined {
  return [...PYTHON_TRAITS].find(([, { packageName }]) => packageName === name)?.[0];
}

/** A type as the stubs spell it, without its package and its module. */
export function withoutModule(path: string): string {
  return path.replace(/^(?:Py(?:Side|Qt)\d?\.)?(?:Qt[A-Z3]\w*\.(?!$))*/, '');
}
