import type { ClassEntry } from '../../../schema/model.ts';
import { type Content, html, render } from '../../../util/html.ts';
import { semanticsOf } from '../behaviours.ts';
import type { SlotName } from '../frame.ts';
import type { Site } from '../site.ts';
import { summaryOf } from '../summaries.ts';
import { descriptions } from './descriptions.ts';
import { familyOf } from './family.ts';
import { classHeader, nameOf, renderFamily } from './header.ts';
import { importList } from './imports.ts';
import { enumList, inheritedLists } from './lists.ts';
import { type ClassPart, partPath, partsOf } from './member-sections.ts';
import { semanticSections } from './semantic-sections.ts';
import { semanticTable } from './semantic-table.ts';
import { renderTable, tableOf } from './table.ts';
import { renderVerdict } from './verdict.ts';

export interface ClassPage {
  path: string;
  /** Markup, escaped already. */
  slots: Record<SlotName, string>;
}

function semanticPart(site: Site, entry: ClassEntry, part: ClassPart): { link: Content; section: Content } {
  const rows = [...(part.slug ? [] : [undefined]), ...part.rows];
  const sections = semanticSections(rows.flatMap((row) => semanticsOf({ entry, row })));
  if (sections.length === 0) return { link: false, section: false };
  return {
    link: html`<a class="semantic-link" href="#semantic-differences">Semantic differences: <span>${sections.length}</span> ↓</a>`,
    section: [
      html`<h2 id="semantic-differences">Semantic differences</h2>`,
      html`<p class="muted">Where the same code does not do the same thing. A measured expression is shown as it ran. <span class="elsewhere"></span></p>`,
      semanticTable(site, sections),
    ],
  };
}

function pageOf(site: Site, entry: ClassEntry, part: ClassPart, enums: readonly ClassPart[]): ClassPage {
  const isMain = part.slug === undefined;
  const table = tableOf(site, entry, part.rows);
  const semantic = semanticPart(site, entry, part);
  const name = render(nameOf(entry, part));
  const having = site.columns.flatMap(({ id, label }) => (entry.columns[id]?.status === 'present' ? label : []));
  const summary = isMain ? summaryOf(entry.key)?.replaceAll('`', '') : undefined;
  const slots = {
    title: name,
    name,
    description: render(
      `${nameOf(entry, part)} side by side in ${having.join(', ')}. ${summary ?? 'Names, signatures and differences in behaviour.'}`,
    ),
    header: render(classHeader(site, entry, part)),
    verdict: render([
      html`<div class="glance">${importList(table)}${renderVerdict(table, isMain)}</div>`,
      html`<div class="aside">${isMain && renderFamily(site, familyOf(site, entry.key))}${semantic.link}</div>`,
      isMain && descriptions(site, { entry }),
    ]),
    members: render([
      enumList(site, entry, enums),
      renderTable(table),
      semantic.section,
      isMain && inheritedLists(site, entry),
    ]),
  };
  return { path: partPath(site, entry, part), slots };
}

/** A class's page, and one for each enum if it is split. */
export function classPages(site: Site, entry: ClassEntry): ClassPage[] {
  const parts = partsOf(entry);
  return parts.map((part) => pageOf(site, entry, part, part.slug ? [] : parts.slice(1)));
}
