import { lineage } from '../../../model/lineage.ts';
import type { ClassEntry } from '../../../schema/model.ts';
import { type Content, html } from '../../../util/html.ts';
import type { Site } from '../site.ts';
import { type ClassPart, partPath } from './member-sections.ts';

const NOT_INHERITED = /structor$|^enum-value$|^macro$/;

/** The filter looks at each link's text, and at the names in its `data-holds`. */
function linkList(title: string, links: readonly Content[], open = false): Content {
  const start = open ? html`<details class="filtered open" open>` : html`<details class="filtered">`;
  return html`${start}<summary>${title} <span class="count">${links.length}</span></summary><p class="name-list">${links}</p></details>`;
}

export function enumList(site: Site, entry: ClassEntry, enums: readonly ClassPart[]): Content {
  const links = enums.map((part) => {
    const holds = part.rows.map(({ name }) => name).join('|');
    return html`<a href="${site.href(partPath(site, entry, part))}" data-holds="${holds}">${part.title}</a>`;
  });
  return links.length > 0 && linkList('Enums, each on its own page', links, true);
}

const inheritable = new WeakMap<ClassEntry, [name: string, link: Content][]>();

/** Hundreds of pages list QWidget's members, so the links are kept. */
function linksTo(site: Site, base: ClassEntry): [name: string, link: Content][] {
  const links =
    inheritable.get(base) ??
    [...site.outline(base.key).values()]
      .filter(({ kind }) => !NOT_INHERITED.test(kind))
      .map((row) => [row.name, html`<a href="${site.link({ entry: base, row })}">${row.name}</a>`]);
  inheritable.set(base, links);
  return links;
}

export function inheritedLists(site: Site, entry: ClassEntry): Content {
  const seen = new Set(entry.members.map(({ name }) => name));
  const lists = lineage(site.head, entry.key).flatMap((base) => {
    const fresh = base.key === entry.key ? [] : linksTo(site, base).filter(([name]) => !seen.has(name));
    for (const [name] of fresh) seen.add(name);
    return fresh.length > 0
      ? [
          linkList(
            `From ${base.key}`,
            fresh.map(([, link]) => link),
          ),
        ]
      : [];
  });
  return lists.length > 0 && html`<h2 id="inherited-members">Inherited members</h2>${lists}`;
}
