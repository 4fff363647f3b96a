import { BINDINGS } from '../../src/bindings/index.ts';
import { findKey } from '../../src/code/find.ts';
import type { Code, EntryOf, Hole, Target } from '../../src/code/index.ts';
import { type Choice, chooseReplacement, isAbsent } from '../../src/code/replacements/choose.ts';
import { nativeTemplate, newCodeOf, oldCodeOf } from '../../src/code/replacements/code.ts';
import { type OldUse, oldUseOf } from '../../src/code/replacements/holes.ts';
import { isFor, REPLACEMENTS, servesEarly } from '../../src/code/replacements/table.ts';
import { lineage } from '../../src/model/lineage.ts';
import type { PackedModel } from '../../src/model/packed.ts';
import type { ColumnId } from '../../src/schema/columns.ts';
import type { Replacement } from '../../src/schema/replacement.ts';

/** One replacement in one column, as the advice shows it. */
export interface Trial {
  column: ColumnId;
  choice: Choice;
  use: OldUse;
  code: Code;
  /** The new key, where only the name changes. */
  successor?: string;
  /** The placeholders that the code uses, with the types that it needs. */
  holes: Hole[];
}

export interface Outcome {
  trial: Trial;
  /**
   * `same`: it ran, and gave what the old code gave. `ran`: it ran, and was not compared or gave something else.
   * `named`: it could not be run, but the name exists.
   */
  verdict: 'same' | 'ran' | 'compiled' | 'named' | 'untried' | 'refuted';
  detail?: string;
}

export function targetOf(id: ColumnId, entryOf: EntryOf): Target {
  return { column: { id, binding: id }, entryOf };
}

export function holesOf({ receiver, args = [] }: OldUse): Hole[] {
  return receiver ? [receiver, ...args] : args;
}

/** Whether a user of the column is ever shown the entry: the key is not there, or it or its Qt deprecates it. */
function isLost({ old, replacement }: Choice, { column, entryOf }: Target): boolean {
  const subject = entryOf(old) ?? findKey(entryOf, old)?.row;
  if (!subject || replacement.overloadOnly || replacement.was) return true;
  const isDeprecated = subject.differences.some(({ rule }) => rule === 'deprecated');
  return (
    subject.columns[column.id]?.status !== 'present' || isDeprecated || BINDINGS[column.binding].cppColumn === 'qt6'
  );
}

/** In `$this.QElapsedTimer::start()`, the user has been told to change the receiver's class. */
function receiverType(choice: Choice, receiver: Hole, target: Target): string | undefined {
  const template = nativeTemplate(choice, target) ?? choice.replacement.use ?? '';
  const named = /\$this\.(Q\w+)::/.exec(template)?.[1];
  const isBase = lineage(target.entryOf, receiver.type ?? '').some(({ key }) => key === named);
  return named && !isBase ? named : receiver.type;
}

function trialOf(choice: Choice, target: Target): Trial | [] {
  const use = oldUseOf(choice, target, {});
  const made = isLost(choice, target) ? newCodeOf(choice, use, target) : undefined;
  if (!made) return [];
  const holes = holesOf(use)
    .filter(({ text }) => new RegExp(`(?<![\\w.>]|::)${text}\\b`).test(made.code.text))
    .map((hole) => (hole === use.receiver ? { ...hole, type: receiverType(choice, hole, target) } : hole));
  return { column: target.column.binding, choice, use, code: made.code, successor: made.successor, holes };
}

/** The entries of content/replacements, and the flags types that a rule replaces. */
export function trialsFor(column: ColumnId, model: PackedModel): Trial[] {
  const target = targetOf(column, model.entry);
  const binding = BINDINGS[column];
  const written = REPLACEMENTS.flatMap((replacement: Replacement) =>
    replacement.old
      .filter((old) => isFor(replacement, binding) || (servesEarly(replacement, binding) && isAbsent(old, target)))
      .map((old): Choice => ({ old, replacement })),
  );
  const flags = model.classKeys
    .flatMap((key) => model.excerpt(key, { columns: [column] })?.members ?? [])
    .filter(({ kind, columns }) => kind === 'flags' && columns[column]?.status === 'absent')
    .flatMap(({ key }) => chooseReplacement(key, target, { args: [] }) ?? [])
    .filter(({ replacement }) => !REPLACEMENTS.includes(replacement));
  return [...written, ...flags].flatMap((choice) => trialOf(choice, target));
}

export function oldCodeIn(source: ColumnId, { choice, use }: Trial, entryOf: EntryOf): Code | undefined {
  return oldCodeOf(choice, use, targetOf(source, entryOf));
}

/** A failure refutes a replacement, unless the entry says that it needs a newer Qt than the one at hand. */
export function failureOf(trial: Trial, qtVersion: string, detail: string): Outcome {
  const { since } = trial.choice.replacement;
  const isTooNew = since !== undefined && Number(since.split('.')[1]) > Number(qtVersion.split('.')[1]);
  return isTooNew ? { trial, verdict: 'untried', detail: 'needs a newer Qt' } : { trial, verdict: 'refuted', detail };
}

/** Judges code that ran. `before` and `after` are what could be seen of the old code and of the new. */
export function comparisonOf(trial: Trial, before: string | undefined, after: string | undefined): Outcome {
  if (before === undefined || after === undefined) return { trial, verdict: 'ran' };
  if (before === after) return { trial, verdict: 'same' };
  const detail = `the old code gave ${before}, and the new ${after}`;
  return { trial, verdict: trial.choice.replacement.fit === 'exact' ? 'refuted' : 'ran', detail };
}

/** Whether the code is the name of a type, and so no expression in C++ or Java. */
export function namesType({ successor, use, choice }: Trial, entryOf: EntryOf): boolean {
  if (use.args) return false;
  const key = successor ?? (choice.replacement.native ? choice.old : '');
  const kind = findKey(entryOf, key)?.row.kind;
  return entryOf(key) !== undefined || kind === 'enum' || kind === 'flags' || kind === 'typedef';
}
