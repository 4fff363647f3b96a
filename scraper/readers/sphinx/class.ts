import type { CheerioAPI } from 'cheerio/slim';
import type { Element } from 'domhandler';
import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import { findElements, textOf } from '../html.ts';
import { isFieldList } from './fields.ts';
import { descriptionOf, readCallables, type Scope } from './members.ts';
import { type Declaration, isObject, pathOf, type SphinxObject } from './objects.ts';

/** In later PySide2 and until PySide 6.6, every constructor but the first is a bare paragraph below the class. */
function constructorParagraphs({ body }: SphinxObject, className: string): Declaration[] {
  const isPart = (element: Element): boolean => element.name === 'p' || isObject(element) || isFieldList(element);
  const texts = (body ? findElements(body, isPart) : []).map((part) => (part.name === 'p' ? textOf(part) : ''));
  const isConstructor = (text: string): boolean =>
    /^[\w.]+\(.*\)$/.test(text) && lastName(pathOf({ text })) === lastName(className);
  const end = texts.findIndex((text) => !isConstructor(text));
  return texts.slice(0, end < 0 ? texts.length : end).map((text) => ({ text }));
}

/** Until PySide 6.6 the class directive declares the constructors. Sphinx drops the brackets of one without parameters. */
export function constructorsOf(object: SphinxObject, scope: Scope): ApiMember[] {
  if (scope.binding.startsWith('pyqt') || object.children.length > 0) return [];
  const declarations = [...object.declarations, ...constructorParagraphs(object, scope.className ?? '')];
  const members = readCallables(object, declarations, scope);
  const [first] = members;
  // Later releases also write the directive for a class that has no constructor.
  const isBare = members.length === 1 && first?.params?.length === 0 && !first.doc;
  return isBare && scope.binding !== 'pyside1' ? [] : members;
}

/** PySide draws the bases as a picture, unless it is built without diagrams. */
function basesIn($: CheerioAPI): string[] {
  const texts = $('p')
    .slice(0, 30)
    .toArray()
    .map((paragraph) => textOf(paragraph));
  const list = texts
    .map((text) => /^(?:Inherits from:?|Inherited from:|Bases:) ([\w., ]+)$/.exec(text)?.[1])
    .find(Boolean);
  return list?.replace(/\.$/, '').split(/, ?| and /) ?? [];
}

export function describeClass($: CheerioAPI, own: SphinxObject | undefined, scope: Scope): Partial<ApiClass> {
  const [section] = $('#detailed-description, #description');
  const hasOwnText = scope.binding === 'pyside6' && (own?.children.length ?? 0) > 0;
  const { doc, ...status } = descriptionOf((hasOwnText ? own?.body : section)?.children);
  // The note that dates a class stands between the title and the first section.
  const { doc: _lead, ...dated } = descriptionOf(section?.parent?.children.filter((node) => node !== section));
  const bases = basesIn($);
  return { ...(bases.length > 0 && { bases }), ...(hasOwnText ? status : dated), ...(doc && { doc }) };
}
