import { TITLE_START } from './identity.ts';

const STYLING = /<\/?(?:span|i|b|code)\b[^<>]{0,200}>/g;
/** A summary row whose only markup is the link on its name. */
const PLAIN_ROW =
  /<tr><td class="memItemLeft[\w ]{0,40}">([^<]{0,500})<\/td><td class="memItemRight[\w ]{0,40}"><a( href="[^"<>]{0,500}")(?: translate="no")?>([^<]{0,500})<\/a>([^<]{0,2000})<\/td><\/tr>\n?/g;
/** The same without a link, as a property lists its access functions. */
const UNLINKED_ROW =
  /<tr><td class="memItemLeft[\w ]{0,40}">([^<]{0,500})<\/td><td class="memItemRight[\w ]{0,40}">([^<]{0,2000})<\/td><\/tr>\n?/g;
const CROSS_REFERENCE = /<a href="[^"<>]{0,500}"(?: translate="no")?>([^<]{0,500})<\/a>/g;
/** The marks between two members, but for that of an enum, which names its values. */
const MARKS =
  /<!-- @@@[^<>\n]{0,200} -->\n<!-- \$\$\$[^\n]{0,1000} -->\n(?=<h3 class="fn"[^<>]{0,40} id="(?![^"]{0,200}-enum))/g;
const REPEATED_ANCHOR = /( id="[^"<>]{1,200}">)<a name="[^"<>]{1,200}"><\/a>/g;
const STATES_NO_FACT = /<p>(?:(?:See also|Reimplements:) [^<]{0,2000}|This is an overloaded function\.)<\/p>\n/g;
const FIRST_SECTION = /<h2\b/;
const FIRST_DESCRIPTION = /<h3 class="f|<h2 id="details"/;

function splitAt(html: string, start: RegExp): [before: string, rest: string] {
  const at = html.search(start);
  return at < 0 ? [html, ''] : [html.slice(0, at), html.slice(at)];
}

/** qdoc sets a class's description between two comments, before that of any member. */
function withoutClassDescription(html: string): string {
  const start = html.indexOf('-description -->');
  const end = start < 0 ? -1 : html.indexOf('<!-- @@@', start);
  if (end < 0 || html.slice(start, end).includes('<h3 class="f')) return html;
  return `${html.slice(0, start)}--><h2 id="details"></h2>${html.slice(end)}`;
}

/**
 * Most of a page's elements only colour a word, link it or lay it out, and are cheaper to take out than to parse.
 * The lead and the summary keep their links, which are read. Markup that this misses is read just the same.
 */
export function thinned(html: string, dropsProse: boolean): string {
  const [, content] = splitAt(dropsProse ? withoutClassDescription(html) : html, TITLE_START);
  const [lead, sections] = splitAt(content, FIRST_SECTION);
  const [summary, descriptions] = splitAt(sections.replace(STYLING, ''), FIRST_DESCRIPTION);
  const rows = summary.replace(PLAIN_ROW, '<li class="fn"$2>$1 $3$4</li>');
  const texts = descriptions
    .replace(CROSS_REFERENCE, '$1')
    .replace(UNLINKED_ROW, '<li class="fn">$1 $2</li>')
    .replace(MARKS, '')
    .replace(REPEATED_ANCHOR, '$1');
  // Joining gives one flat string, which the parser reads faster than a sum of three.
  return [lead, rows, dropsProse ? texts.replace(STATES_NO_FACT, '') : texts].join('');
}
