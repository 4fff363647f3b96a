import { z } from 'zod';

/** One mark for each release, the oldest first: `+` it has the name, `-` it lacks it. */
const marksSchema = z.string().regex(/^[-+]+$/);

const nameKindSchema = z.enum(['module', 'class', 'enum', 'enum-value', 'flags', 'method', 'signal', 'field']);

const behaviourSchema = z.object({
  key: z.string(),
  subject: z.string(),
  title: z.string(),
  note: z.string().optional(),
  expression: z.string(),
  /** One for each release. */
  results: z.array(z.string()),
});

/** How the minor releases of a binding differ, found by running each. */
export const historySchema = z.object({
  releases: z.array(z.object({ release: z.string(), version: z.string(), qtVersion: z.string() })),
  /**
   * By path from the package (`QtCore.Qt.AlignmentFlag.AlignLeft`). A name of the newest release that is left out has
   * the marks of what holds it, and a module that is left out is in every release.
   */
  names: z.record(z.string(), z.tuple([marksSchema, nameKindSchema])),
  /** The subjects of the behaviour cases that gave one result on every release. */
  steady: z.array(z.string()),
  /** The other cases. */
  behaviours: z.array(behaviourSchema),
});

export type NameKind = z.infer<typeof nameKindSchema>;
export type ReleasedBehaviour = z.infer<typeof behaviourSchema>;
export type History = z.infer<typeof historySchema>;
