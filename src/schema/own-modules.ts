import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';

const columnsSchema = z.array(z.enum(COLUMN_IDS)).min(1);

const offeredSchema = z.strictObject({
  in: columnsSchema,
  /** `name(parameters) -> result`, with a class before the name if it has one. A command has none. */
  declared: z.string().optional(),
  /** Code that does what the row stands for, with `$` for the module. */
  use: z.string(),
  /** How it falls short of its twins. */
  note: z.string().optional(),
  url: z.string().url().optional(),
});

const lackingSchema = z.strictObject({ in: columnsSchema, lacks: z.string() });

/** A module or a set of commands that the bindings add to Qt, with a row for each job and its twins. */
export const ownModuleSchema = z.strictObject({
  key: z.string(),
  columns: z.record(
    z.enum(COLUMN_IDS),
    z.strictObject({ name: z.string(), import: z.string().optional(), url: z.string().url().optional() }),
  ),
  rows: z.record(z.string(), z.array(z.union([offeredSchema, lackingSchema]))),
});

export type Offered = z.infer<typeof offeredSchema>;
export type OwnModule = z.infer<typeof ownModuleSchema>;
