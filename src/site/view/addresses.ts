// The paths of the pages that only the site links to. Those of classes and members are in src/schema/urls.ts.
import type { Column } from '../../schema/model.ts';
import { anchorOf, fragmentOf } from '../../schema/urls.ts';

export function moduleAnchor(module: string): string {
  return anchorOf(module || 'other classes');
}

export function modulePath(module: string): string {
  return `class/${fragmentOf(moduleAnchor(module))}`;
}

export function bindingPath({ id }: Column): string {
  return `binding/${id}/`;
}

export const SECTIONS: readonly { name: string; path: string }[] = [
  { name: 'Classes', path: 'class/' },
  { name: 'Porting', path: 'porting/' },
  { name: 'Behaviour', path: 'behaviour/' },
  { name: 'Bindings', path: 'binding/' },
  { name: 'Guide', path: 'guide/' },
  { name: 'Playground', path: 'playground/' },
];
