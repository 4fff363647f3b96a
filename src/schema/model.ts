import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';
import { memberKindSchema, memberSchema, packageSchema } from './snapshot.ts';

const statusSchema = z.enum(['present', 'absent', 'unknown']);
const platformSchema = z.enum(['Linux', 'macOS', 'Windows']);
export const evidenceSchema = z.enum(['measured', 'documented', 'inferred']);
/** How likely a program is to meet a behaviour. */
export const likelihoodSchema = z.enum(['common', 'occasional', 'rare']);

/**
 * Where a key comes from: the C++ docs, a binding's own addition, a Qt release newer than the C++ docs,
 * or a part of Qt that bindings wrap and the C++ docs leave out.
 */
const originSchema = z.enum(['cpp', 'binding-only', 'newer', 'undocumented', 'unexplained']);

/** One source in a comparison. Its id is the column id, unless one binding is compared with itself. */
export const columnSchema = z.object({
  id: z.string(),
  binding: z.enum(COLUMN_IDS),
  label: z.string(),
  language: z.enum(['cpp', 'python', 'java', 'csharp', 'rust']),
  version: z.string(),
  qtVersion: z.string(),
  /** The version whose members were listed at run time, if any. */
  measuredOn: z.string().optional(),
  /** The minor releases that were recorded, the oldest first. `pyside6@6.5` names one. */
  releases: z.array(z.string()).optional(),
  attribution: z.string().optional(),
  /** Which wheel, package or doc set brings each of its modules. */
  packages: z.array(packageSchema).optional(),
  /** The modules of other columns that it does not have: all their classes are absent. */
  lacks: z.array(z.string()).optional(),
  /** The modules of other columns of which it has no class, though it may have the module. */
  unread: z.array(z.string()).optional(),
});

/** What one column did with a behaviour's expression. */
const observationSchema = z.object({
  column: z.string(),
  /** The code as it ran, in the column's language. */
  expression: z.string().optional(),
  result: z.string(),
  evidence: evidenceSchema,
  version: z.string().optional(),
});

/**
 * A difference splits columns into groups that agree among themselves.
 * It concerns a reader whose columns fall into two groups or more.
 */
export const differenceSchema = z.object({
  rule: z.string(),
  /** Tells two differences of one rule on one row apart: a parameter, an overload, a case id. Never message text. */
  subject: z.string().optional(),
  columns: z.array(z.string()),
  groups: z.array(z.object({ columns: z.array(z.string()), value: z.string() })),
  evidence: evidenceSchema,
  /** `qt-version` when each group is explained by the version of Qt beneath; `docs` for a defect in upstream docs. */
  cause: z.enum(['binding', 'qt-version', 'docs']),
  message: z.string(),
  /** Index into the row's `overloads`, and the position of the C++ parameter, where the difference is that narrow. */
  overload: z.number().int().optional(),
  parameter: z.number().int().optional(),
  /** Names a pattern that recurs across the API, so that pages can state it once, with a count. */
  pattern: z.string().optional(),
  /** What to use in Qt 6 and its bindings for something that they lack. */
  advice: z.string().optional(),
  /** By `from>to`, what came of trying a signature difference on the two real columns. */
  trials: z.record(z.string(), z.enum(['confirmed', 'refuted', 'doubted'])).optional(),
  /** Set on semantic differences. */
  behaviour: z
    .object({
      title: z.string(),
      observations: z.array(observationSchema),
      /** The same case as JavaScript over `qt-rosetta/reference`, ending in an expression. */
      playground: z.string().optional(),
      /** The id of the note in content/notes that says what to write instead, and its one-line advice. */
      note: z.string().optional(),
      advice: z.string().optional(),
      likelihood: likelihoodSchema.optional(),
      /** The arguments that reach it; see `Reach`. Empty where a call's arguments do not tell. */
      reach: z.array(z.array(z.string())).optional(),
      /** The release of Qt 6 that brought it, unless the oldest that was run has it. */
      since: z.string().optional(),
      /** By minor release of Qt 6, the result, where they are not all the same. */
      releases: z.record(z.string(), z.string()).optional(),
    })
    .optional(),
});

