import { z } from 'zod';

/** A default that Qt changed, which no signature shows. */
export const silentChangeSchema = z
  .object({
    id: z.string().regex(/^[a-z-]+$/),
    /** The major version of Qt that changed it. */
    since: z.number().int().min(5),
    /** The keys whose use shows that code relies on the old default. */
    signs: z.array(z.string()).min(1),
    /** Names whose presence in a file shows that it allows for the change. */
    unless: z.array(z.string()),
    message: z.string(),
    advice: z.string(),
  })
  .strict();

export type SilentChange = z.infer<typeof silentChangeSchema>;
