// C++ and a model in, code out. It uses nothing of Node's, so the site runs it in a worker.
import { BINDINGS } from '../bindings/index.ts';
import type { EntryOf } from '../code/index.ts';
import { COLUMN_IDS, type ColumnId, type Language } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import { Api } from './api.ts';
import { changesIn } from './changes.ts';
import type { Dialect } from './dialects/dialect.ts';
import { java } from './dialects/java.ts';
import { python } from './dialects/python.ts';
import { rust } from './dialects/rust.ts';
import { construct } from './expressions/construct.ts';
import { CONVERSIONS } from './expressions/convert.ts';
import { expression } from './expressions/index.ts';
import { nativeCall } from './expressions/natives.ts';
import { translateFile } from './file.ts';
import { newFrame } from './frame.ts';
import { Lookup } from './own.ts';
import { Outline } from './source/outline.ts';
import { Source } from './source/source.ts';
import { statements } from './statements/index.ts';
import { type Remark, Translation, type Walkers } from './translation.ts';
import { UNKNOWN } from './types.ts';

export { LIMITS } from './source/source.ts';
export type { Remark } from './translation.ts';

export interface TranslateOptions {
  /** The Qt that the C++ was written for. */
  from: ColumnId;
  to: ColumnId;
  /** What errors call the code, such as its file. */
  name?: string | undefined;
}

export interface Translated {
  /** With its imports. */
  code: string;
  /** The parts that stay as marked comments, each with the reason. */
  untranslated: Remark[];
  /** What was assumed, and what may behave otherwise. They are comments in the code too. */
  notes: Remark[];
  /** The keys of the Qt classes and members that the C++ uses. */
  keys: string[];
}

const DIALECTS: Partial<Record<Language, Dialect>> = { python, java, rust };
const WALKERS: Walkers = {
  expression,
  statements,
  construct,
  constant: (t, name) => nativeCall(t, CONVERSIONS, ['global'], name, undefined, undefined),
};

const isCurrent = (id: ColumnId): boolean => BINDINGS[id].cppColumn !== 'qt4';

export const TRANSLATED_FROM: readonly ColumnId[] = COLUMN_IDS.filter(
  (id) => isCurrent(id) && BINDINGS[id].language === 'cpp',
);
export const TRANSLATED_TO: readonly ColumnId[] = COLUMN_IDS.filter(
  (id) => isCurrent(id) && DIALECTS[BINDINGS[id].language],
);

/** The columns whose cells a translation reads. */
export function columnsRead({ from, to }: TranslateOptions): ColumnId[] {
  if (!TRANSLATED_FROM.includes(from))
    throw new UserError(`Cannot translate from ${from}. Choose ${TRANSLATED_FROM.join(' or ')}.`);
  if (!TRANSLATED_TO.includes(to))
    throw new UserError(`Cannot translate to ${to}. Choose one of ${TRANSLATED_TO.join(', ')}.`);
  return [from, ...TRANSLATED_FROM.filter((id) => id !== from), to];
}

export function translateWith(entryOf: EntryOf, text: string, options: TranslateOptions): Translated {
  const { from, to } = options;
  const binding = BINDINGS[to];
  const api = new Api(entryOf, columnsRead(options).slice(0, -1), to);
  const source = new Source(text, options.name ?? 'The code');
  const lookup = new Lookup(api, new Outline(source));
  const dialect = DIALECTS[binding.language] as Dialect;
  const sourceKin = COLUMN_IDS.filter((id) => BINDINGS[id].cppColumn === from);
  const setting = {
    source,
    api,
    lookup,
    dialect,
    binding,
    target: { column: { id: to, binding: to }, entryOf },
    from,
    sourceKin,
    walkers: WALKERS,
  };
  const frame = newFrame({
    kind: 'file',
    scope: lookup.outline.file,
    hasThis: false,
    result: UNKNOWN,
    changes: changesIn(source, source.items),
  });
  const translation = new Translation(setting, frame);
  const code = translateFile(translation);
  const byLine = (remarks: Remark[]): Remark[] => remarks.toSorted((a, b) => a.line - b.line);
  return {
    code,
    untranslated: byLine(translation.untranslated),
    notes: byLine(translation.notes),
    keys: [...translation.keys],
  };
}
