import { isNewer } from '../util/order.ts';
import type { Binding } from './binding.ts';
import { javaBinding, javadocLink } from './java/index.ts';

/** Core, Gui and Widgets are one Java module, and each further Qt module is another. */
function javaModule(module: string): string {
  const name = /^Qt(?!(?:Core|Gui|Widgets)$)(\w+)$/.exec(module)?.[1]?.toLowerCase();
  return name ? `qtjambi.${name.replace(/^3d/, 'qt3d')}` : 'qtjambi';
}

/** Each release has its own docs: by the full version at first, and by the minor one from 6.8. */
function docsFolder(version: string): string {
  const minor = /^\d+\.\d+/.exec(version)?.[0];
  if (!minor) return 'latest';
  return isNewer(minor, '6.7') ? minor : (/^[\d.]+/.exec(version)?.[0] ?? minor);
}

export const jambi6: Binding = javaBinding({
  id: 'jambi6',
  label: 'QtJambi 6',
  cppColumn: 'qt6',
  qtVersionOf: (version) => /^\d+\.\d+/.exec(version)?.[0] ?? 'unknown',
  packageOf: (module) => `io.qt.${module.replace(/^Qt/, '').toLowerCase()}`,
  conventions: [
    { text: '`plus`, `minus`, `times` and `div` leave the receiver alone.', example: 'QSizeF::operator+' },
    { text: '`equals`, `compareTo` and `assign` are `==`, `<` and `=`.', example: 'QUrl::operator<' },
    { text: 'Signals are fields.', example: 'QAbstractButton::clicked' },
    { text: 'Default arguments become further overloads.', example: 'QWidget::grab' },
    { text: 'Each getter has a `get` alias for Kotlin.', example: 'QWidget::windowTitle' },
    { text: 'Enums are Java enums, and flags types are classes.', example: 'Qt::AlignLeft' },
    { text: 'A public field is a getter and a setter.', example: 'QStyleOptionButton::icon' },
  ],
  docUrl: (owner, member, version) =>
    javadocLink(`https://doc.qtjambi.io/${docsFolder(version)}/${javaModule(owner.module)}`, owner, member),
});
