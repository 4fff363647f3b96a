import { existsSync, readFileSync } from 'node:fs';
import { grammarFile, RUNTIME_FILE } from '../util/tree-sitter/parser.ts';
import type { WasmBytes } from '../util/tree-sitter/runtime.ts';
import { packagePath } from './package.ts';

/** A development dependency with builds for 16 languages, of which the package takes only those that it needs. */
export const WASM_PACKAGE = 'node_modules/@vscode/tree-sitter-wasm';
export const BUNDLED_WASM = [RUNTIME_FILE, grammarFile('python'), grammarFile('cpp')];

export function wasmPath(file: string): string {
  const installed = packagePath(WASM_PACKAGE, 'wasm', file);
  return existsSync(installed) ? installed : packagePath('dist/wasm', file);
}

export function readWasm(file: string): WasmBytes {
  return readFileSync(wasmPath(file));
}
