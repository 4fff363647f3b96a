import type { Binding } from './binding.ts';
import { javaBinding, javadocLink } from './java/index.ts';
import { regroupJambi4 } from './java/records.ts';

const DOCS = 'https://doc.qt.io/archives/qtjambi-4.5.2_01';
/** Wrapped by the community's releases, after those docs. */
const LATER_MODULE = /^Qt(?:DBus|Declarative|Help|Script|ScriptTools|Test)$/;

export const jambi4: Binding = javaBinding({
  id: 'jambi4',
  label: 'Qt Jambi 4',
  cppColumn: 'qt4',
  // Its last release by Nokia, and the docs that are still published.
  qtVersionOf: (version) => /^4\.\d+/.exec(version)?.[0] ?? '4.5',
  packageOf: (module) => `com.trolltech.qt.${module.replace(/^Qt/, '').toLowerCase()}`,
  connectsBySignature: true,
  conventions: [
    { text: 'Signals are fields, with one for each overload.', example: 'QComboBox::activated' },
    { text: 'A class that C++ uses as a second base also has an interface.', example: 'QPaintDevice::width' },
    { text: 'An enum that programs extend is a class of `int` constants.', example: 'Qt::DisplayRole' },
    { text: 'Some operators are spelled out, as in `operator_add_assign`.', example: 'QVector3D::operator+=' },
  ],
  regroup: regroupJambi4,
  docUrl: (owner, member) => (LATER_MODULE.test(owner.module) ? undefined : javadocLink(DOCS, owner, member)),
});
