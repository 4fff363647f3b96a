import { createRequire } from 'node:module';
import type { CheerioAPI } from 'cheerio/slim';
import { type AnyNode, type Document, type Element, isTag, isText, type ParentNode } from 'domhandler';
import { Parser, type ParserOptions } from 'htmlparser2';
import { TreeBuilder } from './tree.ts';

/** The bare tree, for readers that walk it. Its depth is bounded, so recursion over it is safe. */
export function parseHtml(html: string, options: ParserOptions = {}): Document {
  const builder = new TreeBuilder();
  new Parser(builder, options).end(html);
  return builder.root;
}

/** The same tree behind cheerio's selectors. It gets a single top element, since a search is quadratic in their number. */
export function loadHtml(html: string): CheerioAPI {
  const builder = new TreeBuilder();
  builder.onopentag('main', {});
  new Parser(builder).end(html);
  // Loaded on demand, in each thread: only one reader uses it.
  const { load }: typeof import('cheerio/slim') = createRequire(import.meta.url)('cheerio/slim');
  return load(builder.root);
}

/** Whether a page has its end. If not, the row or paragraph that the cut fell in is dropped, so it is never misread. */
export function wholeBlocks(html: string): { html: string; isWhole: boolean } {
  const end = /<\/(?:body|html)\s*>/i;
  if (end.test(html.slice(-200)) || end.test(html)) return { html, isWhole: true };
  const ends = ['</tr>', '</li>', '</p>', '</h1>', '</h3>'].map((tag) => html.lastIndexOf(tag));
  return { html: html.slice(0, Math.max(0, ...ends)), isWhole: false };
}

/** Folds every run of white space, non-breaking spaces included, and drops invisible characters. */
export function normaliseSpace(text: string): string {
  if (!/[^!-~ ]| {2}/.test(text)) return text.trim();
  return text
    .replace(/[\u00ad\u200b\u2060]/g, '')
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim();
}

export function hasClass(node: AnyNode, name: string): boolean {
  const classes = isTag(node) ? node.attribs.class : undefined;
  return classes?.includes(name) === true && (classes === name || classes.split(/\s+/).includes(name));
}

export function childElements(parent: ParentNode, name?: string): Element[] {
  return parent.children.filter((node): node is Element => isTag(node) && (name === undefined || node.name === name));
}

/** Matching descendants in document order. It does not look inside a match. */
export function findElements(parent: ParentNode, matches: (element: Element) => boolean): Element[] {
  const found: Element[] = [];
  const visit = (node: AnyNode): void => {
    if (!isTag(node)) return;
    if (matches(node)) found.push(node);
    else node.children.forEach(visit);
  };
  parent.children.forEach(visit);
  return found;
}

/** The elements that match among some siblings and inside them. */
export function findAmong(nodes: readonly AnyNode[], matches: (element: Element) => boolean): Element[] {
  return nodes.filter(isTag).flatMap((node) => (matches(node) ? [node] : findElements(node, matches)));
}

type Nodes = AnyNode | readonly AnyNode[] | null | undefined;
type Skip = (element: Element) => boolean;

const UNSEEN = new Set(['script', 'style', 'template', 'noscript']);
const BLOCKS = new Set('p div section blockquote ul ol li dl dt dd table tr h1 h2 h3 h4 h5 h6 hr details'.split(' '));

function listOf(nodes: Nodes): readonly AnyNode[] {
  if (!nodes) return [];
  return 'length' in nodes ? nodes : [nodes];
}

function rawText(nodes: readonly AnyNode[], skip?: Skip): string {
  let text = '';
  for (const node of nodes) {
    if (isText(node)) text += node.data;
    else if (!isTag(node) || UNSEEN.has(node.name) || skip?.(node)) continue;
    else text += node.name === 'br' ? '\n' : rawText(node.children, skip);
  }
  return text;
}

/** The visible text on one line, without the elements that `skip` picks. */
export function textOf(nodes: Nodes, skip?: Skip): string {
  return normaliseSpace(rawText(listOf(nodes), skip));
}

/** Doxygen sets code as a `div.fragment` with a `div` for each line. */
function codeOf(block: Element, skip?: Skip): string {
  const lines = childElements(block, 'div').map((line) => rawText(line.children, skip));
  const code = lines.length > 0 ? lines.join('\n') : rawText(block.children, skip);
  return code
    .split('\n')
    .map((line) => line.replaceAll('\u00a0', ' ').trimEnd())
    .filter((line) => line !== '')
    .join('\n');
}

/** A description as plain text: paragraphs a blank line apart, and code between lines of three backticks. */
export function proseOf(nodes: Nodes, skip?: Skip): string {
  const paragraphs: string[] = [];
  let pending = '';
  const endParagraph = (): void => {
    const text = pending && normaliseSpace(pending);
    if (text) paragraphs.push(text);
    pending = '';
  };
  const visit = (node: AnyNode): void => {
    if (isText(node)) pending += node.data;
    if (!isTag(node) || UNSEEN.has(node.name) || skip?.(node)) return;
    if (node.name === 'pre' || hasClass(node, 'fragment')) {
      endParagraph();
      const code = codeOf(node, skip);
      if (code) paragraphs.push(`\`\`\`\n${code}\n\`\`\``);
      return;
    }
    const isBlock = BLOCKS.has(node.name);
    if (isBlock) endParagraph();
    node.children.forEach(visit);
    if (isBlock) endParagraph();
    else if (node.name === 'br' || node.name === 'td' || node.name === 'th') pending += ' ';
  };
  listOf(nodes).forEach(visit);
  endParagraph();
  return paragraphs.join('\n\n');
}
