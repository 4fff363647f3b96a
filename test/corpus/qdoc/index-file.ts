import { readFileSync } from 'node:fs';
import { findAll } from 'domutils';
import { parseDocument } from 'htmlparser2';

const isApi = ({ attribs }) => attribs.access !== 'private' && !['internal', 'ignored'].includes(attribs.status);

/** A member is told by the page of its class, its name and its parameter types. */
export function keyOf(page: string, name: string, types?: string[], isConst = false): string {
  const parameters = types ? `(${types.join().replace(/\s/g, '')})${isConst ? 'const' : ''}` : '';
  return `${page.replace(/^.*\/|(?:-obsolete)?\.html.*/g, '')} ${name.replace(/\s/g, '')}${parameters}`;
}

function isInDocumentedScope({ parent }) {
  if (parent.name === 'namespace' && parent.attribs.name === '') return true;
  return isApi(parent) && parent.attribs.documented === 'true' && isInDocumentedScope(parent);
}

function keysOf({ name: tag, attribs: { name, href, const: isConst }, children }) {
  const inner = (wanted) => findAll((child) => child.name === wanted, children).map(({ attribs }) => attribs);
  if (tag === 'enum') return inner('value').map((value) => keyOf(href, `${name}::${value.name}`));
  if (tag === 'property') return [keyOf(href, name)];
  return [
    keyOf(
      href,
      name,
      inner('parameter').map(({ type }) => type),
      isConst === 'true',
    ),
  ];
}

/** Every C++ function, enum value and property in one of qdoc's own `.index` files. */
export function readIndexFile(path: string) {
  const document = parseDocument(readFileSync(path, 'utf8'), { xmlMode: true });
  const nodes = findAll(({ name }) => ['function', 'enum', 'property'].includes(name), document.children);
  return nodes
    .filter(({ attribs }) => attribs.href && !attribs.href.startsWith('qml-') && !attribs.meta?.startsWith('macro'))
    .flatMap((node) => {
      const { attribs, name: tag } = node;
      const hasText = attribs.documented === 'true' || attribs['associated-property'] !== undefined;
      const isDocumented = hasText && isApi(node) && isInDocumentedScope(node);
      // The access functions of an obsolete property are obsolete with it.
      const property =
        attribs['associated-property'] &&
        node.parent.children.find(
          (other) => other.name === 'property' && other.attribs.name === attribs['associated-property'],
        );
      const stated = property?.attribs.status === 'obsolete' ? { ...attribs, status: 'obsolete' } : attribs;
      return keysOf(node).map((key) => ({ key, tag, isDocumented, attribs: stated }));
    });
}
