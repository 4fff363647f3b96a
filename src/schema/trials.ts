import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';

const column = z.enum(COLUMN_IDS);

/** Something that a stub declares and that a run showed to be otherwise. */
export const correctionSchema = z
  .object({
    column,
    /** The native name of the class or module that declares it. */
    owner: z.string(),
    /** The declaration that it expects to find. Once that changes, it no longer applies. */
    declared: z.string(),
    /** What the run showed. */
    seen: z.string(),
    result: z.string().optional(),
    /** The position of the parameter that the next three concern. */
    parameter: z.number().int().optional(),
    type: z.string().optional(),
    optional: z.literal(true).optional(),
    positionalOnly: z.literal(true).optional(),
  })
  .strict();

/** What came of trying one signature finding. */
export const trialSchema = z
  .object({
    key: z.string(),
    rule: z.string(),
    subject: z.string(),
    from: column,
    to: column,
    /** `doubted`: the call already fails in `from`, whose source may be wrong. */
    outcome: z.enum(['confirmed', 'refuted', 'doubted']),
  })
  .strict();

export const trialRecordingSchema = z.object({
  /** By column, the version of the snapshot that was put to the test, and the one that ran. */
  columns: z.record(column, z.object({ appliesTo: z.string(), ranOn: z.string() })),
  trials: z.array(trialSchema),
});

export type Correction = z.infer<typeof correctionSchema>;
export type Trial = z.infer<typeof trialSchema>;
export type TrialRecording = z.infer<typeof trialRecordingSchema>;
