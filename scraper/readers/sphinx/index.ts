import type { CheerioAPI } from 'cheerio/slim';
import type { ApiClass, ApiMember } from '../../../src/schema/snapshot.ts';
import { lastName } from '../../../src/util/names.ts';
import { loadHtml, textOf, wholeBlocks } from '../html.ts';
import type { Page, PageFacts, Reader } from '../reader.ts';
import { constructorsOf, describeClass } from './class.ts';
import { readObject, type Scope } from './members.ts';
import { isPermalink, objectsIn, pathOf, type SphinxObject } from './objects.ts';
import { BINDING_NAME, type Subject, subjectOf, versionOf, withoutModule } from './subject.ts';
import { Synopsis } from './synopsis.ts';

/** A theme may put a heading of its own above the page's, which is the one that can be linked to. */
function headingOf($: CheerioAPI): string {
  return textOf($('h1:has(.headerlink)')[0] ?? $('h1').get(-1), isPermalink);
}

/** PySide6 has had Python enums since 6.4. */
function hasScopedEnums({ binding }: Subject, version: string | undefined): boolean {
  return binding === 'pyqt6' || (binding === 'pyside6' && !/^6\.[0-3](?:\.|$)/.test(version ?? ''));
}

function declares({ type, declarations: [first] }: SphinxObject, className: string): boolean {
  return type === 'class' && first !== undefined && lastName(pathOf(first)) === lastName(className);
}

/** Later overloads have no anchor of their own, and link to the first. */
function shareAnchors(members: readonly ApiMember[]): void {
  const anchors = new Map<string, string>();
  for (const member of members) {
    if (!member.params) continue;
    const anchor = member.anchor ?? anchors.get(member.name);
    if (anchor) anchors.set(member.name, anchor);
    if (anchor) member.anchor = anchor;
  }
}

function readRecord($: CheerioAPI, objects: readonly SphinxObject[], scope: Scope): ApiClass {
  const { className, module } = scope;
  const isOwn = (object: SphinxObject): boolean => className !== undefined && declares(object, className);
  const own = objects.find(isOwn);
  // A constructor that was added by hand repeats the class directive, after the last member or inside it.
  const declaring = objects.flatMap((object) => [object, ...object.children]).filter(isOwn);
  const others = objects
    .flatMap((object) => (isOwn(object) ? object.children : [object]))
    .filter((object) => !isOwn(object));
  const members = [
    ...declaring.flatMap((object) => constructorsOf(object, scope)),
    ...others.flatMap((object) => readObject(object, scope)),
  ];
  const synopsis = new Synopsis($.root().children().toArray());
  for (const member of members) if (member.params) synopsis.apply(member);
  shareAnchors(members);
  const lost = synopsis.missingFrom(members);
  const subject = className ? describeClass($, own, scope) : { kind: 'module' as const };
  const record: ApiClass = { name: className ?? module, module, ...subject, members: [...members, ...lost] };
  if (lost.length > 0) record.partial = 'the page has lost some of its members';
  if (record.members.length === 0) record.partial = 'the page lists no members';
  return record;
}

/** The classes that a page lists as its own: a module's, or those nested in a class. */
function listedClasses($: CheerioAPI): string[] {
  return (
    $('#classes a, #list-of-classes a')
      .toArray()
      // PySide shows the last name of a nested class, and has the full one in the link.
      .map((link) => withoutModule(/#(Py[\w.]+)$/.exec(link.attribs.href ?? '')?.[1] ?? textOf(link)))
      .filter((name) => /^\w[\w.]*$/.test(name))
  );
}

/** The references of PySide, PySide2, PySide6, PyQt5 and PyQt6, in any theme. */
export const sphinxReader: Reader = {
  id: 'sphinx',
  extensions: ['.html', '.htm', '.xhtml'],

  recognises({ text }: Page): boolean {
    return /headerlink|doctools\.js|documentation_options\.js/.test(text) && BINDING_NAME.test(text);
  },

  read({ text, path }: Page): PageFacts | undefined {
    const { html, isWhole } = wholeBlocks(text);
    const $ = loadHtml(html);
    const objects = objectsIn($.root().children().toArray());
    const subject = subjectOf(headingOf($), objects, html, path);
    if (!subject) return undefined;

    const version = versionOf(html);
    const scope: Scope = { ...subject, hasScopedEnums: hasScopedEnums(subject, version), unparsed: [] };
    const { className, module } = subject;
    const record = { ...readRecord($, objects, scope), page: path };
    if (!isWhole) record.partial = 'the page is cut short';
    const mentions = listedClasses($).map((name) => ({
      name: className ? `${className}.${name}` : name,
      module,
    }));
    const classes = className || record.members.length > 0 ? [record] : [];
    if (classes.length + mentions.length === 0) return undefined;
    const listsModules = !className && isWhole && mentions.length > 0 ? [module] : [];
    return {
      language: 'python',
      bindings: [subject.binding],
      version,
      classes,
      mentions,
      listsModules,
      unparsed: scope.unparsed,
    };
  },
};
