import { TITLE_START } from './identity.ts';

const STYLING = /<\/?(?:span|i|b|code)\b[^<>]{0,200}>| class="(?:memItemLeft|topAlign)[\w ]{0,40}"| bottomAlign(?=")/g;
const CROSS_REFERENCE = /<a href="[^"<>]{0,500}"(?: translate="no")?>([^<]{0,500})<\/a>/g;
const FIRST_SECTION = /<h2\b/;
const FIRST_DESCRIPTION = /<h3 class="f|<h2 id="details"/;

function changeFrom(html: string, start: RegExp, change: (rest: string) => string): string {
  const at = html.search(start);
  return at < 0 ? html : html.slice(0, at) + change(html.slice(at));
}

/** qdoc sets a class's description between two comments, before that of any member. */
function withoutClassDescription(html: string): string {
  const start = html.indexOf('-description -->');
  const end = start < 0 ? -1 : html.indexOf('<!-- @@@', start);
  if (end < 0 || html.slice(start, end).includes('<h3 class="f')) return html;
  return `${html.slice(0, start)}--><h2 id="details"></h2>${html.slice(end)}`;
}

/**
 * Half of a page's elements only colour a word or link it, and are cheaper to take out than to parse.
 * The lead and the summary keep their links, which are read. Markup that this misses is read just the same.
 */
export function thinned(html: string, dropsProse: boolean): string {
  const needed = dropsProse ? withoutClassDescription(html) : html;
  // A sidebar may have sections of its own above the title.
  const plain = changeFrom(needed, TITLE_START, (content) =>
    changeFrom(content, FIRST_SECTION, (rest) => rest.replace(STYLING, '')),
  );
  return changeFrom(plain, FIRST_DESCRIPTION, (rest) => rest.replace(CROSS_REFERENCE, '$1'));
}
