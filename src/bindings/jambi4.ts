import type { Binding } from './binding.ts';
import { javaBinding, javadocLink } from './java/index.ts';

export const jambi4: Binding = javaBinding({
  id: 'jambi4',
  label: 'Qt Jambi 4',
  cppColumn: 'qt4',
  // Its last release by Nokia, and the docs that are still published.
  qtVersionOf: (version) => /^4\.\d+/.exec(version)?.[0] ?? '4.5',
  packageOf: (module) => `com.trolltech.qt.${module.replace(/^Qt/, '').toLowerCase()}`,
  connectsBySignature: true,
  conventions: [],
  docUrl: (owner, member) => javadocLink('https://doc.qt.io/archives/qtjambi-4.5.2_01', owner, member),
});
