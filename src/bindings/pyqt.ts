import type { Binding, Convention } from './binding.ts';
import { docLink } from './links.ts';
import { pythonBinding, sameMinorVersion } from './python/index.ts';

const DOCS = 'https://www.riverbankcomputing.com/static/Docs';

const CONVENTIONS: Convention[] = [
  { text: "The binding's own additions have `pyqt` or `Py` in their names.", example: 'QDate::toPython' },
  { text: "Keyword arguments have names of PyQt's own choosing.", example: 'QFileDialog::getOpenFileName' },
];

function pageOf(className: string): string {
  return `${className.toLowerCase().replaceAll('.', '-')}.html`;
}

/** PyQt's own types have no page in its class reference. The guide's chapters describe them. */
function guideLink(packageName: string, name: string, signalsPage = 'signals_slots.html'): string | undefined {
  const anchor = `${packageName}.QtCore.${name}`;
  if (name === 'pyqtBoundSignal') return docLink(DOCS, [packageName, signalsPage]);
  if (name === 'pyqtProperty') return docLink(DOCS, [packageName, 'qt_properties.html'], anchor);
  return /^pyqt(?:Signal|Slot)$/.test(name) ? docLink(DOCS, [packageName, signalsPage], anchor) : undefined;
}

function apiLinks(packageName: string): Binding['docUrl'] {
  return (owner, member) => {
    const inGuide = guideLink(packageName, owner.name);
    if (inGuide) return inGuide;
    if (owner.name === 'pyqtClassInfo')
      return docLink(DOCS, [packageName, 'api', 'qtcore', 'qtcore-module.html'], owner.name);
    if (!owner.module) return undefined;
    const page = pageOf(owner.kind === 'module' ? `${owner.module}-module` : owner.name);
    const anchor = member?.kind === 'enum-value' ? member.enum : member?.name;
    return docLink(DOCS, [packageName, 'api', owner.module.toLowerCase(), page], anchor);
  };
}

export const pyqt4: Binding = pythonBinding({
  id: 'pyqt4',
  label: 'PyQt4',
  cppColumn: 'qt4',
  qtVersionOf: () => '4.8',
  conventions: CONVENTIONS,
  docUrl: (owner, member) =>
    guideLink('PyQt4', owner.name, 'new_style_signals_slots.html') ??
    docLink(DOCS, ['PyQt4', pageOf(owner.name)], member?.anchor),
});

export const pyqt5: Binding = pythonBinding({
  id: 'pyqt5',
  label: 'PyQt5',
  cppColumn: 'qt5',
  qtVersionOf: sameMinorVersion,
  conventions: [...CONVENTIONS, { text: 'Both `exec` and `exec_` exist.', example: 'QApplication::exec' }],
  docUrl: apiLinks('PyQt5'),
});

export const pyqt6: Binding = pythonBinding({
  id: 'pyqt6',
  label: 'PyQt6',
  cppColumn: 'qt6',
  qtVersionOf: sameMinorVersion,
  conventions: [
    ...CONVENTIONS,
    { text: "Enum values are reached only through their enum's name.", example: 'Qt::AlignLeft' },
    { text: 'Most of what Qt 6 deprecates is left out.', example: 'QMouseEvent::globalPos' },
  ],
  docUrl: apiLinks('PyQt6'),
});
