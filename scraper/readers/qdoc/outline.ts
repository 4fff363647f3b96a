import { type AnyNode, type Document, type Element, isComment } from 'domhandler';
import { findElements, hasClass, textOf } from '../html.ts';

export interface Section {
  /** In the form of qdoc's ids, which translated pages keep: `static-public-members`. */
  id: string;
  body: AnyNode[];
  entries: Entry[];
}

/** The description of a member, or of several that share one. */
export interface Entry {
  headings: Element[];
  body: AnyNode[];
}

export interface Outline {
  /** What stands between the title and the first section. */
  lead: AnyNode[];
  sections: Section[];
}

function isMemberHeading(element: Element): boolean {
  return element.name === 'h3' && (hasClass(element, 'fn') || hasClass(element, 'flags'));
}

function isHeading(element: Element): boolean {
  return element.name === 'h1' || element.name === 'h2' || isMemberHeading(element);
}

/** The headings and every element around one: each of them ends the text before it. */
function boundariesOf(headings: readonly Element[]): Set<AnyNode> {
  const boundaries = new Set<AnyNode>();
  for (const heading of headings) {
    for (let node: AnyNode | null = heading; node && !boundaries.has(node); node = node.parent) boundaries.add(node);
  }
  return boundaries;
}

function bodyAfter(start: AnyNode, boundaries: ReadonlySet<AnyNode>, stopAtEndMark: boolean): AnyNode[] {
  const body: AnyNode[] = [];
  for (let node = start.next; node && !boundaries.has(node); node = node.next) {
    if (stopAtEndMark && isComment(node) && node.data.startsWith(' @@@')) break;
    body.push(node);
  }
  return body;
}

function sectionId(heading: Element): string {
  return heading.attribs.id ?? textOf(heading).toLowerCase().replaceAll(' ', '-');
}

/** Cuts a page at its headings. Templates differ in how they wrap these, so only their order is relied on. */
export function outlineOf(document: Document): Outline {
  const all = findElements(document, isHeading);
  const start = all.findIndex((heading) => heading.name === 'h1' && hasClass(heading, 'title'));
  const [title, ...headings] = all.slice(Math.max(start, 0));
  const boundaries = boundariesOf(all);
  const sections: Section[] = [{ id: '', body: [], entries: [] }];
  let lastHolder: AnyNode | undefined;
  for (const heading of headings) {
    if (!isMemberHeading(heading)) {
      sections.push({ id: sectionId(heading), body: bodyAfter(heading, boundaries, false), entries: [] });
      continue;
    }
    const entries = sections.at(-1)?.entries;
    const holder = heading.parent && hasClass(heading.parent, 'fngroup') ? heading.parent : heading;
    if (holder === lastHolder) entries?.at(-1)?.headings.push(heading);
    else entries?.push({ headings: [heading], body: bodyAfter(holder, boundaries, true) });
    lastHolder = holder;
  }
  return { lead: title ? bodyAfter(title, boundaries, false) : [], sections };
}
