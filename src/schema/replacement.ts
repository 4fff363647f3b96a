import { z } from 'zod';

const key = z.string().regex(/^\w+(?:::\w+)*$/);
/** Reports add the full stop. */
const phrase = z.string().regex(/^\S.*[^.\s]$/);

/** What to write in place of some keys: a successor, or advice in words where no one key takes their place. */
export const replacementSchema = z
  .object({
    old: z.array(key).min(1),
    /** Limits it to the overload with these neutral parameter types, such as `["string"]`. */
    overload: z.array(z.string().min(1)).min(1).optional(),
    successor: key.optional(),
    /** What else changes, as the rest of the sentence "Use <successor>". */
    remark: phrase.optional(),
    advice: phrase.optional(),
  })
  .strict()
  .refine(({ successor, advice }) => !successor !== !advice, 'needs either a successor or advice')
  .refine(({ successor, remark }) => successor || !remark, 'has a remark but no successor');

/** A module that Qt dropped. */
export const droppedModuleSchema = z
  .object({
    module: z.string().regex(/^Qt\w+$/),
    /** The first major version of Qt without it. */
    removedIn: z.number().int().min(5),
    advice: phrase,
  })
  .strict();

export type Replacement = z.infer<typeof replacementSchema>;
export type DroppedModule = z.infer<typeof droppedModuleSchema>;
