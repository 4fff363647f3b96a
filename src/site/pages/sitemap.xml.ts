import type { APIContext } from 'astro';
import { routePath } from '../../model/routes.ts';
import { bindingPath, modulePath, releasePath } from '../../schema/urls.ts';
import { html, render } from '../../util/html.ts';
import { MODULES_PATH, RELEASES_PATH, SECTIONS } from '../view/addresses.ts';
import { overview, site } from '../view/current.ts';
import { modulesOf } from '../view/modules.ts';

export function GET({ site: origin }: APIContext): Response {
  const paths = [
    '',
    ...SECTIONS.map(({ path }) => path),
    ...site.routes.map(routePath),
    ...site.columns.map(bindingPath),
    MODULES_PATH,
    ...modulesOf(site).map(({ name }) => modulePath(name)),
    RELEASES_PATH,
    ...overview.releases.map(({ columnId, release }) => releasePath(columnId, release)),
    ...overview.classPaths,
  ];
  const urls = paths.map((path) => html`<url><loc>${new URL(site.href(path), origin).href}</loc></url>\n`);
  const start = '<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
  return new Response(`${start}\n${render(urls)}</urlset>\n`);
}
