import type { NativeTable } from '../../schema/translation.ts';
import { printable } from '../../util/printable.ts';
import type { Characters } from '../source/literals.ts';
import type { Type } from '../types.ts';
import type { Fragment } from '../value.ts';

/** Templates for what C++ says with its own syntax. A language that cannot say one leaves it out. */
export type Idioms = Record<
  | 'true'
  | 'false'
  | 'null'
  | 'and'
  | 'or'
  | 'not'
  | 'choice'
  | 'complement'
  | 'isNull'
  | 'isSet'
  | 'same'
  | 'notSame'
  | 'quotient'
  | 'remainder'
  | 'truncate'
  | 'toFloat'
  | 'isNonZero'
  | 'boolToInt'
  | 'enumToInt'
  | 'enumIsSet'
  | 'copyQt'
  | 'abort'
  | 'return',
  string
> &
  Partial<
    Record<
      | 'naturalQuotient'
      | 'widen'
      | 'narrow'
      | 'numberIsTrue'
      | 'flagsAreSet'
      | 'address'
      | 'intToEnum'
      | 'intToFlags'
      | 'downcast'
      | 'staticCast'
      | 'assignInline'
      | 'list'
      | 'copyOwn'
      | 'assert',
      string
    >
  >;

export interface Global {
  importLine?: string;
  /** Its spelling and its import where a variable has its name. */
  hidden: string;
  hiddenImportLine: string;
}

export type Branch = [condition: Fragment | undefined, body: string[]];

export interface Count {
  name: string;
  from: Fragment;
  /** The first value that is not reached. */
  to: Fragment;
  step: number;
}

export interface Typed {
  name: string;
  type: Type;
}

/** How a class or enum of Qt's is named in the target, with its import noted. */
export type TypeWriter = (type: Type) => string;

/** How one language spells what is not Qt. Qt's own names are written by `src/code`. */
export interface Dialect {
  name: string;
  commentMark: string;
  /** What ends a statement. */
  end: string;
  reserved: ReadonlySet<string>;
  idioms: Idioms;
  /** Its own strings, lists and functions that stand in for Qt's. */
  natives: NativeTable;
  /** Names that its templates use and a variable may hide, each with what then reaches it. */
  globals: ReadonlyMap<string, Global>;
  /** A variable's type is not declared, and what C++ hands back through parameters comes in the result. */
  isDynamic: boolean;
  /** Undefined where strings are Qt's own. */
  string?(text: string): string;
  bytes?(characters: Characters): string;
  branches(branches: readonly Branch[]): string[];
  loop(condition: Fragment | undefined, body: string[]): string[];
  count(count: Count, body: string[]): string[];
  each(name: string, iterable: Fragment, body: string[]): string[];
  block(body: string[]): string[];
  declare(variable: Typed & { isChanged: boolean }, value: Fragment, writeType: TypeWriter): string;
  define(
    function_: Typed,
    parameters: readonly (Typed & { initial?: string | undefined; isChanged: boolean })[],
    body: string[],
    writeType: TypeWriter,
  ): string[];
  /** Prints values with a separator between them, and a line end if asked. */
  print(
    values: readonly (Fragment & { type: Type; characters?: Characters | undefined })[],
    options: PrintOptions,
    use: (template: string) => string,
  ): string;
  /** Definitions and statements are given apart too, for a language whose statements must be in a function. */
  file(parts: { lines: string[]; isDefinition: boolean }[]): string[];
}

export interface PrintOptions {
  separator: string;
  endsLine: boolean;
  isError: boolean;
}

export function indented(lines: readonly string[]): string[] {
  return lines.flatMap((line) => line.split('\n')).map((line) => line && `    ${line}`);
}

/** No character of it can end the comment, whatever the language takes for a line end or an escape. */
export function commented({ commentMark }: Dialect, text: string): string[] {
  const safe = (line: string): string =>
    printable(line.replaceAll('\t', '    '))
      .replace(/\\+(?=u)/g, '$& ')
      .replace(/(?<=coding)(?=[:=])/g, ' ');
  return text.split('\n').map((line) => `${commentMark} ${safe(line)}`.trimEnd());
}

/** A string literal. `escape` writes a character that must not stand in it as itself. */
export function quoted(text: string, escaped: (code: number) => string): string {
  const plain = text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n').replaceAll('\t', '\\t').replaceAll('\r', '\\r');
  return `"${plain.replace(/[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069\ufeff]/gu, (each) => escaped(each.charCodeAt(0)))}"`;
}

export function wordSet(text: string): Set<string> {
  return new Set(text.split(/\s+/));
}
