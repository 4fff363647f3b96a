// What stands at an address of the released site that the data no longer gives. See build/released.ts.
import { MODEL_FORMAT } from '../../schema/format.ts';
import { outerKey } from '../../schema/keys.ts';
import type { ClassEntry } from '../../schema/model.ts';
import { anchorOf, searchPath } from '../../schema/urls.ts';
import { type Content, html, render } from '../../util/html.ts';
import type { Address, Site } from './site.ts';

const SECTION_ID = /^(?:inherited-members|semantic-differences)$/;

/** `iterator` of `class/iterator/index.html` and of `api/class/iterator.json`. */
function classAt(path: string): string | undefined {
  return /^(?:api\/)?class\/([^/]+?)(?:-\d+)?(?:\/|\.json$)/.exec(path)?.[1]?.replaceAll('.', '::');
}

/** The classes that a former one was merged from: those of its name, in any scope. Else the class that held it. */
function successorsOf(site: Site, key: string): ClassEntry[] {
  const own = site.head(key);
  if (own) return [own];
  const namesakes = site.classes.filter((each) => each.key.endsWith(`::${key}`));
  return namesakes.length > 0 ? namesakes : site.classes.filter((each) => each.key === outerKey(key));
}

function links(site: Site, places: readonly Address[]): Content {
  return places.map(
    (place, index) => html`${index > 0 && ', '}<a href="${site.link(place)}">${(place.row ?? place.entry).key}</a>`,
  );
}

function searchLink(site: Site, query: string): Content {
  return html`<a href="${site.href(searchPath(query))}">Search for it</a>`;
}

/** Made from another page of the site, whose title and content it replaces. */
export function formerPage(site: Site, path: string, other: string): string {
  const key = classAt(path) ?? path;
  const successors = successorsOf(site, key).map((entry) => ({ entry }));
  const onward = successors.length > 0 ? html`See ${links(site, successors)}.` : html`${searchLink(site, key)}.`;
  const content = render(html`<h1>${key}</h1><p class="lede">This page has moved. ${onward}</p>`);
  return other
    .replace(/<title>.*?<\/title>/s, () =>
      render(html`<title>${key} · Qt Rosetta</title><meta name="robots" content="noindex">`),
    )
    .replace(/(<main[^>]*>).*(?=<\/main>)/s, (_, start: string) => start + content);
}

/** A line for each anchor, which shows only to someone who followed a link to it. */
export function formerAnchors(site: Site, path: string, anchors: readonly string[]): string {
  const key = classAt(path);
  const successors = key && anchors.length > 0 ? successorsOf(site, key) : [];
  const lines = anchors.map((anchor) => {
    if (!key || SECTION_ID.test(anchor) || /^behaviour-\d/.test(anchor)) {
      return html`<p class="former" id="${anchor}">This page no longer has the section that you asked for.</p>`;
    }
    const name = anchor.replace(/^behaviour-of-(.*)-\d+$/, '$1');
    const places = successors.flatMap((entry) =>
      [...site.outline(entry.key).values()].flatMap((row) => (anchorOf(row.name) === name ? { entry, row } : [])),
    );
    const onward = places.length > 0 ? html`See ${links(site, places)}` : searchLink(site, name);
    return html`<p class="former" id="${anchor}">What stood here on <code>${name}</code> has moved or was corrected. ${onward}.</p>`;
  });
  return render(lines);
}

/** A class with no members, which names the keys that took its place. */
export function formerClassFile(site: Site, path: string): string {
  const key = classAt(path) ?? path;
  const empty: ClassEntry = { key, kind: 'class', module: '', bases: [], columns: {}, differences: [], members: [] };
  return JSON.stringify({
    format: MODEL_FORMAT,
    ...empty,
    successors: successorsOf(site, key).map((each) => each.key),
  });
}