/** One native overload as it appears in a row. */
const formSchema = z.object({
  member: memberSchema,
  /** The declaration in the column's language, on one line. */
  signature: z.string(),
  url: z.string().optional(),
});

const cellShape = {
  status: statusSchema,
  /** Native spellings, relative to the class: `exec_`, `AlignmentFlag.AlignLeft`. For a class, its own name. */
  names: z.array(z.string()),
  module: z.string().optional(),
  evidence: evidenceSchema,
  /** Why the status is unknown, or what else qualifies it. */
  reason: z.string().optional(),
  /** The first recorded release that has it. Left out if the oldest does. */
  since: z.string().optional(),
  /** The last recorded release that has it. Left out if the newest does. */
  until: z.string().optional(),
  /** The releases between those two that lack it. */
  gaps: z.array(z.string()).optional(),
  /** Set where only some platforms' wheels have it. */
  platforms: z.array(platformSchema).optional(),
};

const memberCellSchema = z.object({
  ...cellShape,
  /** The key of the base class through which this column has the member. */
  inheritedFrom: z.string().optional(),
  /** The native class or module that holds it, where that is not the row's class. */
  owner: z.string().optional(),
  /** Empty in a present cell for a Qt property that is reached through the access functions in `names`. */
  forms: z.array(formSchema),
});

const classCellSchema = z.object({
  ...cellShape,
  url: z.string().optional(),
  /** The release that the class was read from, where that is not the column's version. */
  release: z.string().optional(),
  /** Keys of the direct bases in this column. */
  bases: z.array(z.string()).optional(),
  deprecated: z.union([z.literal(true), z.string()]).optional(),
  doc: z.string().optional(),
});

const memberRowSchema = z.object({
  /** `QSizeF::boundedTo`; bare for a free function (`qRound`). Unique in the model. */
  key: z.string(),
  /** The key without its class. */
  name: z.string(),
  kind: memberKindSchema,
  /** For an enum value or flags type, its enum's name. */
  enum: z.string().optional(),
  origin: originSchema,
  /** A column in which the class is not present has no cell here; `cellOf` gives it the class's status. */
  columns: z.record(z.string(), memberCellSchema),
  /** Overloads side by side: for each, the indexes into every column's `forms` that serve it. */
  overloads: z.array(z.record(z.string(), z.array(z.number().int()))),
  differences: z.array(differenceSchema),
});

export const classEntrySchema = z.object({
  /** `QSizeF`, `QTextLayout::FormatRange`, `Qt`; for free functions, their module (`QtCore`). */
  key: z.string(),
  kind: z.enum(['class', 'namespace', 'module']),
  /** Its module in the newest column that has it. */
  module: z.string(),
  /** Keys of the direct bases in any column. */
  bases: z.array(z.string()),
  columns: z.record(z.string(), classCellSchema),
  differences: z.array(differenceSchema),
  members: z.array(memberRowSchema),
  /** By column, the names that belong to the binding's machinery and not to Qt. */
  plumbing: z.record(z.string(), z.array(z.string())).optional(),
});

export type Status = z.infer<typeof statusSchema>;
export type Platform = z.infer<typeof platformSchema>;
export type Evidence = z.infer<typeof evidenceSchema>;
export type Likelihood = z.infer<typeof likelihoodSchema>;
export type Origin = z.infer<typeof originSchema>;
export type Column = z.infer<typeof columnSchema>;
export type Observation = z.infer<typeof observationSchema>;
export type Difference = z.infer<typeof differenceSchema>;
export type Form = z.infer<typeof formSchema>;
export type MemberCell = z.infer<typeof memberCellSchema>;
export type ClassCell = z.infer<typeof classCellSchema>;
export type MemberRow = z.infer<typeof memberRowSchema>;
export type ClassEntry = z.infer<typeof classEntrySchema>;

export interface Model {
  columns: Column[];
  /** Sorted by key. */
  classes: ClassEntry[];
}
