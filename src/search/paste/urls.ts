import { lastName } from '../../util/names.ts';
import type { Mention, Paste } from './mention.ts';

const ADDRESS = /^<?(?:[a-z]+:\/\/[^/\s]*|[\w-]+(?:\.[\w-]+)+(?=\/))(\/[^\s?#>]*)(?:\?[^\s#]*)?(?:#([^>]*))?>?$/;

/** `qtextlayout-formatrange`, `struct.QWidget`, `classQtCore_1_1QSizeF` and `qdir-obsolete` each name a class. */
function classOf(path: string): string {
  const page = path.replace(/\/(?:index\.html)?$/, '').replace(/^.*\/|\.html?$/g, '');
  return page
    .replace(/^(?:struct|enum|fn|trait|type)\.|^class_?(?=[A-Za-z_]*_1_1|Q)/, '')
    .replace(/(?:-(?:obsolete|members|qt3|compat|proxy|index|module))+$/, '')
    .replace(/-|_1_1/g, '.');
}

/** `drawLine-2`, `text-prop`, `method.resize_2a`, `PySide6.QtCore.QSize.scale` and `scale(int,int)` each name a member. */
function memberOf(fragment: string): string {
  return lastName(fragment.replace(/(?:[(-]|%28).*/, ''));
}

/** Reads the address of a page in any binding's docs, on any host. */
export function readUrl(text: string): Paste | undefined {
  const [, path, fragment = ''] = ADDRESS.exec(text) ?? [];
  if (path === undefined) return undefined;
  const [owner, name] = [classOf(path), memberOf(fragment)];
  const ofClass: Mention[] = [{ name: owner }, { name: lastName(owner) }];
  const isMember = name !== '' && !(fragment.includes('.') && name === lastName(owner));
  return { mentions: isMember ? [{ name, owner }, ...ofClass] : ofClass };
}
