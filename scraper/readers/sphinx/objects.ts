import { type AnyNode, type Element, isTag } from 'domhandler';
import { childElements, findAmong, hasClass, textOf } from '../html.ts';

const OBJECT_TYPES = [
  'class',
  'exception',
  'enum',
  'method',
  'staticmethod',
  'classmethod',
  'function',
  'signal',
  'property',
  'attribute',
  'data',
] as const;

export interface Declaration {
  text: string;
  anchor?: string;
}

/** What one directive, such as `py:method`, made: a `dl` with a `dt` for each declaration and one `dd`. */
export interface SphinxObject {
  type: (typeof OBJECT_TYPES)[number];
  declarations: Declaration[];
  list: Element;
  body: Element | undefined;
  children: SphinxObject[];
}

const TYPE_OF_SECTION: ReadonlyMap<string, SphinxObject['type']> = new Map([
  ['enums', 'enum'],
  ['attributes', 'attribute'],
  ['methods', 'method'],
  ['functions', 'function'],
  ['signals', 'signal'],
]);

/** Since Sphinx 4, the lists of PyQt's own `sip` domain have no class, and only their section tells what they are. */
function typeOf(element: Element): SphinxObject['type'] | undefined {
  if (element.name !== 'dl') return undefined;
  const stated = OBJECT_TYPES.find((type) => hasClass(element, type));
  if (stated || !element.children.some((term) => hasClass(term, 'sip-declaration'))) return stated;
  const section = element.parent && isTag(element.parent) ? element.parent.attribs.id : undefined;
  return TYPE_OF_SECTION.get(section ?? '') ?? 'class';
}

export function isObject(element: Element): boolean {
  return typeOf(element) !== undefined;
}

/** The sign that themes put after a heading or a declaration, and links to source code. */
export function isPermalink(element: Element): boolean {
  return hasClass(element, 'headerlink') || hasClass(element, 'viewcode-link');
}

/** PySide6 tells a property from the getter of the same name by a blank letter after it. */
function withoutFiller(text: string): string {
  return text.replaceAll('\u115f', '');
}

/** The outermost objects among and inside some nodes, each with those inside it. */
export function objectsIn(nodes: readonly AnyNode[]): SphinxObject[] {
  return findAmong(nodes, isObject).map((list) => {
    const [body] = childElements(list, 'dd');
    const declarations = childElements(list, 'dt').map((term) => ({
      text: withoutFiller(textOf(term, isPermalink)),
      anchor: term.attribs.id,
    }));
    return { type: typeOf(list) ?? 'data', declarations, list, body, children: objectsIn(body?.children ?? []) };
  });
}

/** The dotted name in a declaration: what follows its leading words and precedes its parameters or type. */
export function pathOf({ text }: Declaration): string {
  const end = text.search(/[(:=]/);
  const head = (end < 0 ? text : text.slice(0, end)).trim();
  return head.slice(head.lastIndexOf(' ') + 1);
}
