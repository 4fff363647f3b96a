// The paths of the pages that only the site links to. Those that search leads to are in src/schema/urls.ts.
import { anchorOf } from '../../schema/urls.ts';

export function moduleAnchor(module: string): string {
  return anchorOf(module || 'other classes');
}

export const MODULES_PATH = 'module/';
export const RELEASES_PATH = 'release/';

/** The site's header links to each, and marks it on the pages under `path` or `also`. */
export const SECTIONS: readonly { name: string; path: string; also?: string }[] = [
  { name: 'Classes', path: 'class/', also: MODULES_PATH },
  { name: 'Porting', path: 'porting/', also: RELEASES_PATH },
  { name: 'Translate', path: 'translate/' },
  { name: 'Behaviour', path: 'behaviour/' },
  { name: 'Bindings', path: 'binding/' },
  { name: 'Guide', path: 'guide/' },
  { name: 'Playground', path: 'playground/' },
];
