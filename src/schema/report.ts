import { z } from 'zod';
import { columnSchema, evidenceSchema } from './model.ts';
import { SEVERITIES } from './report-terms.ts';

const severitySchema = z.enum(SEVERITIES);

/** Puts `text` in the place of a range. Columns count UTF-16 units from 1, and the end is past the last of them. */
const editSchema = z.object({
  line: z.number().int(),
  column: z.number().int(),
  endLine: z.number().int(),
  endColumn: z.number().int(),
  text: z.string(),
});

const findingSchema = z.object({
  rule: z.string(),
  key: z.string(),
  /** Tells two findings of one rule on one key apart; stable across rewordings. */
  subject: z.string().optional(),
  severity: severitySchema,
  message: z.string(),
  /** What to write instead. */
  advice: z.string().optional(),
  evidence: evidenceSchema.optional(),
  cause: z.enum(['binding', 'qt-version', 'docs']).optional(),
  module: z.string().optional(),
  /** From `diff`: the class that holds the key, or the module of a free function. */
  class: z.string().optional(),
  /** From `diff`: a title shared by all findings that are places of one change. */
  pattern: z.string().optional(),
  /** From `diff`: how many of the surveyed programs use the key. */
  uses: z.number().int().optional(),
  /** From `check`: the column ported to, and the place, counted from 1. */
  target: z.string().optional(),
  file: z.string().optional(),
  line: z.number().int().optional(),
  column: z.number().int().optional(),
  endLine: z.number().int().optional(),
  endColumn: z.number().int().optional(),
  /** The text of that line, unless it is very long. */
  source: z.string().optional(),
  /** Code to copy, where the advice needs more than a line. */
  recipe: z.string().optional(),
  /** The edits that mend this finding alone, imports included. Those of two findings may overlap. */
  fix: z.object({ safety: z.enum(['safe', 'unsafe']), edits: z.array(editSchema) }).optional(),
});

/** What identifies a finding from one run to the next: never its message or its line. */
const baselineEntrySchema = findingSchema.pick({
  rule: true,
  key: true,
  subject: true,
  target: true,
  file: true,
});

export const baselineSchema = z.object({
  format: z.number().int().positive(),
  entries: z.array(baselineEntrySchema),
});

const reportColumnSchema = columnSchema.pick({ binding: true, label: true, version: true });

export const reportSchema = z.object({
  format: z.number().int().positive(),
  command: z.enum(['diff', 'check']),
  from: reportColumnSchema,
  to: z.array(reportColumnSchema),
  failOn: z.union([severitySchema, z.literal('never')]),
  failed: z.boolean(),
  /** The findings that are not in the baseline, also those that `--min-severity` leaves out. */
  summary: z.object({ error: z.number(), warning: z.number(), info: z.number() }),
  /** How much was looked at, and how much could not be judged. */
  counts: z.record(z.string(), z.number()),
  /** The same in words. */
  notes: z.array(z.string()),
  /** With a baseline: how many findings it accepts, and its entries that match nothing any more. */
  baseline: z.object({ accepted: z.number(), stale: z.array(baselineEntrySchema) }).optional(),
  /** From `check` in a subfolder of a repository: that subfolder, to which each finding's `file` is relative. */
  workingFolder: z.string().optional(),
  findings: z.array(findingSchema),
});

export type Severity = z.infer<typeof severitySchema>;
export type Finding = z.infer<typeof findingSchema>;
export type BaselineEntry = z.infer<typeof baselineEntrySchema>;
export type ReportColumn = z.infer<typeof reportColumnSchema>;
export type Report = z.infer<typeof reportSchema>;
