import { readFileSync } from 'node:fs';
import { parse } from 'yaml';
import { z } from 'zod';
import { behaviourPath, filesIn } from '../../../src/model/semantics/measured/files.ts';
import { COLUMN_IDS } from '../../../src/schema/columns.ts';
import { messageOf, UserError } from '../../../src/schema/errors.ts';
import { PATTERNS, type Pattern } from '../patterns.ts';

const column = z.enum(COLUMN_IDS);

const caseSchema = z
  .object({
    id: z.string().regex(/^[a-z\d-]+$/),
    /** The key of the row that shows it. */
    on: z.string(),
    title: z.string().optional(),
    note: z.string().optional(),
    /** Gives the title and the note. */
    pattern: z.enum(Object.keys(PATTERNS) as [Pattern]).optional(),
    /** In terms of keys, for every language. */
    code: z.string().optional(),
    /** For what only Python can say. `code` then serves the playground alone. */
    python: z.string().optional(),
    /** A Python case has no C++ run to show that the Qt version is its cause. */
    cause: z.literal('qt-version').optional(),
    trap: z.literal(true).optional(),
    /** The columns that it is about, if not all. */
    columns: z.array(column).optional(),
    /** A compiler's refusal is the point of the case, and not a fault of the rendering. */
    mayNotCompile: z.literal(true).optional(),
    /** For columns that cannot run, what follows from their declarations. */
    inferred: z.record(column, z.string()).optional(),
  })
  .strict()
  .refine(({ code, python }) => code ?? python, 'a case needs code or python')
  .refine(({ title, pattern }) => !title !== !pattern, 'a case needs either a title or a pattern');

export type Case = z.infer<typeof caseSchema>;

function readCases(file: string): Case[] {
  try {
    return z.array(caseSchema).parse(parse(readFileSync(file, 'utf8')));
  } catch (error) {
    const issue = error instanceof z.ZodError ? error.issues[0] : undefined;
    throw new UserError(`${file}: ${issue ? `at ${issue.path.join('.')}: ${issue.message}` : messageOf(error)}`);
  }
}

export function loadCases(folder = behaviourPath('cases')): Case[] {
  const cases = filesIn(folder).flatMap(readCases);
  const twice = cases.find(({ id }, index) => cases.findIndex((other) => other.id === id) !== index);
  if (twice) throw new UserError(`${folder}: two cases have the id ${twice.id}`);
  return cases;
}
