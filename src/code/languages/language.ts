import type { Binding } from '../../bindings/binding.ts';
import type { Hole } from '../../schema/use.ts';
import { holeText, isLoose } from '../holes.ts';
import { cppOverloads } from '../overloads.ts';
import { type Builtin, type Named, type NativeClass, type Resolved, Unavailable } from '../resolved.ts';

export interface Fragment {
  text: string;
  /** It needs parentheses before a `.` or beside an operator. */
  loose?: boolean;
}

/** What a language's writer may ask while it writes. */
export interface Context {
  binding: Binding;
  /** How to spell a path that starts with a top-level name of a package, such as `Qt.AlignLeft`. Notes the import. */
  use(from: string, path: string): string;
  /** The native type of each variable declared so far, for a language that needs it. */
  variables: Map<string, string>;
}

/** Writes resolved uses in one language. It throws `Unavailable` for what the language cannot say. */
export interface LanguageWriter {
  expression(node: Resolved, context: Context): Fragment;
  /** Without a semicolon. */
  declaration(name: string, value: Resolved, context: Context): string;
}

export function tight({ text, loose }: Fragment): string {
  return loose ? `(${text})` : text;
}

/** The operands of an operator. A chain of one operator, as in `a | b | c`, needs no parentheses. */
export function operandsOf({ symbol, operands }: Builtin, write: (node: Resolved) => Fragment): string[] {
  const continues = (node: Resolved): boolean =>
    node.kind === 'builtin' && node.symbol === symbol && /^(?:\|\|?|&&)$/.test(symbol);
  return operands.map((node) => (continues(node) ? write(node).text : tight(write(node))));
}

export function holeFragment(hole: Hole): Fragment {
  const text = holeText(hole);
  return { text, loose: text === hole.text && isLoose(hole) };
}

/** A path in the package of the class's module; by default the class itself. */
export function inModule({ owner, module }: NativeClass, context: Context, path = owner): string {
  return context.use(context.binding.packageOf(module), path);
}

/** `valueChanged(int)`, as a connection by string names a signal or a slot. */
export function signatureOf({ row }: Named): string {
  const params = cppOverloads(row).find(({ member }) => member.params)?.member.params ?? [];
  const types = params.filter((param) => param.default === undefined).map(({ type = '' }) => type);
  return `${row.name}(${types.map((type) => type.replace(/^const (.*?) ?&$/, '$1')).join(', ')})`;
}

/** For a connection by string: the slot's object, unless that is `this`, and its signature. A bare name is `this`'s. */
export function slotBySignature(slot: Resolved): { receiver?: Resolved; signature: string } {
  if (slot.kind === 'name' && slot.receiver) return { receiver: slot.receiver, signature: signatureOf(slot) };
  if (slot.kind === 'hole' && /^\w+$/.test(slot.text)) return { signature: `${slot.text}()` };
  throw new Unavailable('a connection by string to anything but a slot');
}
