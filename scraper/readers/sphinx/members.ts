import { type AnyNode, type Element, isTag } from 'domhandler';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import { addQualifiers } from '../../signatures/labels.ts';
import { parsePythonSignature, pythonMethodKind } from '../../signatures/python.ts';
import { findElements, hasClass, proseOf, textOf } from '../html.ts';
import { statusIn } from '../status.ts';
import { readValueTable } from '../value-tables.ts';
import { isFieldList, readFields } from './fields.ts';
import { type Declaration, isObject, isPermalink, pathOf, type SphinxObject } from './objects.ts';
import type { Subject } from './subject.ts';
import { isSynopsis } from './synopsis.ts';

/** The page's subject, and the place for what could not be read. */
export interface Scope extends Subject {
  /** Whether the binding's enums are Python enums. */
  hasScopedEnums: boolean;
  unparsed: string[];
}

const GENERATED_NOTE = /^(?:Note|Warning)\n\nThis (?:documentation may contain|section contains) snippets.*\n*/gm;

function isValueTable(element: Element): boolean {
  if (element.name !== 'table') return false;
  return /^(?:Constant|Member)$/.test(textOf(findElements(element, ({ name }) => name === 'th')[0]));
}

function isApart(element: Element): boolean {
  return (
    /^h\d$/.test(element.name) || [isFieldList, isPermalink, isSynopsis, isValueTable].some((test) => test(element))
  );
}

/** The text of some nodes up to the first object, without the lists and tables that are read as facts. */
export function descriptionOf(nodes: readonly AnyNode[] | undefined): Pick<ApiMember, 'doc' | 'since' | 'deprecated'> {
  let hasEnded = false;
  const isLeftOut = (element: Element): boolean => {
    hasEnded ||= isObject(element);
    return hasEnded || isApart(element);
  };
  const doc = proseOf(nodes, isLeftOut).replace(GENERATED_NOTE, '').trim();
  return doc ? { ...statusIn(doc), doc: doc.replace(/^(Note|Warning)\n\n/gm, '$1: ') } : {};
}

function endsText(node: AnyNode): boolean {
  return isTag(node) && (isObject(node) || node.name === 'section' || hasClass(node, 'section'));
}

/** Later releases of Shiboken put the text of a function or a property after its directive, not in it. */
function textNodesOf({ list, body }: SphinxObject): AnyNode[] {
  const nodes: AnyNode[] = [...(body?.children ?? [])];
  for (let node = list.next; node && !endsText(node); node = node.next) nodes.push(node);
  return nodes;
}

function anchorOf(declaration: Declaration | undefined): Pick<ApiMember, 'anchor'> {
  // Sphinx numbers a repeated name: `id3`.
  return declaration?.anchor && !/^id\d+$/.test(declaration.anchor) ? { anchor: declaration.anchor } : {};
}

/** One member for each declaration. A text that several share is not split among them by guessing. */
export function readCallables(object: SphinxObject, declarations: readonly Declaration[], scope: Scope): ApiMember[] {
  const { types, result: statedResult } = readFields(object.body);
  const description = declarations.length === 1 ? descriptionOf(textNodesOf(object)) : {};
  return declarations.flatMap((declaration) => {
    const text = declaration.text
      .replace(/^@(?:static|class)method ?/, 'static ')
      .replace(/^(?:final|abstract(?:method)?) /, '');
    const bare = scope.binding.startsWith('pyqt') ? 'types' : 'names';
    const signature = parsePythonSignature(text.includes('(') ? text : `${text}()`, bare);
    if (!signature) scope.unparsed.push(declaration.text);
    if (!signature) return [];
    const name = object.type === 'class' ? '__init__' : signature.name;
    const kind = object.type === 'signal' ? 'signal' : scope.className ? pythonMethodKind(name) : 'function';
    const params = signature.params.map((param) => {
      const type = param.type ?? types.get(param.name ?? '');
      return type ? { ...param, type } : param;
    });
    const result = kind === 'constructor' ? undefined : (signature.result ?? statedResult);
    const member: ApiMember = {
      name,
      kind,
      params,
      ...(result && { result }),
      ...anchorOf(declaration),
      ...description,
    };
    if (signature.isStatic && kind !== 'function') addQualifiers(member, ['static']);
    if (/^abstract(?:method)? /.test(declaration.text)) addQualifiers(member, ['virtual', 'pure']);
    return [member];
  });
}

function readEnum({ body }: SphinxObject, member: ApiMember, scope: Scope): ApiMember[] {
  const type: ApiMember = { ...member, kind: 'enum', ...descriptionOf(body?.children) };
  const base = /^\(inherits (enum\.\w+)\) ?/.exec(type.doc ?? '');
  if (base) Object.assign(type, { implements: base[1], doc: type.doc?.slice(base[0].length) || undefined });
  const tables = body ? findElements(body, isValueTable) : [];
  const values = new Map(
    tables.flatMap((table) => readValueTable(table, type.name)).map((value) => [value.name, value]),
  );
  const members = [type, ...values.values()];
  for (const each of members) {
    if (scope.hasScopedEnums) addQualifiers(each, ['scoped']);
    if (type.anchor) each.anchor = type.anchor;
  }
  return members;
}

function readProperty(object: SphinxObject, member: ApiMember): ApiMember {
  const { doc = '', ...status } = descriptionOf(textNodesOf(object));
  const [text = '', listed] = doc.split(/^Access functions:$/m);
  const accessors = listed?.match(/\b\w+(?=\(\))/g);
  const own = text.trim();
  return { ...member, kind: 'property', ...(accessors && { accessors }), ...status, ...(own && { doc: own }) };
}

function readField(object: SphinxObject, member: ApiMember): ApiMember {
  const field = { ...member, ...descriptionOf(textNodesOf(object)) };
  const [, readOnly, shared] = /^This is a (read-only )?(class )?attribute\./.exec(field.doc ?? '') ?? [];
  if (readOnly) addQualifiers(field, ['readonly']);
  if (shared) addQualifiers(field, ['static']);
  return field;
}

/** Older PySide declares an enum as an attribute, like a field; its table of values or its capital tells it. */
function isEnum({ type, body }: SphinxObject, member: ApiMember): boolean {
  if (type !== 'attribute') return type === 'enum' || type === 'class';
  if (member.result) return false;
  return /^[A-Z]/.test(member.name) || (body !== undefined && findElements(body, isValueTable).length > 0);
}

export function readObject(object: SphinxObject, scope: Scope): ApiMember[] {
  if (/method|function|signal/.test(object.type)) return readCallables(object, object.declarations, scope);
  const [declaration] = object.declarations;
  const name = declaration && lastName(pathOf(declaration));
  // These references give a nested class a page of its own, so one that holds objects is none of their enums.
  if (!name || !/^\w+$/.test(name) || object.children.length > 0) {
    scope.unparsed.push(declaration?.text ?? object.type);
    return [];
  }
  const result = object.type === 'class' ? undefined : /: ?([^=]+)/.exec(declaration.text)?.[1]?.trim();
  const member: ApiMember = { name, kind: 'field', ...(result && { result }), ...anchorOf(declaration) };
  if (isEnum(object, member)) return readEnum(object, member, scope);
  return [object.type === 'property' ? readProperty(object, member) : readField(object, member)];
}
