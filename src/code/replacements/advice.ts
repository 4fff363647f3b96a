import { BINDINGS } from '../../bindings/index.ts';
import { memberKey } from '../../schema/keys.ts';
import { findKey, splitKey } from '../find.ts';
import { importLines } from '../imports.ts';
import { inLanguage } from '../in-language.ts';
import type { Code, Target } from '../write.ts';
import { type At, type Choice, chooseReplacement } from './choose.ts';
import { type NewCode, newCodeOf, oldCodeOf } from './code.ts';
import { oldUseOf } from './holes.ts';
import { droppedModule } from './modules.ts';

/** What to do about a key that a column lacks or deprecates. */
export interface Advice {
  /** All of it in a sentence or two, in the column's language, with code in backticks and no last full stop. */
  text: string;
  /** Takes the place of the whole old expression: receiver, name and arguments. */
  code?: Code;
  /** The new key, where only the name changes. It also serves for an override, or for a name that is not called. */
  successor?: string;
  /** The code gave what the old code gave when both were run. */
  exact: boolean;
  /** It is exact, or differs in nothing on which a program can rely. */
  safe: boolean;
  /** What else to know about the code. */
  note?: string;
  /** Why nothing replaces it. */
  reason?: string;
}

const UNCOMPARED = 'Qt names it as the successor, and it may not do quite the same';

function withCode(choice: Choice, { code, successor, keepsEffects }: NewCode, target: Target): Advice {
  const { fit, source, since, note: written = source && UNCOMPARED } = choice.replacement;
  const remarks = [written && inLanguage(written, target), since && `It needs Qt ${since}`];
  const note = remarks.filter(Boolean).join('. ') || undefined;
  // Whoever uses a member has its class already.
  const imports = code.imports.filter(({ name }) => !choice.old.startsWith(`${name}::`));
  const lines = importLines(imports, BINDINGS[target.column.binding]).map((line) => `\`${line}\``);
  const text = `Write \`${code.text}\`${lines.length > 0 ? `, with ${lines.join(' and ')}` : ''}${note ? `. ${note}` : ''}`;
  const isSure = keepsEffects && !choice.doubt;
  return { text, code, successor, exact: isSure && fit === 'exact', safe: isSure && fit !== undefined, note };
}

function adviceOf(choice: Choice, target: Target, at: At): Advice | undefined {
  const made = newCodeOf(choice, oldUseOf(choice, target, at), target);
  if (made) return withCode(choice, made, target);
  const { advice, reason: why } = choice.replacement;
  const unsure = { exact: false, safe: false };
  if (advice) return { text: inLanguage(advice, target), ...unsure };
  const reason = why && inLanguage(why, target);
  if (reason) return { text: `Nothing replaces it. ${reason}`, reason, ...unsure };
  // The arguments do not fit, so the usual call can only serve as an example.
  const usual = at.args || at.overload ? adviceOf({ ...choice, doubt: undefined }, target, {}) : undefined;
  return usual && { text: usual.text.replace(/^Write/, 'For other arguments, the replacement is'), ...unsure };
}

/** What is gone with its enum or its class gets the advice on that, though not its code. */
function adviceOnWhole(key: string, target: Target): Advice | undefined {
  const { entry, row } = findKey(target.entryOf, key) ?? {};
  const classKey = row?.kind === 'enum-value' && entry ? entry.key : splitKey(key)[0];
  const enumKey = row?.kind === 'enum-value' && row.enum ? memberKey(classKey, row.enum) : undefined;
  const isGone = (whole: string): boolean =>
    (target.entryOf(whole) ?? findKey(target.entryOf, whole)?.row)?.columns[target.column.id]?.status !== 'present';
  const whole = [enumKey, classKey].find((each) => each && isGone(each));
  const advice = whole ? replacementFor(whole, target) : undefined;
  if (!advice) return undefined;
  const text = advice.text.replace(/^Write/, `In place of \`${inLanguage(whole ?? '', target)}\`, write`);
  return { text, exact: false, safe: false, reason: advice.reason };
}

/** A class that went with its module gets the advice on the module. */
function adviceOnModule(key: string, { column, entryOf }: Target): Advice | undefined {
  const entry = entryOf(key);
  const dropped = entry?.columns[column.id]?.status === 'present' ? undefined : droppedModule(entry?.module ?? key);
  const major = Number(BINDINGS[column.binding].cppColumn.slice('qt'.length));
  if (!dropped || major < dropped.removedIn) return undefined;
  return { text: `Qt ${dropped.removedIn} has no ${dropped.module}. ${dropped.advice}`, exact: false, safe: false };
}

/** What to write for a key that the column lacks or deprecates. Undefined where nothing is known. */
export function replacementFor(key: string, target: Target, at: At = {}): Advice | undefined {
  const choice = chooseReplacement(key, target, at);
  return (choice && adviceOf(choice, target, at)) ?? adviceOnWhole(key, target) ?? adviceOnModule(key, target);
}

/** The old code in `source`, with the placeholders that `replacementFor` gives the new code in `target`. */
export function replacedCode(key: string, source: Target, target: Target, at: At = {}): Code | undefined {
  const choice = chooseReplacement(key, target, at);
  return choice && oldCodeOf(choice, oldUseOf(choice, target, at), source);
}
