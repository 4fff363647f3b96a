import { BINDINGS } from '../../bindings/index.ts';
import { UserError } from '../../schema/errors.ts';
import { memberKey } from '../../schema/keys.ts';
import type { Use } from '../../schema/use.ts';
import { findKey, splitKey } from '../find.ts';
import { parseUse } from '../parse.ts';
import { SLOT } from '../placeholders.ts';
import { type Code, type Target, tryWrite } from '../write.ts';
import type { Choice } from './choose.ts';
import { isPositional, keepsEffects, namedHoles, type OldUse } from './holes.ts';
import { fillNative } from './native.ts';

/** The types by which code picks a signal's overload. */
const PLAIN_TYPES = ['string', 'int', 'float', 'bool'];

export interface NewCode {
  code: Code;
  /** Set where the code is the old use under this key. */
  successor?: string;
  /** No hole that may have an effect is dropped, repeated or moved. */
  keepsEffects: boolean;
}

/** A key used as the old one was. */
export function sameUse(key: string, { receiver, args }: OldUse): Use {
  return args ? { kind: 'call', key, receiver, args } : { kind: 'name', key, receiver };
}

export function nativeTemplate({ replacement }: Pick<Choice, 'replacement'>, target: Target): string | undefined {
  return replacement.native?.[BINDINGS[target.column.binding].language];
}

function renamed(choice: Choice, name: string, old: OldUse, target: Target): NewCode | undefined {
  const successor = name.startsWith('::') ? memberKey(splitKey(choice.old)[0], name.slice(2)) : name;
  const isClass = target.entryOf(successor) !== undefined;
  const isSignal = findKey(target.entryOf, successor)?.row.kind === 'signal';
  const { receiver, args } = old;
  const use: Use =
    isSignal && receiver && old.isExample
      ? { kind: 'connect', sender: receiver, signal: successor, slot: SLOT }
      : sameUse(successor, { receiver: isClass ? undefined : receiver, args: isSignal ? undefined : args });
  const code = tryWrite(use, target);
  return code && { code, successor, keepsEffects: true };
}

function expression(
  template: string,
  holes: ReturnType<typeof namedHoles>,
  target: Target,
  isNative: boolean,
): Code | undefined {
  try {
    return isNative ? fillNative(template, holes, target) : tryWrite(parseUse(template, holes), target);
  } catch (error) {
    // The model at hand may lack the class that would give `$this`.
    if (error instanceof UserError) return undefined;
    throw error;
  }
}

/** An entry's code in a column. Undefined if it has none, or the column lacks a part of it. */
export function newCodeOf(choice: Choice, old: OldUse, target: Target): NewCode | undefined {
  const { successor, use, takes } = choice.replacement;
  const native = nativeTemplate(choice, target);
  const template = native ?? use;
  if (choice.doubt === 'misfit') return undefined;
  if (template === undefined) return successor ? renamed(choice, successor, old, target) : undefined;
  if (!(old.args ?? []).every(isPositional) || (!takes && old.args?.length)) return undefined;
  const holes = namedHoles(choice, old);
  const code = expression(template, holes, target, native !== undefined);
  return code && { code, keepsEffects: keepsEffects(template, holes) };
}

/** The old use as a column that still has it writes it. */
export function oldCodeOf(choice: Choice, old: OldUse, source: Target): Code | undefined {
  const { was } = choice.replacement;
  if (old.isExample && old.receiver && findKey(source.entryOf, choice.old)?.row.kind === 'signal') {
    const types = Object.values(choice.replacement.takes ?? {}).filter((type) => PLAIN_TYPES.includes(type));
    const overload = types.length > 0 ? types : undefined;
    return tryWrite({ kind: 'connect', sender: old.receiver, signal: choice.old, slot: SLOT, types: overload }, source);
  }
  if (!was) return tryWrite(sameUse(choice.old, old), source);
  return BINDINGS[source.column.binding].language === 'python'
    ? expression(was, namedHoles(choice, old), source, true)
    : undefined;
}
