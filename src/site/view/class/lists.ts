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

export function inheritedLists(site: Site, entry: ClassEntry): Content {
  const seen = new Set(entry.members.map(({ name }) => name));
  const lists = lineage(site.head, entry.key).flatMap((base) => {
    if (base.key === entry.key) return [];
    const rows = [...site.outline(base.key).values()].filter(
      ({ name, kind }) => !seen.has(name) && !NOT_INHERITED.test(kind),
    );
    for (const { name } of rows) seen.add(name);
    const links = rows.map((row) => html`<a href="${site.link({ entry: base, row })}">${row.name}</a>`);
    return links.length > 0 ? [linkList(`From ${base.key}`, links)] : [];
  });
  return lists.length > 0 && html`<h2 id="inherited-members">Inherited members</h2>${lists}`;
}
