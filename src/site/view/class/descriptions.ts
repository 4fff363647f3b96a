import { proseDiff, sameProse } from '../../../model/semantics/documented/prose-diff.ts';
import type { Column } from '../../../schema/model.ts';
import { unique } from '../../../util/collections.ts';
import { type Content, html } from '../../../util/html.ts';
import type { Place, Site } from '../site.ts';

/** One upstream text, and the columns that say the same. */
interface Description {
  text: string;
  columns: Column[];
}

function textOf({ entry, row }: Place, { id }: Column): string {
  if (!row) return entry.columns[id]?.doc ?? '';
  return unique(row.columns[id]?.forms.flatMap(({ member }) => member.doc ?? []) ?? []).join('\n\n');
}

function distinctDescriptions(site: Site, place: Place): Description[] {
  const found: Description[] = [];
  for (const column of site.columns) {
    const text = textOf(place, column);
    if (!text) continue;
    const same = found.find((other) => sameProse(other.text, text));
    if (same) same.columns.push(column);
    else found.push({ text, columns: [column] });
  }
  return found;
}

function changesFrom(first: Description, { text }: Description): Content {
  const words = proseDiff(first.text, text).map((part) => {
    if (part.change === 'same') return part.text;
    return part.change === 'added' ? html`<ins>${part.text}</ins>` : html`<del>${part.text}</del>`;
  });
  return html`<p><b>Against ${first.columns[0]?.label}:</b> ${words}</p>`;
}

/** The upstream texts of a class or member, which only snapshots made with `--prose` hold. */
export function descriptions(site: Site, place: Place): Content[] {
  // Such a snapshot always says whose texts they are.
  if (!site.columns.some(({ attribution }) => attribution)) return [];
  const found = distinctDescriptions(site, place);
  const [first] = found;
  if (!first) return [];
  const quotes = found.map((description) => {
    const { text, columns } = description;
    const credit = columns[0]?.attribution ?? `From the docs of ${columns[0]?.label}`;
    const caption = html`<figcaption>${columns.map(({ label }) => label).join(', ')}</figcaption>`;
    const changes = description !== first && changesFrom(first, description);
    return html`<figure>${caption}<blockquote>${text}</blockquote>${changes}<cite>${credit}</cite></figure>`;
  });
  const summary = found.length > 1 ? `${found.length} descriptions that differ` : 'Description';
  return [html`<details class="descriptions"><summary>${summary}</summary>${quotes}</details>`];
}
