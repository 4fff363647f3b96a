import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { routePath, routesOf, routeTitle } from '../model/routes.ts';
import type { Column } from '../schema/model.ts';
import { bindingPath, modulePath, releasePath } from '../schema/urls.ts';
import { packagePath } from '../store/package.ts';
import { wordsOf } from './fold.ts';
import type { TopicPage } from './search-index.ts';

/** Loaded on use: `lookup` imports this file but reads no guide, and the parser is 70 files. */
function parseYaml(text: string): unknown {
  const { parse } = createRequire(packagePath('package.json'))('yaml') as typeof import('yaml');
  return parse(text);
}

const RELEASE_WORDS = ['new', 'changed', 'changes', 'changelog', 'release', 'notes'];

function guides(): TopicPage[] {
  return readdirSync(packagePath('content/guides'))
    .sort()
    .map((file) => {
      const [, frontMatter = ''] = readFileSync(packagePath('content/guides', file), 'utf8').split('---');
      const { id, title, keywords = [] } = parseYaml(frontMatter) as { id: string; title: string; keywords?: string[] };
      return {
        path: `guide/#${id}`,
        title,
        kind: 'guide',
        words: [...wordsOf(title), ...keywords, 'guide'],
        bindings: [],
      };
    });
}

function pagesOf(column: Column): TopicPage[] {
  const { id, binding, label, releases = [] } = column;
  // The oldest release has none before it to differ from.
  const changes = releases.slice(1).map((release): TopicPage => {
    const [path, title] = [releasePath(id, release), `What changed in ${label} ${release}`];
    return { path, title, kind: 'release', words: [release, ...RELEASE_WORDS], bindings: [binding] };
  });
  const words = ['binding', 'coverage', 'conventions'];
  return [
    { path: bindingPath(column), title: label, kind: 'binding', words, bindings: [binding] },
    ...changes.reverse(),
  ];
}

/** The pages of a site with these columns and modules that are about no single class. */
export function topicPages(columns: readonly Column[], modules: readonly string[]): TopicPage[] {
  const routes = routesOf(columns).map((route): TopicPage => {
    const bindings = [route.from.binding, route.to.binding];
    return { path: routePath(route), title: routeTitle(route), kind: 'porting', words: ['changes', 'guide'], bindings };
  });
  const ofModules = modules.map((module): TopicPage => {
    const words = [module.toLowerCase(), module.replace(/^Qt/, '').toLowerCase(), 'module'];
    return { path: modulePath(module), title: module, kind: 'module', words, bindings: [] };
  });
  return [...routes, ...guides(), ...columns.flatMap(pagesOf), ...ofModules];
}
