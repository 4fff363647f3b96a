import { z } from 'zod';
import { COLUMN_IDS } from './columns.ts';

export const parameterSchema = z.object({
  name: z.string().optional(),
  /** As the source spells it, white space normalised: `const QSize &`, `typing.Optional[QWidget]`. */
  type: z.string().optional(),
  /** `...` where the source says that there is a default but not which. */
  default: z.string().optional(),
  /** Left out for an ordinary parameter. `variadic` is `...` or `*args`; `keywords` is `**kwargs`. */
  passing: z.enum(['positional-only', 'keyword-only', 'variadic', 'keywords']).optional(),
});

export const memberKindSchema = z.enum([
  'constructor',
  'destructor',
  'method',
  'operator',
  'signal',
  'slot',
  'function',
  'property',
  'field',
  'enum',
  'enum-value',
  'flags',
  'typedef',
  'macro',
]);

const qualifierSchema = z.enum([
  'static',
  /** Cannot change the receiver: C++ `const`, Rust `&self`. */
  'const',
  /** Rust `&mut self`. */
  'mut',
  /** C++ `&&`-qualified. */
  'rvalue',
  'virtual',
  'pure',
  'override',
  'protected',
  'private',
  'explicit',
  'deleted',
  'template',
  /** A non-member that is documented with a class; its parameters include both operands. */
  'free',
  /** An enum whose values the source declares inside it: C++ `enum class`, a Python, Java or Rust enum type. */
  'scoped',
  'readonly',
  'unsafe',
  /** Kept for Qt 3 code, in Qt 4's `-qt3` pages. */
  'compat',
  /** An enum value that the source names in its markup but leaves out of the text: internal, or obsolete. */
  'undocumented',
]);

const valueSchema = z.object({ type: z.string(), numbers: z.array(z.number()) });

/** The facts of a worked example on a value class: `QPoint(-1, 4) *= 2.5` is said to give (-3, 10). */
const exampleSchema = z.object({
  /** A static function has the class as `type` and no numbers. */
  receiver: valueSchema,
  /** The C++ name of what is called. */
  member: z.string(),
  /** Numbers, values, and the names of enum values. */
  args: z.array(z.union([z.number(), z.string(), valueSchema])),
  /** Whether `stated` describes the receiver afterwards, the result, or the result once stored in an `int`. */
  about: z.enum(['receiver', 'result', 'int-result']),
  stated: z.array(z.number()),
});

const documentedShape = {
  since: z.string().optional(),
  /** The version where the source gives one, else true. */
  deprecated: z.union([z.literal(true), z.string()]).optional(),
  /** The page within its doc set, where the source has pages. A member has one only if it is not its class's. */
  page: z.string().optional(),
  /** Upstream prose, as plain text. Readers fill it; `scrape` keeps it only with `--prose`. */
  doc: z.string().optional(),
  /** Facts derived from the prose, such as `fuzzy-comparison`. */
  tags: z.array(z.string()).optional(),
  /** The release that it was read from, where that is not the snapshot's or, for a member, its class's. */
  release: z.string().optional(),
};

/** One overload, or one enum value, property or type. */
export const memberSchema = z.object({
  /** Unqualified and spelled as in the source: `operator+=`, `__iadd__`, `contains_2_int`. */
  name: z.string().min(1),
  kind: memberKindSchema,
  /** Without the receiver. Left out where the source does not give them, which is not the same as `[]`. */
  params: z.array(parameterSchema).optional(),
  /** The result type; for a property, field or typedef, its type. */
  result: z.string().optional(),
  qualifiers: z.array(qualifierSchema).optional(),
  /** For an enum value or a flags type, the unqualified name of its enum. */
  enum: z.string().optional(),
  value: z.string().optional(),
  /** What an enum derives from (`enum.IntFlag`), or the Rust trait that a method implements (`Add<Ref<QSize>>`). */
  implements: z.string().optional(),
  /** For a property, the names of its access functions and notifier signal. */
  accessors: z.array(z.string()).optional(),
  /** The C++ declaration that the source says this member wraps. */
  wraps: z.string().optional(),
  anchor: z.string().optional(),
  /** A hash of a function's first sentence: equal digests mean the same text, and none means no description. */
  digest: z.string().optional(),
  examples: z.array(exampleSchema).optional(),
  ...documentedShape,
});

export const classSchema = z.object({
  /**
   * Without module or package; a nested type keeps its outer one, with the language's separator
   * (`QTextLayout::FormatRange`, `QTextLayout.FormatRange`). A `module` record is named after its module.
   */
  name: z.string().min(1),
  /** Qt's name for it (`QtCore`) in every language, or empty where the source does not say. */
  module: z.string(),
  /** Left out for a class. A `module` record holds a module's free functions, enums and constants. */
  kind: z.enum(['class', 'namespace', 'module']).optional(),
  /** Where the language keeps it, if that is not its module: `io.qt.core`, `qt_core::q_event`. */
  package: z.string().optional(),
  /** Direct bases, named like `name`; template arguments are kept. */
  bases: z.array(z.string()).optional(),
  /** Why `members` may be incomplete. Such a class proves no absence. */
  partial: z.string().optional(),
  /** The C++ type that the source says this class wraps. */
  wraps: z.string().optional(),
  ...documentedShape,
  members: z.array(memberSchema),
});

/** A wheel, Debian package or doc set, with the modules that it brings. */
export const packageSchema = z.object({ name: z.string(), version: z.string(), modules: z.array(z.string()) });

export const snapshotHeaderSchema = z.object({
  format: z.number().int().positive(),
  binding: z.enum(COLUMN_IDS),
  /** The binding's own version, or `unknown`. */
  version: z.string(),
  /** The Qt version beneath, where the source states it. */
  qtVersion: z.string().optional(),
  /** The modules that were read whole. Only in these does a missing class count as absent. */
  wholeModules: z.array(z.string()).optional(),
  /** Set where the whole binding was read, but for these modules. Any other module that it does not hold is absent. */
  completeExcept: z.array(z.string()).optional(),
  /** What a bundled snapshot was joined from, in order. */
  packages: z.array(packageSchema).optional(),
  /** By module, the classes that the source has outside the modules kept. */
  elsewhere: z.record(z.string(), z.array(z.string())).optional(),
  /** Classes that the source has but that could not be read. */
  unread: z.array(z.object({ name: z.string(), reason: z.string() })).optional(),
  /** How many lines follow, so that a truncated file is told from a smaller API. */
  classCount: z.number().int().nonnegative().optional(),
  /** Present when upstream prose is kept: whose it is. */
  attribution: z.string().optional(),
});

export type Parameter = z.infer<typeof parameterSchema>;
export type MemberKind = z.infer<typeof memberKindSchema>;
export type Qualifier = z.infer<typeof qualifierSchema>;
export type Example = z.infer<typeof exampleSchema>;
export type ApiMember = z.infer<typeof memberSchema>;
export type ApiClass = z.infer<typeof classSchema>;
export type SnapshotHeader = z.infer<typeof snapshotHeaderSchema>;

export interface Snapshot extends SnapshotHeader {
  classes: ApiClass[];
}
