import { existsSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { UserError } from '../schema/errors.ts';
import { causeOf, codeOf } from '../store/file-errors.ts';
import { readWasm } from '../store/wasm.ts';
import { unique } from '../util/collections.ts';
import { provideWasm } from '../util/tree-sitter/parser.ts';
import { findSourceFiles, withSlashes } from './files.ts';
import { decodeForm } from './forms/decode.ts';
import { type Files, isForm, Project } from './project.ts';
import { decodePython } from './python/decode.ts';

provideWasm(readWasm);

const MAX_FILE_BYTES = 32 * 2 ** 20;

function readText(path: string): string {
  try {
    if (statSync(path).size > MAX_FILE_BYTES) throw new UserError(`it is larger than ${MAX_FILE_BYTES / 2 ** 20} MB`);
    const bytes = readFileSync(path);
    return isForm(path) ? decodeForm(bytes) : decodePython(bytes).text;
  } catch (error) {
    throw codeOf(error) ? new UserError(causeOf(error)) : error;
  }
}

export const DISK: Files = { read: readText, exists: existsSync };

/** A path as the core has it. */
export function corePath(path: string): string {
  return withSlashes(resolve(path)).replace(/\/$/, '');
}

/** The project in some files and folders. `texts` stand in for the files at their paths. */
export function openProject(paths: readonly string[], texts: ReadonlyMap<string, string> = new Map()): Project {
  const edited = new Map([...texts].map(([path, text]) => [corePath(path), text]));
  const files: Files = { ...DISK, read: (path) => edited.get(path) ?? DISK.read(path) };
  return new Project(files, findSourceFiles(paths).map(corePath), unique([...paths.toSorted(), '.'].map(corePath)));
}
