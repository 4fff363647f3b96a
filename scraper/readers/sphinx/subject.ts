import { posix } from 'node:path';
import type { ColumnId } from '../../../src/schema/columns.ts';
import { lastName } from '../../../src/util/names.ts';
import { pathOf, type SphinxObject } from './objects.ts';

/** What a page documents. */
export interface Subject {
  binding: ColumnId;
  module: string;
  /** Undefined on a module's own page. */
  className?: string;
}

const MODULE = String.raw`(PySide[26]?|PyQt[456])\.(Qt[A-Z3]\w*|Q[A-Za-z]+|phonon)\b`;
const MODULE_PREFIXES = new RegExp(String.raw`^(?:${MODULE}\.)+`);
const QUALIFIED = new RegExp(MODULE);
const MODULE_TARGET = new RegExp(`id="module-${MODULE}`);
const TITLED_MODULE = /^(?:\w+\.)?(Qt[A-Z3]\w*)$/;
const MODULE_PAGE = /_globals$|^GlobalFunctions$|-module$/;

export const BINDING_NAME = /PySide|PyQt|Qt for Python/;

function columnOf(packageName: string): ColumnId {
  return (packageName === 'PySide' ? 'pyside1' : packageName.toLowerCase()) as ColumnId;
}

export function withoutModule(path: string): string {
  return path.replace(MODULE_PREFIXES, '');
}

/** A heading may give only the last name of a nested class; its declarations have the rest. */
function classNamed(heading: string, paths: readonly string[]): string | undefined {
  const short = lastName(heading);
  let best: string | undefined;
  for (const path of paths) {
    const end = `.${path}.`.indexOf(`.${short}.`);
    const name = end < 0 ? undefined : path.slice(0, end + short.length);
    if (name && name.length > (best?.length ?? 0)) best = name;
  }
  return best && best.length < heading.length ? heading : best;
}

/** PyQt names a module's page after the module, and only links tell its package. */
function moduleTitled(heading: string, html: string): string[] | undefined {
  const module = TITLED_MODULE.exec(heading)?.[1];
  const packageName = /\b(PyQt[56])\b/.exec(html)?.[1] ?? /PyQt Documentation v([56])/.exec(html)?.[1];
  return module && packageName ? ['', `PyQt${packageName.slice(-1)}`, module] : undefined;
}

/** Undefined for a guide or any other page that is not about one class or module. */
export function subjectOf(
  heading: string,
  objects: readonly SphinxObject[],
  html: string,
  path: string,
): Subject | undefined {
  const paths = objects.flatMap(({ declarations }) =>
    declarations.flatMap((each) => [each.anchor ?? '', pathOf(each)]),
  );
  const stated = QUALIFIED.exec([heading, ...paths].join(' ')) ?? MODULE_TARGET.exec(html);
  const [, packageName, module] = stated ?? moduleTitled(heading, html) ?? [];
  if (!packageName || !module) return undefined;
  const place = { binding: columnOf(packageName), module: module === 'phonon' ? 'Phonon' : module };
  const stem = posix.parse(path).name;
  if (!stated || MODULE_PAGE.test(stem)) return place;
  const name = withoutModule(heading);
  const className = /^[\w.]+$/.test(name) ? classNamed(name, paths.map(withoutModule)) : undefined;
  if (className) return { ...place, className };
  if (heading === `${packageName}.${module}`) return place;
  return /^\w[\w.]*$/.test(name) && name === stem ? { ...place, className: name } : undefined;
}

/** From the page's title, its breadcrumb or Sphinx's own options, whichever states one. */
export function versionOf(html: string): string | undefined {
  const titled =
    /(?:PySide\d?|PyQt\d?|Qt for Python)(?: Documentation)? v?(\d\.\d+(?:\.\d+)?)(?: Reference Guide| documentation)?\s{0,20}</;
  return (titled.exec(html) ?? /\bVERSION: {1,20}'(\d\.\d+(?:\.\d+)?)/.exec(html))?.[1];
}
