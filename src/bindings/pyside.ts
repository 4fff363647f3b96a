import type { Binding, Convention } from './binding.ts';
import { docLink } from './links.ts';
import { BUILTIN, pythonFallback } from './python/fallbacks.ts';
import { pythonBinding, sameMinorVersion } from './python/index.ts';

const CONVENTIONS: Convention[] = [
  { text: 'Geometry and colour classes convert to tuples.', example: 'QSizeF::toTuple' },
  { text: 'Keyword arguments take the names in the C++ headers.', example: 'QFileDialog::getOpenFileName' },
];

const SOURCE_HABITS: Pick<Binding, 'unstatedResult' | 'omitsOverrides'> = {
  unstatedResult: 'None',
  omitsOverrides: (owner) => owner.page !== undefined,
};

const withBuiltins: Binding['fallbackFor'] = (name, has) => (name === 'qApp' ? BUILTIN : pythonFallback(name, has));

/** Before PySide6, anchors repeat the module, and free functions have no page. */
function sphinxLinks(root: string, packageName: string, repeats: number): Binding['docUrl'] {
  return (owner, member) => {
    if (!owner.module) return undefined;
    // An enum has an anchor, and its values and its flags type have none.
    const name = member?.enum ?? member?.name;
    const prefix = `${packageName}.${owner.module}.`.repeat(repeats);
    if (owner.kind === 'module') {
      const hasGlobalsPage = repeats === 1 && name !== undefined;
      const page = hasGlobalsPage ? `${owner.module}_globals.html` : 'index.html';
      return docLink(root, [packageName, owner.module, page], hasGlobalsPage ? prefix + name : undefined);
    }
    const anchor = name && `${prefix}${owner.name}.${name}`;
    const page = `${owner.name.split('.').at(-1)}.html`;
    return docLink(root, [packageName, owner.module, page], member?.anchor ?? anchor);
  };
}

export const pyside1: Binding = pythonBinding({
  id: 'pyside1',
  label: 'PySide',
  cppColumn: 'qt4',
  qtVersionOf: () => '4.8',
  conventions: CONVENTIONS,
  ...SOURCE_HABITS,
  docUrl: sphinxLinks('https://pyside.github.io/docs/pyside', 'PySide', 2),
});

export const pyside2: Binding = pythonBinding({
  id: 'pyside2',
  fallbackFor: withBuiltins,
  label: 'PySide2',
  cppColumn: 'qt5',
  qtVersionOf: sameMinorVersion,
  conventions: [...CONVENTIONS, { text: '`exec` is spelled `exec_` alone.', example: 'QApplication::exec' }],
  ...SOURCE_HABITS,
  docUrl: sphinxLinks('https://doc.qt.io/archives/qtforpython-5', 'PySide2', 2),
});

export const pyside6: Binding = pythonBinding({
  forgivesEnumScope: true,
  id: 'pyside6',
  fallbackFor: withBuiltins,
  label: 'PySide6',
  cppColumn: 'qt6',
  qtVersionOf: sameMinorVersion,
  conventions: [
    ...CONVENTIONS,
    { text: "Enums are Python enums, reached with or without the enum's name.", example: 'Qt::AlignLeft' },
    { text: '`snake_case` and `true_property` are opt-in spellings.', example: 'QWidget::setWindowTitle' },
  ],
  ...SOURCE_HABITS,
  docUrl: sphinxLinks('https://doc.qt.io/qtforpython-6', 'PySide6', 1),
});
