import { z } from 'zod';
import { zodToJsonSchema } from 'zod-to-json-schema';
import { MODEL_FORMAT } from '../../schema/format.ts';
import { type ClassEntry, classEntrySchema, columnSchema } from '../../schema/model.ts';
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

export function classFile(entry: ClassEntry): string {
  const members = entry.members.map((row) => {
    const cells = Object.entries(row.columns).map(([id, cell]) => {
      // `url` says what `page` and `anchor` do, and `digest` only serves the comparison: a sixth of the bytes.
      const forms = cell.forms.map(({ member: { page, anchor, digest, ...member }, ...form }) => ({ member, ...form }));
      return [id, { ...cell, forms }];
    });
    return { ...row, columns: Object.fromEntries(cells) };
  });
  return JSON.stringify({ format: MODEL_FORMAT, ...entry, members });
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
