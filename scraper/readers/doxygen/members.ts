import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { splitTopLevel } from '../../../src/util/split.ts';
import { parseCppDeclaration, parseCppMacro } from '../../signatures/cpp.ts';
import { parseCsharpDeclaration } from '../../signatures/csharp.ts';
import { addQualifiers, applyLabels } from '../../signatures/labels.ts';
import type { Detail } from './details.ts';
import type { Subject } from './subject.ts';
import type { Row } from './summary.ts';

const SECTION_LABELS: readonly [RegExp, string][] = [
  [/^pro-/, 'protected'],
  [/-static-/, 'static'],
  [/-slots$/, 'slot'],
  [/^signals$/, 'signal'],
  [/^events$/, 'event'],
  [/^(?:friends|related)$/, 'related'],
];

const ANONYMOUS_ENUM = 'anonymous';

function parse(row: Row, labels: string, { language, record }: Subject): ApiMember | undefined {
  // An enum's values are read apart: there can be thousands.
  const rest = isEnum(row) ? row.rest.split('{')[0] || ANONYMOUS_ENUM : row.rest;
  const text = `${row.type} ${rest}`;
  if (language === 'csharp') return parseCsharpDeclaration(labels ? `${text} [${labels}]` : text, record.name);
  // What follows a macro's name and parameters is its replacement.
  if (row.type === '#define') return parseCppMacro(/^\w+(?:\([^()]*\))?/.exec(rest)?.[0] ?? '');
  const member = parseCppDeclaration(text, record.name);
  if (member) applyLabels(member, labels);
  return member;
}

function isEnum(row: Row): boolean {
  return /^enum(?: class| struct)?$/.test(row.type);
}

/** What the declaration alone cannot show. */
function refine(member: ApiMember, row: Row, { record }: Subject): void {
  const isFree = record.kind !== undefined || member.qualifiers?.includes('free');
  if (member.kind === 'method' && isFree) member.kind = 'function';
  if (member.kind === 'field' && row.section === 'properties') member.kind = 'property';
  const flagsOf = member.kind === 'typedef' ? /^QFlags<(?:\w+::)*(\w+)>$/.exec(member.result ?? '')?.[1] : undefined;
  if (flagsOf) Object.assign(member, { kind: 'flags', enum: flagsOf });
  if (row.isTemplate) addQualifiers(member, ['template']);
  if (row.anchor) member.anchor = row.anchor;
}

function valuesOf(type: ApiMember, row: Row, detail: Detail | undefined): ApiMember[] {
  const listed = splitTopLevel(row.rest.slice(row.rest.indexOf('{') + 1, row.rest.lastIndexOf('}')), ',', {
    angles: false,
  });
  const values = new Map<string, string | undefined>(
    [...(detail?.values.keys() ?? [])].map((name) => [name, undefined]),
  );
  for (const entry of row.rest.includes('{') ? listed : []) {
    const [, name, value] = /^(?:\w+(?:::|\.))*(\w+)(?: ?= ?(.+))?$/.exec(entry) ?? [];
    if (name) values.set(name, value);
  }
  return [...values].map(([name, value]) => ({
    name,
    kind: 'enum-value',
    ...(type.name !== ANONYMOUS_ENUM && { enum: type.name }),
    ...(value && { value }),
    ...(type.anchor && { anchor: type.anchor }),
    ...detail?.values.get(name),
  }));
}

/** The member that a row declares and, for an enum, its values. Undefined if it is not understood. */
export function readRow(row: Row, detail: Detail | undefined, subject: Subject): ApiMember[] | undefined {
  const sectionLabels = SECTION_LABELS.filter(([pattern]) => pattern.test(row.section)).map(([, label]) => label);
  const member = parse(row, [...sectionLabels, detail?.labels].filter(Boolean).join(' '), subject);
  if (!member) return undefined;
  refine(member, row, subject);
  const doc = detail?.doc ?? row.brief;
  if (doc) member.doc = doc;
  if (detail?.since) member.since = detail.since;
  if (detail?.deprecated) member.deprecated = detail.deprecated;
  if (member.kind !== 'enum') return [member];
  const values = valuesOf(member, row, detail);
  return member.name === ANONYMOUS_ENUM ? values : [member, ...values];
}
