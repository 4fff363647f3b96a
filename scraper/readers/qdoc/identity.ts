import { normaliseSpace, parseHtml, textOf } from '../html.ts';
import { irregularModule, irregularTitle, moduleTitled } from '../modules.ts';

export type PageKind = 'class' | 'namespace' | 'header' | 'obsolete' | 'compat' | 'module-index';

/** What a page is about, told from its head alone, so that most pages of a doc set are never parsed. */
export interface Identity {
  kind: PageKind;
  /** As the heading has it: a nested type may lack its outer one, and a header is in angle brackets. */
  name: string;
  module: string;
  version?: string;
}

const HEADINGS: readonly [RegExp, PageKind][] = [
  [/^([\w:]+) (?:Class|Struct|Union)(?: Template)?(?: Reference)?$/, 'class'],
  [/^([\w:]+) Namespace(?: Reference)?$/, 'namespace'],
  [/^(<[\w./]+>)(?: - |$)/, 'header'],
  // Holds the free functions that relate to something outside its module.
  [/^(\S+) Proxy Page$/, 'header'],
  [/^(?:Obsolete|Deprecated) Members for (\S+)$/, 'obsolete'],
  [/^(?:Qt 3 Support|Compatibility) Members for (\S+)$/, 'compat'],
  [/^(Qt[\w -]+?|QAx\w+) (?:C\+\+ (?:Classes(?: and Namespaces)?|API)|Module)$/, 'module-index'],
];

/** Qt 4's namespace and header pages name no module. */
const QT4_MODULES: ReadonlyMap<string, string> = new Map([
  ['Qt', 'QtCore'],
  ['QtConcurrent', 'QtCore'],
  ['QAudio', 'QtMultimedia'],
  ['QDBus', 'QtDBus'],
  ['QGL', 'QtOpenGL'],
  ['QSql', 'QtSql'],
  ['QSsl', 'QtNetwork'],
  ['QTest', 'QtTest'],
  ['Phonon', 'Phonon'],
  ['<qdrawutil.h>', 'QtGui'],
]);

export const TITLE_START = /<h1 [^<>]{0,200}class=["']?title\b/;

export function hasQdocHeading(html: string): boolean {
  return TITLE_START.test(html);
}

/** The text of the element at `start`, up to the first of the given ends. */
function textAt(html: string, start: number, end: RegExp): string {
  if (start < 0) return '';
  const fragment = html.slice(start, start + 1000);
  const length = fragment.search(end);
  if (length < 0) return '';
  const inner = fragment.slice(fragment.indexOf('>') + 1, length);
  return /[<&]/.test(inner) ? textOf(parseHtml(inner).children) : normaliseSpace(inner);
}

export function titleOf(html: string): string {
  return textAt(html, html.indexOf('<title'), /<\/title/);
}

function versionOf(head: string, title: string): string | undefined {
  const built = /\bQt (\d+\.\d+(?:\.\d+)?) Reference Documentation/.exec(head);
  return (built ?? /(?:^Qt\w* | )(\d+\.\d+(?:\.\d+)?)(?::|$)/.exec(title))?.[1];
}

/** The module of the docs that the page stands in, which may hold several libraries. */
function moduleOf(html: string, title: string, name: string): string {
  const titled =
    /\| (Qt (?:[A-Za-z3]|5 [A-Z])[A-Za-z\d -]*?)(?: [\d.]+)?(?: \||$)/.exec(title) ?? /^(Qt\w+) [\d.]+:/.exec(title);
  const linked =
    /href="[^"<>]{0,200}modules\.html">Modules<\/a>[^<]{0,80}<\/li>\s{0,80}<li>\s{0,80}(?:<a [^<>]{0,300}>)?(Q\w+|Phonon)</.exec(
      html,
    ) ?? /\[<a [^<>]{0,300}>(\w+)<\/a> module\]/.exec(html);
  const ofHeader = irregularModule(/^<qt(\w+)global\.h>$/.exec(name)?.[1] ?? '');
  const stated = ofHeader ?? titled?.[1] ?? linked?.[1] ?? irregularTitle(/\| ([A-Za-z ]+)/.exec(title)?.[1] ?? '');
  if (stated) return moduleTitled(stated);
  return QT4_MODULES.get(name.split('::')[0] ?? '') ?? (name.startsWith('<Qt') ? 'QtCore' : '');
}

export function identify(html: string): Identity | undefined {
  const start = html.search(TITLE_START);
  const heading = textAt(html, start, /<\/h1|<br/);
  for (const [pattern, kind] of HEADINGS) {
    const name = pattern.exec(heading)?.[1];
    if (!name) continue;
    const head = html.slice(0, start + 1000);
    if (kind === 'obsolete' && head.includes('members of QML type')) return undefined;
    const title = titleOf(head);
    const module = kind === 'module-index' ? moduleTitled(name) : moduleOf(head, title, name);
    return { kind, name, module, version: versionOf(head, title) };
  }
  return undefined;
}
