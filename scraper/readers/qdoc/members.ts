import { type AnyNode, type Element, isTag } from 'domhandler';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { unique } from '../../../src/util/collections.ts';
import { addQualifiers, applyLabels } from '../../signatures/labels.ts';
import { childElements, hasClass, proseOf, textOf } from '../html.ts';
import { addStatus, statusIn } from '../status.ts';
import { isValueTable } from '../value-tables.ts';
import { nestedTypeIn, readDeclaration, type Scope } from './declarations.ts';
import { valuesOf } from './enums.ts';
import { MemberList } from './member-list.ts';
import type { Entry, Section } from './outline.ts';
import { rowsOf, type Summary } from './summary.ts';

const ACCESSOR_CAPTION = /^(?:Access functions|Notifier signal):$/;

/** One heading holds two declarations where an enum has a flags type. */
function linesOf(heading: Element): string[] {
  const lines: AnyNode[][] = [[]];
  for (const node of heading.children) {
    if (isTag(node) && node.name === 'br' && hasClass(heading, 'flags')) lines.push([]);
    else lines.at(-1)?.push(node);
  }
  return lines.map((line) => textOf(line, (element) => hasClass(element, 'plink'))).filter((line) => line !== '');
}

/** A plain function's heading repeats its summary row, so only its labels are read. */
function labelledRow(line: string, row: ApiMember | undefined): ApiMember | undefined {
  if (!row?.params || !line.includes(`::${row.name}(`) || !/\)(?: const)?$/.test(line)) return undefined;
  if (line.includes('template')) return undefined;
  const member = { ...row };
  if (line.startsWith('[')) applyLabels(member, line.slice(0, line.indexOf(']')));
  return member;
}

function readHeading(heading: Element, section: string, list: MemberList, scope: Scope): ApiMember[] {
  const anchor = heading.attribs.id ?? childElements(heading, 'a').find((link) => link.attribs.name)?.attribs.name;
  const members = linesOf(heading)
    .filter((line) => !nestedTypeIn(line))
    .flatMap((line) => labelledRow(line, list.rowAt(anchor)) ?? readDeclaration(line, section, anchor, scope) ?? []);
  const [type, flags] = members;
  if (type?.kind === 'enum' && flags?.kind === 'flags') flags.enum = type.name;
  return members;
}

function isAccessorCaption(node: AnyNode): boolean {
  return isTag(node) && node.name === 'p' && node.children.length === 1 && ACCESSOR_CAPTION.test(textOf(node));
}

function proseOfEntry(entry: Entry, isProperty: boolean): string {
  return proseOf(
    entry.body,
    (element) =>
      isValueTable(element) || (isProperty && (hasClass(element, 'alignedsummary') || isAccessorCaption(element))),
  );
}

/** The functions listed below a property's text. */
function listedAccessors(entry: Entry, property: ApiMember, scope: Scope): ApiMember[] {
  let section = '';
  return entry.body.flatMap((node) => {
    if (isAccessorCaption(node)) section = textOf(node).startsWith('Notifier') ? 'signals' : '';
    return rowsOf([node]).flatMap((row) => readDeclaration(row.text, section, property.anchor, scope) ?? []);
  });
}

/** A function without a description of its own links to its property, and shares that property's history. */
function linkAccessors(members: readonly ApiMember[]): void {
  const properties = new Map(members.filter(({ kind }) => kind === 'property').map((found) => [found.anchor, found]));
  for (const member of members) {
    const property = member.params && member.anchor ? properties.get(member.anchor) : undefined;
    if (!property) continue;
    property.accessors ??= [];
    property.accessors.push(member.name);
    addStatus(member, property);
  }
  for (const property of properties.values()) {
    if (property.accessors) property.accessors = unique(property.accessors);
  }
}

function readEntry(entry: Entry, section: string, list: MemberList, scope: Scope): ApiMember[] {
  const headed = entry.headings.flatMap((heading) => readHeading(heading, section, list, scope));
  const doc = proseOfEntry(entry, headed[0]?.kind === 'property');
  const status = statusIn(doc);
  const datedKinds = new Set(headed.filter(({ since }) => since).map(({ kind }) => kind));
  const isPrivate = doc.includes('This is a private signal');
  return headed.map((heading) => {
    const member = list.join(heading);
    if (heading.enum) member.enum = heading.enum;
    // A shared text may date any one of its overloads; where headings carry their own labels, those decide.
    if (heading.since || !datedKinds.has(heading.kind)) addStatus(member, status);
    if (doc && member.kind !== 'flags') member.doc = doc;
    if (member.kind === 'signal' && isPrivate) addQualifiers(member, ['private']);
    return member;
  });
}

export function readMembers(summary: Summary, sections: readonly Section[], scope: Scope): ApiMember[] {
  const list = new MemberList(summary.members);
  const entries = new Map<ApiMember, Entry>();
  for (const section of sections) {
    for (const entry of section.entries) {
      const [first] = readEntry(entry, section.id, list, scope);
      if (first?.kind === 'enum') entries.set(first, entry);
      if (first?.kind !== 'property') continue;
      const accessors = listedAccessors(entry, first, scope).map((accessor) => list.addIfNew(accessor));
      if (accessors.length > 0) first.accessors = accessors.map(({ name }) => name);
    }
  }
  linkAccessors(list.members);
  return list.members.flatMap((member) => {
    if (member.kind !== 'enum') return [member];
    const values = valuesOf(member, entries.get(member), summary.enumValues.get(member) ?? []);
    // qdoc calls an enum without a name `anonymous`.
    return member.name === 'anonymous' ? values.map(({ enum: _none, ...value }) => value) : [member, ...values];
  });
}
