import { type AnyNode, isComment, isTag } from 'domhandler';
import type { ApiMember } from '../../../src/schema/snapshot.ts';
import { addQualifiers } from '../../signatures/labels.ts';
import { findAmong } from '../html.ts';
import { isValueTable, readValueTable } from '../value-tables.ts';
import type { Entry } from './outline.ts';

/** The mark before an enum's heading, `$$$Name$$$First$$$Second`, is the only place that has every value. */
function markedValues(heading: AnyNode, enumName: string): string[] {
  for (let node = heading.prev; node && !isTag(node); node = node.prev) {
    if (!isComment(node)) continue;
    const [, name, ...values] = node.data.trim().split('$$$');
    return name === enumName ? values.filter((value) => /^\w+$/.test(value)) : [];
  }
  return [];
}

/** Each value once: those in the enum's tables, then those named only in its summary row or its mark. */
export function valuesOf(type: ApiMember, entry: Entry | undefined, summarised: readonly string[]): ApiMember[] {
  const bare = (name: string): ApiMember => ({ name, kind: 'enum-value', enum: type.name });
  const marked = entry?.headings[0] ? markedValues(entry.headings[0], type.name) : [];
  const values = new Map<string, ApiMember>();
  for (const value of [
    ...findAmong(entry?.body ?? [], isValueTable).flatMap((table) => readValueTable(table, type.name)),
    ...summarised.map(bare),
    ...marked.map((name): ApiMember => ({ ...bare(name), qualifiers: ['undocumented'] })),
  ]) {
    if (type.anchor) value.anchor = type.anchor;
    if (type.deprecated) value.deprecated = type.deprecated;
    if (type.qualifiers?.includes('free')) addQualifiers(value, ['free']);
    if (!values.has(value.name)) values.set(value.name, value);
  }
  return [...values.values()];
}
