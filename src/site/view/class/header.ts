import { outerKey } from '../../../schema/keys.ts';
import type { ClassEntry } from '../../../schema/model.ts';
import { modulePath } from '../../../schema/urls.ts';
import { type Content, html, withCode } from '../../../util/html.ts';
import type { Site } from '../site.ts';
import { summaryOf } from '../summaries.ts';
import type { Family } from './family.ts';
import type { ClassPart } from './member-sections.ts';

const FOLD_FROM = 7;

export function nameOf(entry: ClassEntry, part: ClassPart): string {
  return part.slug ? `${entry.key}::${part.title}` : entry.key;
}

export function classHeader(site: Site, entry: ClassEntry, part: ClassPart): Content {
  const outer = site.head(part.slug ? entry.key : outerKey(entry.key));
  const kind = part.slug ? 'enum' : entry.kind === 'module' ? 'free functions and constants' : entry.kind;
  const trail = [
    html`<a href="${site.href(entry.module ? modulePath(entry.module) : 'class/')}">${entry.module || 'Classes'}</a> / `,
    outer && html`<a href="${site.link({ entry: outer })}">${outer.key}</a> / `,
    kind,
    html`<a class="json" href="${site.href(site.urls.jsonPath(entry.key))}">JSON</a>`,
  ];
  const summary = part.slug || entry.kind === 'module' ? undefined : summaryOf(entry.key);
  return html`<p class="eyebrow">${trail}</p><h1>${nameOf(entry, part)}</h1>${summary && html`<p class="lede">${withCode(summary)}</p>`}`;
}

/** A key that the site has no page for is shown as text. */
function relatives(site: Site, label: string, keys: readonly string[]): Content {
  const links = keys.map((key) => {
    const entry = site.head(key);
    return entry ? html`<a href="${site.link({ entry })}">${key}</a>` : html`<code>${key}</code>`;
  });
  if (keys.length < FOLD_FROM) return keys.length > 0 && html`<div>${label}${links}</div>`;
  return html`<details><summary>${label} ${keys.length} classes</summary>${links}</details>`;
}

export function renderFamily(site: Site, { ancestors, derived, nested }: Family): Content {
  return html`<div class="family">${relatives(site, 'Inherits', ancestors)}${relatives(site, 'Inherited by', derived)}${relatives(site, 'Holds', nested)}</div>`;
}
