import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';
import { columnSchema } from './model.ts';

const key = z.string().regex(/^\w+(?:::\w+)*(?:(?<=operator)(?:\W+| \w+))?$/);
/** Reports add the full stop. */
const phrase = z.string().regex(/^\S.*[^.\s]$/);

const { language } = columnSchema.shape;
const holeName = z.string().regex(/^[a-z]\w*$/i);

/**
 * What to write in place of some keys. Expressions are C++ over keys, with `$this` for the receiver and `$name` for an
 * argument. Text names keys in backticks, and each reader sees them in their own language.
 */
export const replacementSchema = z
  .object({
    old: z.array(key).min(1),
    /** The columns or languages that it is for. By default, Qt 6 and its bindings. */
    in: z
      .array(z.enum([...COLUMN_IDS, ...language.options]))
      .min(1)
      .optional(),
    /** The old call's arguments, by name and neutral type. It tells overloads apart. */
    takes: z.record(holeName, z.string().min(1)).optional(),
    /** The member lives on, and only an overload of it is replaced. */
    overloadOnly: z.literal(true).optional(),
    /** The old code in Python, for a name that the model does not hold. */
    was: z.string().optional(),
    /** Another name for the same receiver and arguments. `::name` is a member of the old key's own class. */
    successor: z
      .string()
      .regex(/^(?:::)?\w+(?:::\w+)*$/)
      .optional(),
    use: z.string().min(1).optional(),
    /** Code that only one language can say. `{{…}}` holds an expression, or an import such as `math.acos`. */
    native: z.record(language, z.string().min(1)).optional(),
    /** `exact`: a run shows that it gives what the old code gave. `harmless`: judged to differ in nothing that matters. */
    fit: z.enum(['exact', 'harmless']).optional(),
    /** The first Qt in which the code works, where that is later than 6.0. */
    since: z
      .string()
      .regex(/^\d+\.\d+$/)
      .optional(),
    /** What else to know about the code. */
    note: phrase.optional(),
    /** What to do, where no one expression does it. */
    advice: phrase.optional(),
    /** Why nothing replaces it. */
    reason: phrase.optional(),
    /** Which of Qt's own sources names the successor, for an entry that `npm run replacements -- draw` wrote. */
    source: z.enum(['docs', 'headers', 'changes']).optional(),
  })
  .strict()
  .refine((each) => hasCode(each) || each.advice || each.reason, 'needs code, advice or a reason')
  .refine(({ successor, use }) => !(successor && use), 'has both a successor and an expression')
  .refine((each) => hasCode(each) || !(each.fit || each.note), 'has a fit or a note but no code')
  .refine(
    (each) => !each.reason || !(each.advice || each.use || each.successor),
    'has both a reason and a replacement',
  );

function hasCode({ successor, use, native }: { successor?: string; use?: string; native?: object }): boolean {
  return Boolean(successor ?? use ?? native);
}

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
