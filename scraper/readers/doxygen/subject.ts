import type { Document, Element } from 'domhandler';
import type { ApiClass } from '../../../src/schema/snapshot.ts';
import { splitCsharpName } from '../../signatures/csharp.ts';
import { findElements, hasClass, textOf } from '../html.ts';

export type DoxygenLanguage = 'cpp' | 'csharp';

/** What a page is about. */
export interface Subject {
  language: DoxygenLanguage;
  record: ApiClass;
}

export const REFERENCE_TITLE = / (Class|Struct|Union|Interface|Namespace|File)(?: Template)? Reference|>Package /;

function titleOf(document: Document): string {
  const [holder] = findElements(document, (element) => hasClass(element, 'headertitle'));
  const [title] = holder ? [holder] : findElements(document, (element) => element.name === 'h1');
  return textOf(title, (element) => hasClass(element, 'mlabels') || hasClass(element, 'ingroups'));
}

/** A name with a scope shows the language by its separator; else the source files named on the page do. */
function languageOf(fullName: string, html: string): DoxygenLanguage {
  if (fullName.includes('::') || html.includes('#include &lt;')) return 'cpp';
  const isCsharp = fullName.includes('.') || /\.cs<|>interface ?(?:&#160;|&nbsp;|\u00a0)|\[get(?:, set)?\]/.test(html);
  return isCsharp || (/^Qt[A-Z]\w+$|^Qyoto$/.test(fullName) && !html.includes('::')) ? 'csharp' : 'cpp';
}

function csharpRecord(fullName: string, isNamespace: boolean): ApiClass {
  // One of Qt's own namespaces, such as QSsl, is named like a class. Any other stands for a module.
  const isModule = isNamespace && !/(?:^|\.)Q[A-Z]\w*$/.test(fullName);
  const { namespace, name } = isModule ? { namespace: fullName, name: fullName } : splitCsharpName(fullName);
  const module = namespace.split('.').findLast((part) => /^Qt[A-Z3]|^Phonon$/.test(part)) ?? '';
  const record: ApiClass = { name: isModule ? module || name : name, module, members: [] };
  if (isNamespace) record.kind = isModule ? 'module' : 'namespace';
  if (namespace && namespace !== module) record.package = namespace;
  return record;
}

/** Run over Qt's sources, Doxygen leaves qdoc's `\inmodule` command in the text. */
function cppModule(html: string): string {
  return (/\\inmodule (Qt\w+)/.exec(html) ?? /#include &lt;(?:<a [^<>]{0,300}>)?(Qt[A-Z]\w+)\//.exec(html))?.[1] ?? '';
}

/** `QList< T >::iterator` is `QList::iterator`. */
function withoutTemplateArguments(name: string): string {
  let depth = 0;
  return name.replace(/[<>]|[^<>]+/g, (part) => {
    if (part === '<' || part === '>') depth += part === '<' ? 1 : -1;
    return depth === 0 && part !== '>' ? part.trim() : '';
  });
}

export function subjectOf(document: Document, html: string): Subject | undefined {
  const title = titleOf(document).replace(/^Package (?!(?:List|Members|Functions)$)(\S+)$/, '$1 Namespace Reference');
  const match = REFERENCE_TITLE.exec(title);
  const fullName = withoutTemplateArguments(title.slice(0, match?.index ?? 0));
  if (!match || !/^[\w.:/-]+$/.test(fullName)) return undefined;
  const module = cppModule(html);
  if (match[1] === 'File') {
    // Only a header declares API, and free functions need a module to be kept in.
    if (!module || !/\.h(?:pp)?$/.test(fullName)) return undefined;
    return { language: 'cpp', record: { name: module, module, kind: 'module', members: [] } };
  }
  const language =
    match[1] === 'Interface' || /^Qyoto/.test(projectOf(document)) ? 'csharp' : languageOf(fullName, html);
  const isNamespace = match[1] === 'Namespace';
  if (language === 'csharp') return { language, record: csharpRecord(fullName, isNamespace) };
  const record: ApiClass = { name: fullName, module, members: [] };
  return { language, record: isNamespace ? { ...record, kind: 'namespace' } : record };
}

function projectOf(document: Document): string {
  return textOf(findElements(document, (element: Element) => element.attribs.id === 'projectname')[0]);
}

/** The project's version, if the project is Qt or a binding of it. */
export function versionOf(document: Document): string | undefined {
  const text = projectOf(document);
  return /^Q(?:t|yoto)/.test(text) ? /\b\d{1,4}\.\d+(?:\.\d+)?/.exec(text)?.[0] : undefined;
}
