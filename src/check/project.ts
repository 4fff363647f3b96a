import { UserError } from '../schema/errors.ts';
import { type Form, readForm } from './forms/form.ts';
import { folderOf, joined } from './paths.ts';
import { parseScript, type Script } from './python/script.ts';
import type { Import } from './python/syntax.ts';

/** Where the texts come from. Paths are absolute, with forward slashes. */
export interface Files {
  /** Throws a `UserError` with the cause, if it cannot. */
  read(path: string): string;
  /** A folder's path ends in a slash. */
  exists(path: string): boolean;
}

/** Why a file was not read. */
export interface Unread {
  problem: string;
}

/** What to say of a file whose expressions or definitions run deeper than the stack. */
export const TOO_DEEP = 'its code is nested too deeply';

export function isForm(path: string): boolean {
  return /\.ui$/i.test(path);
}

export function attempt<T>(read: () => T): T | Unread {
  try {
    return read();
  } catch (error) {
    if (error instanceof RangeError) return { problem: TOO_DEEP };
    if (error instanceof UserError) return { problem: error.message };
    throw error;
  }
}

/** The user's files, and those that they import. Modules go by their path without an ending. */
export class Project {
  private readonly parsed = new Map<string, Script | Unread>();
  private readonly forms = new Map<string, Form | Unread>();
  private readonly known = new Map<string, boolean>();
  private readonly roots: string[];
  private own: Script[] | undefined;

  /** `paths` are the files to check, and `folders` those from which absolute imports may start. */
  constructor(
    private readonly files: Files,
    readonly paths: readonly string[],
    folders: readonly string[] = [],
  ) {
    this.roots = folders.flatMap((folder) => [folder, `${folder}/src`]).filter((folder) => this.has(`${folder}/`));
  }

  has(path: string): boolean {
    const exists = this.known.get(path) ?? this.files.exists(path);
    this.known.set(path, exists);
    return exists;
  }

  read(file: string): Script | Unread {
    const script = this.parsed.get(file) ?? attempt(() => parseScript(file, this.files.read(file)));
    this.parsed.set(file, script);
    return script;
  }

  form(file: string): Form | Unread {
    const form = this.forms.get(file) ?? attempt(() => readForm(this.files.read(file)));
    this.forms.set(file, form);
    return form;
  }

  /** Those of the files to check that are Python and can be read. */
  get scripts(): Script[] {
    this.own ??= this.paths.flatMap((path) => (isForm(path) ? [] : this.read(path))).filter((each) => 'scope' in each);
    return this.own;
  }

  /** Undefined for a folder without `__init__.py`, and for a file that cannot be read. */
  scriptOf(module: string): Script | undefined {
    const file = [`${module}/__init__.py`, `${module}.py`].find((each) => this.has(each));
    const script = file ? this.read(file) : undefined;
    return script && 'scope' in script ? script : undefined;
  }

  hasModule(module: string): boolean {
    return this.has(`${module}.py`) || this.has(`${module}/`);
  }

  /** The folder from which an import's steps lead, if the module is the user's own. */
  originOf({ steps, level, region }: Pick<Import, 'steps' | 'level' | 'region'>): string | undefined {
    let folder = folderOf(region.scope.file);
    if (level > 0) return joined(folder, '../'.repeat(level - 1));
    const folders = [folder];
    while (this.has(`${folder}/__init__.py`) && folderOf(folder) !== folder) {
      folder = folderOf(folder);
      folders.push(folder);
    }
    const holds = (module: string): boolean => this.hasModule(module) && `${module}.py` !== region.scope.file;
    // Inside a package, a neighbour comes last: only Python 2, or a script run from there, finds it first.
    return [...folders.reverse(), ...this.roots].find((each) => holds(`${each}/${steps[0]?.name}`));
  }
}
