import type { AnyNode, Element } from 'domhandler';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { childElements, findAmong, findElements, hasClass, textOf } from '../html.ts';
import { nestedTypeIn, readDeclaration, type Scope } from './declarations.ts';
import type { Section } from './outline.ts';

export interface Summary {
  members: ApiMember[];
  /** The page that each member's row links to. */
  links: Map<ApiMember, string>;
  /** The values that an enum's row names; a long list is shortened to its ends. */
  enumValues: Map<ApiMember, string[]>;
  /** Classes and namespaces inside this one, which have pages of their own. */
  nested: string[];
}

const SUMMARY_SECTION =
  /^(?:(?:static-|reimplemented-)?(?:public|protected|private)-\w+|properties|signals|related-non-members|macros|types|functions|variables|classes|namespaces)$/;
/** A count of inherited members, or the labels of a group that has no name. */
const NO_DECLARATION = /^(?:$|\d+ [a-z ]+ inherited from |\([^()]*\)$)/;

function isRow(element: Element): boolean {
  if (element.name === 'li') return hasClass(element, 'fn');
  return element.name === 'tr' && element.children.some((cell) => hasClass(cell, 'memItemRight'));
}

function rowText(row: Element): string {
  if (row.name === 'li') return textOf(row);
  const cells = childElements(row).map((cell) => textOf(cell));
  return cells.join(' ').trim();
}

export interface Row {
  text: string;
  /** The two halves of the link to its description. */
  link?: string;
  anchor?: string;
}

function readRow(row: Element): Row {
  // A thinned row carries its link itself.
  const href = row.attribs.href ?? findElements(row, (element) => element.name === 'a')[0]?.attribs.href;
  const [link, anchor] = href?.split('#') ?? [];
  return { text: rowText(row), link, anchor };
}

/** The declarations in summary tables and lists; a property's access functions are set the same way. */
export function rowsOf(nodes: readonly AnyNode[]): Row[] {
  return findAmong(nodes, isRow)
    .map(readRow)
    .filter((row) => !NO_DECLARATION.test(row.text));
}

function valuesIn(text: string): string[] {
  const start = text.indexOf('{');
  return start < 0 ? [] : (text.slice(start).match(/[A-Za-z_]\w*/g) ?? []);
}

export function readSummary(sections: readonly Section[], scope: Scope): Summary {
  const summary: Summary = { members: [], links: new Map(), enumValues: new Map(), nested: [] };
  for (const section of sections) {
    if (!SUMMARY_SECTION.test(section.id)) continue;
    for (const { text, link, anchor } of rowsOf(section.body)) {
      const nested = nestedTypeIn(text);
      if (nested) summary.nested.push(nested);
      const member = nested ? undefined : readDeclaration(text, section.id, anchor, scope);
      if (!member) continue;
      summary.members.push(member);
      if (link) summary.links.set(member, link);
      if (member.kind === 'enum') summary.enumValues.set(member, valuesIn(text));
    }
  }
  return summary;
}
