import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { UserError } from '../schema/errors.ts';
import { causeOf, codeOf } from '../store/file-errors.ts';
import { readWasm } from '../store/wasm.ts';
import { unique } from '../util/collections.ts';
import { provideWasm } from '../util/tree-sitter/parser.ts';
import { decodePython } from './python/decode.ts';
import { parseScript, type Script } from './python/script.ts';
import type { Import } from './python/syntax.ts';

provideWasm(readWasm);

const MAX_FILE_BYTES = 32 * 2 ** 20;

/** Why a file was not read. */
interface Unread {
  problem: string;
}

/** What to say of a file whose expressions or definitions run deeper than the stack. */
export const TOO_DEEP = 'its code is nested too deeply';

function load(file: string): Script | Unread {
  try {
    if (statSync(file).size > MAX_FILE_BYTES) return { problem: `it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB` };
    return parseScript(file, decodePython(readFileSync(file)).text);
  } catch (error) {
    if (error instanceof RangeError) return { problem: TOO_DEEP };
    if (error instanceof UserError || codeOf(error)) return { problem: causeOf(error) };
    throw error;
  }
}

/** The user's files, and those that they import. Modules go by their path without an ending. */
export class Project {
  private readonly scripts = new Map<string, Script | Unread>();
  private readonly modules = new Map<string, boolean>();
  private readonly roots: string[];

  /** `paths` are those that the user named. */
  constructor(paths: readonly string[]) {
    this.roots = unique([...paths.toSorted(), '.'].flatMap((path) => [resolve(path), resolve(path, 'src')])).filter(
      (folder) => existsSync(`${folder}/`),
    );
  }

  read(file: string): Script | Unread {
    const script = this.scripts.get(file) ?? load(file);
    this.scripts.set(file, script);
    return script;
  }

  /** Undefined for a folder without `__init__.py`, and for a file that cannot be read. */
  scriptOf(module: string): Script | undefined {
    const file = [join(module, '__init__.py'), `${module}.py`].find(
      (each) => this.scripts.has(each) || existsSync(each),
    );
    const script = file ? this.read(file) : undefined;
    return script && 'scope' in script ? script : undefined;
  }

  hasModule(module: string): boolean {
    const exists = this.modules.get(module) ?? (existsSync(`${module}.py`) || existsSync(`${module}/`));
    this.modules.set(module, exists);
    return exists;
  }

  /** The folder from which an import's steps lead, if the module is the user's own. */
  originOf({ steps, level, region }: Import): string | undefined {
    let folder = dirname(region.scope.file);
    if (level > 0) return resolve(folder, ...Array<string>(level - 1).fill('..'));
    const folders = [folder];
    while (existsSync(join(folder, '__init__.py')) && dirname(folder) !== folder) {
      folder = dirname(folder);
      folders.push(folder);
    }
    const holds = (module: string): boolean => this.hasModule(module) && `${module}.py` !== region.scope.file;
    // Inside a package, a neighbour comes last: only Python 2, or a script run from there, finds it first.
    return [...folders.reverse(), ...this.roots].find((each) => holds(join(each, steps[0]?.name ?? '')));
  }
}
