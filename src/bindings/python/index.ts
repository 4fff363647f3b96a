import type { Binding, Convention } from '../binding.ts';
import { declarePython } from './declare.ts';
import { pythonFallback } from './fallbacks.ts';
import { decoratorClassKey, pythonCannotShow, pythonClaims, pythonClassKey } from './naming.ts';
import { neutralPythonType } from './types.ts';

const CONVENTIONS: Convention[] = [
  { text: 'Classes and methods keep their C++ names.', example: 'QSizeF::boundedTo' },
  { text: 'Operators are special methods.', example: 'QSizeF::operator/=' },
  { text: 'A name that Python reserves gains an underscore.', example: 'QWidget::raise' },
  { text: 'Out-parameters come back in a tuple.', example: 'QRect::getCoords' },
  { text: 'Functions that return a reference to a number are dropped.', example: 'QSizeF::rwidth' },
];

type Particulars = Pick<
  Binding,
  | 'id'
  | 'label'
  | 'cppColumn'
  | 'qtVersionOf'
  | 'conventions'
  | 'docUrl'
  | 'unstatedResult'
  | 'omitsOverrides'
  | 'forgivesEnumScope'
  | 'fallbackFor'
>;

export function pythonBinding(particulars: Particulars): Binding {
  return {
    language: 'python',
    separator: '.',
    packageOf: (module) => `${particulars.label}.${module}`,
    classKey: pythonClassKey,
    functionAsClass: decoratorClassKey,
    claims: pythonClaims,
    cannotShow: pythonCannotShow,
    fallbackFor: pythonFallback,
    neutralType: (type) => neutralPythonType(type),
    declare: (member, owner) => declarePython(member, owner.name),
    ...particulars,
    conventions: [...CONVENTIONS, ...particulars.conventions],
  };
}

/** From Qt 5 on, a Python binding's major and minor version are those of the Qt that it wraps. */
export function sameMinorVersion(version: string): string {
  return /^\d+\.\d+/.exec(version)?.[0] ?? 'unknown';
}
