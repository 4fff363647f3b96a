import { z } from 'zod';
import { zodToJsonSchema } from 'zod-to-json-schema';
import { MODEL_FORMAT } from '../../schema/format.ts';
import {
  type ClassEntry,
  classEntrySchema,
  columnSchema,
  type Difference,
  type MemberCell,
  type MemberRow,
} from '../../schema/model.ts';
import { adviceOn } from './advice.ts';
import { byUse } from './columns.ts';
import type { Site } from './site.ts';

const formatSchema = z.literal(MODEL_FORMAT);
const classFileSchema = classEntrySchema.extend({ format: formatSchema });
const indexSchema = z.object({
  format: formatSchema,
  columns: z.array(columnSchema),
  /** `page` and `json` are relative to the site's root. */
  classes: z.array(
    classEntrySchema.pick({ key: true, kind: true, module: true }).extend({ page: z.string(), json: z.string() }),
  ),
});

/** `url` says what `page` and `anchor` do, and `digest` only serves the comparison: a sixth of the bytes. */
function publicCell(cell: MemberCell): MemberCell {
  if (!cell.forms.some(({ member }) => member.page ?? member.anchor ?? member.digest)) return cell;
  const forms = cell.forms.map((form) => ({
    ...form,
    member: { ...form.member, page: undefined, anchor: undefined, digest: undefined },
  }));
  return { ...cell, forms };
}

export function classFile(site: Site, entry: ClassEntry): string {
  const advised = ({ key, differences }: ClassEntry | MemberRow): Difference[] =>
    differences.map((difference) => {
      const advice = adviceOn(site, key, difference);
      if (!advice?.size) return difference;
      const texts = byUse(site.columns).flatMap(({ id }) => (advice.has(id) ? [[id, advice.get(id)?.text]] : []));
      return { ...difference, advice: texts[0]?.[1], adviceIn: Object.fromEntries(texts) };
    });
  const members = entry.members.map((row) => {
    const columns: MemberRow['columns'] = {};
    for (const [id, cell] of Object.entries(row.columns)) columns[id] = publicCell(cell);
    return { ...row, columns, differences: advised(row) };
  });
  return JSON.stringify({ format: MODEL_FORMAT, ...entry, differences: advised(entry), members });
}

export function indexFile({ columns, classes, urls }: Site): string {
  const listed = classes.map(({ key, kind, module }) => ({
    key,
    kind,
    module,
    page: urls.classPath(key),
    json: urls.jsonPath(key),
  }));
  return JSON.stringify({ format: MODEL_FORMAT, columns, classes: listed } satisfies z.infer<typeof indexSchema>);
}

/** The schema of a class's file, with that of the index among its definitions. Later versions may add fields. */
export function schemaFile(): string {
  const schema = zodToJsonSchema(classFileSchema, {
    definitions: { index: indexSchema },
    removeAdditionalStrategy: 'strict',
  });
  return JSON.stringify({ title: 'A class in Qt Rosetta', ...schema }, undefined, 2);
}
