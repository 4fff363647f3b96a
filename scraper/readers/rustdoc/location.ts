import type { ApiClass } from '../../../src/schema/snapshot.ts';
import { moduleNamed } from '../modules.ts';

/** Where an item is: `['qt_core', 'q_event']`, and `struct`, `Type`. For a module, the path includes its name. */
export interface Location {
  path: string[];
  kind: string;
  name: string;
}

export type Holder = Pick<ApiClass, 'name' | 'module' | 'kind'>;

const TITLE = /<title>([\w:]{1,500})(?: in ([\w:]{1,500}))? - Rust<\/title>/;
const BODY = /<body class=["']rustdoc (\w+)/;

/** From the title, which was `qt_core::QRect` in 2020 and is `QRect in qt_core` now. */
export function locationOf(html: string): Location | undefined {
  const [, item, parent] = TITLE.exec(html) ?? [];
  const kind = BODY.exec(html)?.[1];
  if (!item || !kind) return undefined;
  const segments = (parent ? `${parent}::${item}` : item).split('::').filter((segment) => segment !== '');
  const name = segments.at(-1);
  const path = kind === 'mod' ? segments : segments.slice(0, -1);
  return name && path.length > 0 ? { path, kind, name } : undefined;
}

export function pageOf({ path, kind, name }: Location): string {
  return [...path, kind === 'mod' ? 'index.html' : `${kind}.${name}.html`].join('/');
}

export function moduleOf({ path }: Location): string {
  const crate = path[0] ?? '';
  return crate.startsWith('qt_') ? moduleNamed(crate.slice(3)) : crate;
}

/** The module in which ritual puts a class's nested types, folded as `foldedModule` folds. */
export function foldedModule(name: string): string {
  return name.replaceAll('_', '').toLowerCase();
}

/**
 * The record that holds an item. A class's nested types are in a Rust module named after it, and `fullScope`,
 * where the docs give it, restores the capitals. `Qt`'s own enums are at the crate's root.
 */
export function holderOf(location: Location, fullScope: string[]): Holder {
  const module = moduleOf(location);
  // A crate stands for the namespace of its module's name: `Qt3DCore::QEntity` is `qt_3d_core::QEntity`.
  const cppScope = fullScope[0] === module ? fullScope.slice(1) : fullScope;
  const modules = location.path.slice(1).filter((segment) => segment !== 'ops');
  const names = modules.map((segment, index) => {
    const cppName = cppScope[index] ?? '';
    return /^[A-Z]/.test(cppName) && foldedModule(cppName) === foldedModule(segment) ? cppName : pascalCase(segment);
  });
  const name = names.length > 0 ? names.join('::') : cppScope.join('::');
  if (name === '') return { name: module, module, kind: 'module' };
  return name === 'Qt' ? { name, module, kind: 'namespace' } : { name, module };
}

function pascalCase(snake: string): string {
  return snake
    .split('_')
    .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
    .join('');
}
