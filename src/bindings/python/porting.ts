// What `check`'s rules and fixes must know of a Python binding, beyond its names and signatures. All of it was run.
import type { Column } from '../../schema/model.ts';
import { LOAD_UI_RECIPE } from './load-ui.ts';

/** A function of the wrapper module. `negated` and `first` say how its result differs from the job's. */
export interface WrapperFunction {
  name: string;
  negated?: boolean;
  first?: boolean;
}

/** A Python function as a slot. */
export interface SlotShape {
  /** How many parameters are left to fill by position, `*args` apart. */
  positional: number;
  isVariadic: boolean;
  isPartial: boolean;
}

export interface PortingTraits {
  /** The module with `isdeleted` or `isValid`, first as it is best imported, then under its other names. */
  wrapperModules: [string, ...string[]];
  wrapperFunctions: Record<'isDeleted' | 'destroy' | 'wrap' | 'address', WrapperFunction>;
  /** The module that loads `.ui` files, and how to write the other bindings' loaders with it. */
  forms: { module: string; advice: string; recipes: Record<string, string>; shared: string[] };
  formCommand(form: string, output: string): string;
  resourceCommand(resources: string, output: string): string;
  /** The decorator that does the job of `Q_CLASSINFO`. */
  classInfo: { name: string; write(decorator: string, key: string, value: string): string };
  /** What its package has beside modules, and how to get at the binding's version. */
  packageNames: string[];
  versionAdvice: string;
  /** Modules whose classes stand in a namespace of the module's own name. */
  namespacedModules: string[];
  /** Spellings that work, but that the binding warns of, with those that replace them. */
  outdatedNames: Record<string, string>;
  /** Whether `from __feature__ import …` changes its names. */
  hasFeatures: boolean;
  /** Whether the right operand's operator converts the left one, which the stubs do not show. */
  convertsLeftOperand: boolean;
  /** Whether modifiers and keys combine with `+` too, and `Qt.Modifier` with `Qt.KeyboardModifier`. */
  mixesModifiers: boolean;
  /** Whether a method with the slot decorator can be connected only if its object is a QObject. */
  slotsNeedQObject: boolean;
  /** Whether a slot gets an argument that C++ slots may leave out, such as that of `clicked`. */
  passesOptional(slot: SlotShape): boolean;
}

function isAtLeast(version: string, major: number, minor: number): boolean {
  const [first = 0, second = 0] = version.split('.').map(Number);
  return first > major || (first === major && second >= minor);
}

function pyqtTraits(major: number): PortingTraits {
  return {
    wrapperModules: major === 6 ? ['PyQt6.sip'] : major === 5 ? ['PyQt5.sip', 'sip'] : ['sip'],
    wrapperFunctions: {
      isDeleted: { name: 'isdeleted' },
      destroy: { name: 'delete' },
      wrap: { name: 'wrapinstance' },
      address: { name: 'unwrapinstance' },
    },
    forms: { module: 'uic', advice: `Use PyQt${major}.uic.loadUi`, recipes: {}, shared: ['loadUiType'] },
    formCommand: (form, output) => `pyuic${major} ${form} -o ${output}`,
    // PyQt6 has no resource compiler. PySide6's output needs only its import changed.
    resourceCommand: (resources, output) =>
      major === 6
        ? `pyside6-rcc ${resources} | sed s/PySide6/PyQt6/ > ${output}`
        : `pyrcc${major} ${resources} -o ${output}`,
    classInfo: { name: 'pyqtClassInfo', write: (decorator, key, value) => `${decorator}(${key}, ${value})` },
    packageNames: [],
    versionAdvice: 'Use `PYQT_VERSION_STR` or `PYQT_VERSION`, in QtCore',
    namespacedModules: [],
    outdatedNames: {},
    hasFeatures: false,
    convertsLeftOperand: true,
    mixesModifiers: false,
    slotsNeedQObject: true,
    passesOptional: ({ positional, isVariadic }) => positional > 0 || isVariadic,
  };
}

function pysideTraits(generation: number, version: string): PortingTraits {
  const suffix = generation === 1 ? '' : generation;
  return {
    wrapperModules: [`shiboken${suffix}`, `PySide${suffix}.shiboken${suffix}`],
    wrapperFunctions: {
      isDeleted: { name: 'isValid', negated: true },
      destroy: { name: 'delete' },
      wrap: { name: 'wrapInstance' },
      address: { name: 'getCppPointer', first: true },
    },
    forms: {
      module: 'QtUiTools',
      advice: 'Use QUiLoader or loadUiType, in QtUiTools, or compile the form',
      recipes: generation === 6 ? { loadUi: LOAD_UI_RECIPE } : {},
      shared: generation === 1 ? [] : ['loadUiType'],
    },
    formCommand: (form, output) => `pyside${suffix}-uic ${form} -o ${output}`,
    resourceCommand: (resources, output) => `pyside${suffix}-rcc ${resources} -o ${output}`,
    classInfo: { name: 'ClassInfo', write: (decorator, key, value) => `${decorator}({${key}: ${value}})` },
    packageNames: ['__version__', '__version_info__'],
    versionAdvice: "Use the package's `__version__`",
    namespacedModules: generation === 2 ? ['QtCharts', 'QtDataVisualization'] : [],
    outdatedNames: generation === 6 ? { exec_: 'exec' } : {},
    hasFeatures: true,
    convertsLeftOperand: false,
    mixesModifiers: true,
    slotsNeedQObject: false,
    passesOptional: ({ positional, isPartial }) =>
      !isPartial && (positional === 1 || (positional > 1 && isAtLeast(version, 6, 7))),
  };
}

export function portingTraits({ binding, version }: Pick<Column, 'binding' | 'version'>): PortingTraits {
  const generation = Number(binding.at(-1));
  return binding.startsWith('pyqt') ? pyqtTraits(generation) : pysideTraits(generation, version);
}

/** The names under which code asks which binding or which Qt it has. */
export const VERSION_TEST = /qt_?version|qversion|py(?:qt|side)|qt[456]|qt_?(?:api|binding|lib)|__version_info__/i;

/** The comments with which the bindings' compilers begin a file. The group is the file compiled, where they name it. */
export const GENERATED_HEADERS = {
  form: /^#+ +Form (?:implementation )?generated from reading ui file '(.*)'/i,
  resources: /^#+ +Resource object code\b/,
};

/** The one column whose stubs give the numbers of the enum values that Qt 6 dropped. */
export const ENUM_NUMBERS_COLUMN = 'pyside2';
