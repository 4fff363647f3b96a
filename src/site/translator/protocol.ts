import type { ColumnId } from '../../schema/columns.ts';

export const TRANSLATE_PATH = 'translate/';
export const COLUMNS_FILE = `${TRANSLATE_PATH}columns.json`;
export const HOLDER_FILES = 16;

export function wasmFile(name: string): string {
  return `${TRANSLATE_PATH}${name}`;
}

/** By member name, the keys of the classes that have it. `check` needs a few names, so they are in several files. */
export type Holders = Record<string, string[]>;

export function holdersFile(shard: number): string {
  return `${TRANSLATE_PATH}holders-${shard}.json`;
}

export function shardOf(name: string): number {
  return [...name].reduce((sum, letter) => sum + letter.charCodeAt(0), 0) % HOLDER_FILES;
}

export interface Job {
  text: string;
  from: ColumnId;
  to: ColumnId;
  /** The address of the site's root. */
  root: string;
}

export interface Outcome {
  code: string;
  /** What is left to do or to know, each with its line: in the C++, or in the fixed Python. */
  remarks: { line: number; kind: string; message: string }[];
  /** By name in the code, the path of its row. */
  links: [name: string, path: string][];
}

export type Reply = Outcome | { error: string };
