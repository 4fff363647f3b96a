import { BINDINGS } from '../bindings/index.ts';
import type { Language } from '../schema/columns.ts';
import { UserError } from '../schema/errors.ts';
import type { Column } from '../schema/model.ts';
import type { Statement, TypeName, Use } from '../schema/use.ts';
import type { Import } from './imports.ts';
import { cppWriter } from './languages/cpp.ts';
import { csharpWriter } from './languages/csharp.ts';
import { javaWriter } from './languages/java.ts';
import type { Context, LanguageWriter } from './languages/language.ts';
import { pythonWriter } from './languages/python.ts';
import { rustWriter } from './languages/rust.ts';
import { Resolver } from './resolve.ts';
import { type EntryOf, Unavailable } from './resolved.ts';

const WRITERS: Record<Language, LanguageWriter> = {
  cpp: cppWriter,
  python: pythonWriter,
  java: javaWriter,
  csharp: csharpWriter,
  rust: rustWriter,
};

/** The column to write for, and the model to write from. */
export interface Target {
  column: Pick<Column, 'id' | 'binding'>;
  entryOf: EntryOf;
  /** How the surrounding code names an import, such as `QtCore.Qt`. A name that this spells is left out of `imports`. */
  spell?(name: Import): string | undefined;
  /** Writes in another language than the column's own. */
  writer?: LanguageWriter;
}

export interface Code {
  text: string;
  imports: Import[];
  /** It needs parentheses before a `.` or beside an operator. */
  loose: boolean;
  type: TypeName;
}

/** Statements, and the expression that they lead up to. */
export interface Program extends Code {
  /** Each with a closing semicolon. */
  statements: string[];
}

/** Spells paths as the target asks, and keeps the imports that they need. */
export function importNoter({ spell }: Pick<Target, 'spell'>): { imports: Map<string, Import>; use: Context['use'] } {
  const imports = new Map<string, Import>();
  const use: Context['use'] = (from, path) =>
    path.replace(/^\w+/, (name) => {
      const spelled = spell?.({ package: from, name });
      if (spelled === undefined) imports.set(`${from} ${name}`, { package: from, name });
      return spelled ?? name;
    });
  return { imports, use };
}

/** Undefined where the column lacks one of the keys, or its language cannot say it. An unknown key is a UserError. */
export function writeProgram(statements: readonly Statement[], result: Use, target: Target): Program | undefined {
  const binding = BINDINGS[target.column.binding];
  const writer = target.writer ?? WRITERS[binding.language];
  const resolver = new Resolver(target.entryOf, binding, target.column.id);
  const { imports, use } = importNoter(target);
  const context: Context = { binding, use, variables: new Map() };
  try {
    const lines = statements.map(({ declares, value }) => {
      const node = resolver.resolve(value);
      if (!declares) return `${writer.expression(node, context).text};`;
      resolver.variables.set(declares, { type: node.type, pointer: node.pointer });
      return `${writer.declaration(declares, node, context)};`;
    });
    const node = resolver.resolve(result);
    const { text, loose = false } = writer.expression(node, context);
    return { statements: lines, text, loose, type: node.type, imports: [...imports.values()] };
  } catch (error) {
    if (error instanceof Unavailable) return undefined;
    throw error;
  }
}

/** One use as an expression; see `writeProgram`. */
export function write(use: Use, target: Target): Code | undefined {
  return writeProgram([], use, target);
}

/** Like `write`, for a model that may hold few classes or arguments that may not fit: those give undefined too. */
export function tryWrite(use: Use, target: Target): Code | undefined {
  try {
    return write(use, target);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
