import type { Document } from 'domhandler';
import { UserError } from '../../../src/schema/errors.ts';
import type { ApiClass } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import { addQualifiers } from '../../signatures/labels.ts';
import { cppColumnsOf } from '../cpp-columns.ts';
import { findAmong, findElements, hasClass, parseHtml, proseOf, textOf, wholeBlocks } from '../html.ts';
import type { Page, PageFacts, Reader } from '../reader.ts';
import { withoutClassicMarkup } from './classic.ts';
import type { Scope } from './declarations.ts';
import { hasQdocHeading, type Identity, identify, titleOf } from './identity.ts';
import { type LeadFacts, readLead, supplementsIn } from './lead.ts';
import { readMembers } from './members.ts';
import { type Outline, outlineOf } from './outline.ts';
import { pathsOf } from './paths.ts';
import { readSummary } from './summary.ts';
import { thinned } from './thin.ts';

type Content = Omit<PageFacts, 'language' | 'bindings' | 'version'>;

function readModuleIndex(document: Document, { module }: Identity, isWhole: boolean): Content | undefined {
  const tables = findElements(document, (element) => element.name === 'table' && hasClass(element, 'annotated'));
  const mentions = findAmong(tables, (element) => hasClass(element, 'tblName'))
    .map((cell) => ({ name: textOf(cell), module }))
    .filter(({ name }) => /^[\w:]+$/.test(name));
  if (mentions.length === 0) return undefined;
  // "Qt Core Private" lists a few more classes of QtCore, and is no module.
  if (module.endsWith('Private'))
    return { classes: [], mentions: mentions.map(({ name }) => ({ name })), unparsed: [] };
  return { classes: [], mentions, listsModules: isWhole ? [module] : [], unparsed: [] };
}

function isSupplement({ kind }: Identity): boolean {
  return kind === 'obsolete' || kind === 'compat';
}

function recordOf(outline: Outline, identity: Identity, lead: LeadFacts, page: Page): ApiClass {
  const { name } = identity;
  const module = lead.module ?? identity.module;
  if (identity.kind === 'header' || name.startsWith('<')) {
    if (!module) throw new UserError(`the page of ${name} does not say which module it belongs to`);
    return { name: module, module, kind: 'module', members: [] };
  }
  if (isSupplement(identity)) return { name, module, members: [] };
  const record: ApiClass = { name, module, ...lead, page: page.path, members: [] };
  if (identity.kind === 'namespace') record.kind = 'namespace';
  const doc = proseOf(outline.sections.find(({ id }) => id === 'details' || id === 'detailed-description')?.body);
  if (doc) record.doc = doc;
  return record;
}

/** A supplement does not say whether it belongs to a class; only a class has sections by access. */
function isAboutClass({ sections }: Outline, identity: Identity): boolean {
  if (!isSupplement(identity)) return identity.kind === 'class';
  return sections.some(({ id }) => /public|protected|signals|properties|related|member/.test(id));
}

function readReference(outline: Outline, identity: Identity, page: Page, isWhole: boolean): Content {
  const { privateBases, ...lead } = readLead(outline.lead, identity.name);
  const record = recordOf(outline, identity, lead, page);
  const scope: Scope = { name: record.name, isClass: isAboutClass(outline, identity), unparsed: [] };
  const summary = readSummary(outline.sections, scope);
  record.members = readMembers(summary, outline.sections, scope);
  if (!isWhole) record.partial = 'the page is cut short';
  const paths = pathsOf(summary, page.path, record.name);
  if (record.page) record.page = paths.own;
  for (const member of record.members) {
    const path = paths.elsewhere.get(member) ?? paths.own;
    if (path !== record.page) member.page = path;
    if (isSupplement(identity)) member.deprecated ??= true;
    if (identity.kind === 'compat') addQualifiers(member, ['compat']);
  }
  const content: Content = { classes: [record], unparsed: unique(scope.unparsed) };
  if (isSupplement(identity)) return { ...content, supplement: true };
  const prefix = record.kind === 'module' ? '' : `${record.name}::`;
  const mentions = summary.nested.map((name) => ({
    name: name.startsWith(prefix) ? name : prefix + name,
    module: record.module,
  }));
  const namesNoLibrary = !lead.module && record.kind !== 'module';
  return { ...content, mentions, continuedIn: supplementsIn(outline.lead), namesNoLibrary, privateBases };
}

/** Qt's own C++ reference: qdoc3 for Qt 4, qdoc since, in the offline and the online templates. */
export const qdocReader: Reader = {
  id: 'qdoc',
  extensions: ['.html', '.htm', '.xhtml'],

  recognises(page: Page): boolean {
    const text = withoutClassicMarkup(page.text);
    return hasQdocHeading(text) && (text.includes('qtdocheader') || /^Qt\w* [\d.]+: |\| Qt /.test(titleOf(text)));
  },

  read(page: Page): PageFacts | undefined {
    const text = withoutClassicMarkup(page.text);
    const identity = identify(text);
    // A module's share of a namespace is also listed on that namespace's main page.
    if (!identity || text.includes('The full namespace is documented in module')) return undefined;
    const { html, isWhole } = wholeBlocks(text);
    const document = parseHtml(thinned(html, page.dropsProse === true));
    const content =
      identity.kind === 'module-index'
        ? readModuleIndex(document, identity, isWhole)
        : readReference(outlineOf(document), identity, page, isWhole);
    const { version } = identity;
    return content && { language: 'cpp', bindings: cppColumnsOf(version), version, qtVersion: version, ...content };
  },
};
