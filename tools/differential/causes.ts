// The written causes: each gathers the findings that it explains into one fact, and says what to write instead.
import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { behaviourPath, filesIn } from '../../src/model/semantics/measured/files.ts';
import { UserError } from '../../src/schema/errors.ts';
import { likelihoodSchema } from '../../src/schema/model.ts';
import { type Finding, snippetOf } from './findings.ts';
import { differsInLastDigits, followsQt } from './results.ts';

const pattern = z.string().transform((text) => new RegExp(text));

const causeSchema = z
  .object({
    /** Matches the whole key of the member that was called. */
    on: z.string().transform((text) => new RegExp(`^(?:${text})$`)),
    /** Is found in `<snippet> → <results>`. */
    when: pattern.optional(),
    /** Narrows it to Qt's changes, to those of a binding, to a float's last digits, or to crashes. */
    only: z.enum(['qt', 'binding', 'last-digits', 'crashes']).optional(),
    title: z.string().optional(),
    /** Why its findings are no facts, as when they depend on the machine. */
    dropped: z.string().optional(),
    likelihood: likelihoodSchema.optional(),
    advice: z.string().optional(),
    /** Python that gives the old result of one of its findings in every binding. It is run. */
    keep: z.string().optional(),
  })
  .strict()
  .refine(({ title, dropped }) => !title !== !dropped, 'a cause needs either a title or a reason to drop it');

export type Cause = z.infer<typeof causeSchema>;

export function loadCauses(folder = behaviourPath('causes')): Cause[] {
  return filesIn(folder).flatMap((file) => {
    const causes = z.array(causeSchema).safeParse(parse(readFileSync(file, 'utf8')));
    if (causes.success) return causes.data;
    const [issue] = causes.error.issues;
    throw new UserError(`${file}: at ${issue?.path.join('.')}: ${issue?.message}`);
  });
}

export const crashes = ({ results }: Finding): boolean => Object.values(results).includes('crashes');

const KINDS: Record<NonNullable<Cause['only']>, (finding: Finding) => boolean> = {
  qt: ({ split }) => followsQt(split),
  binding: ({ split }) => !followsQt(split),
  'last-digits': ({ results }) => differsInLastDigits(results),
  crashes,
};

/** The first that fits. */
export function causeFor(finding: Finding, causes: readonly Cause[]): Cause | undefined {
  const text = `${snippetOf(finding)} → ${Object.values(finding.results).join(' ')}`;
  return causes.find(
    ({ on, when, only }) => on.test(finding.call.key) && (when?.test(text) ?? true) && (!only || KINDS[only](finding)),
  );
}
