// Links tree-sitter's WebAssembly build and a grammar. The JavaScript that comes with that build starts only
// asynchronously, and `check` is a synchronous function. A test holds our trees against those that it gives.

/** The functions of tree-sitter that we call. Most take a node or a cursor from a buffer, and leave one there. */
export interface TreeSitter {
  calloc(count: number, size: number): number;
  ts_init(): number;
  ts_language_symbol_name(language: number, symbol: number): number;
  ts_language_type_is_named_wasm(language: number, symbol: number): number;
  ts_language_field_name_for_id(language: number, field: number): number;
  ts_parser_new_wasm(): void;
  ts_parser_set_language(parser: number, language: number): number;
  ts_parser_parse_wasm(parser: number, input: number, oldTree: 0, ranges: number, rangeCount: number): number;
  ts_tree_delete(tree: number): void;
  ts_tree_root_node_wasm(tree: number): void;
  ts_node_has_error_wasm(tree: number): number;
  ts_tree_cursor_new_wasm(tree: number): void;
  ts_tree_cursor_delete_wasm(tree: number): void;
  ts_tree_cursor_goto_first_child_wasm(tree: number): number;
  ts_tree_cursor_goto_next_sibling_wasm(tree: number): number;
  ts_tree_cursor_goto_parent_wasm(tree: number): number;
  ts_tree_cursor_current_node_wasm(tree: number): void;
  ts_tree_cursor_current_node_type_id_wasm(tree: number): number;
  ts_tree_cursor_current_field_id_wasm(tree: number): number;
  ts_tree_cursor_start_index_wasm(tree: number): number;
  ts_tree_cursor_end_index_wasm(tree: number): number;
}

export interface Runtime {
  api: TreeSitter;
  memory: WebAssembly.Memory;
  /** The address of the grammar. */
  language: number;
}

export type WasmBytes = Uint8Array<ArrayBuffer>;

/** Copies text from an offset to an address, and gives the number of UTF-16 units that it copied. */
export type TextReader = (offset: number, address: number) => number;

const PAGE_BYTES = 2 ** 16;
const INITIAL_PAGES = 512;
const MAX_PAGES = 2 ** 15;
const DATA_START = 1024;
const STACK_BYTES = 2 ** 20;

const aligned = (bytes: number): number => Math.ceil(bytes / 16) * 16;
const constant = (value: number): WebAssembly.Global => new WebAssembly.Global({ value: 'i32' }, value);
const variable = (value: number): WebAssembly.Global => new WebAssembly.Global({ value: 'i32', mutable: true }, value);

/** What a module needs for its data and its function pointers, from the section that dynamic linking gives it. */
function needsOf(module: WebAssembly.Module): { bytes: number; slots: number } {
  const section = new Uint8Array(WebAssembly.Module.customSections(module, 'dylink.0')[0] ?? []);
  let position = 0;
  const next = (): number => {
    const byte = section[position++] ?? 0;
    return byte < 0x80 ? byte : (byte & 0x7f) + 0x80 * next();
  };
  const [_kind, _length, bytes = 0, _alignment, slots = 0] = Array.from({ length: 5 }, next);
  return { bytes, slots };
}

function start(module: WebAssembly.Module, known: WebAssembly.ModuleImports): WebAssembly.Exports {
  const imports: WebAssembly.Imports = {};
  for (const { module: group, name } of WebAssembly.Module.imports(module)) {
    const unsupported = (): never => {
      throw new WebAssembly.RuntimeError(`tree-sitter called ${name}`);
    };
    imports[group] = { ...imports[group], [name]: known[name] ?? unsupported };
  }
  const { exports } = new WebAssembly.Instance(module, imports);
  for (const name of ['__wasm_apply_data_relocs', '__wasm_call_ctors']) (exports[name] as (() => void) | undefined)?.();
  return exports;
}

export function link(runtimeWasm: WasmBytes, grammarWasm: WasmBytes, grammarName: string, read: TextReader): Runtime {
  const [runtime, grammar] = [new WebAssembly.Module(runtimeWasm), new WebAssembly.Module(grammarWasm)];
  const [runtimeNeeds, grammarNeeds] = [needsOf(runtime), needsOf(grammar)];
  const memory = new WebAssembly.Memory({ initial: INITIAL_PAGES, maximum: MAX_PAGES });
  // Slot 0 is the null pointer.
  const grammarSlot = 1 + runtimeNeeds.slots;
  const stackTop = aligned(DATA_START + runtimeNeeds.bytes) + STACK_BYTES;
  const shared = {
    memory,
    __indirect_function_table: new WebAssembly.Table({ initial: grammarSlot + grammarNeeds.slots, element: 'anyfunc' }),
    __stack_pointer: variable(stackTop),
  };

  const exports = start(runtime, {
    ...shared,
    __memory_base: constant(DATA_START),
    __table_base: constant(1),
    __heap_base: variable(stackTop),
    tree_sitter_progress_callback: () => 0,
    tree_sitter_parse_callback(address: number, offset: number, _row: number, _column: number, lengthAddress: number) {
      new DataView(memory.buffer).setUint32(lengthAddress, read(offset, address), true);
    },
    _emscripten_memcpy_js(to: number, from: number, length: number) {
      new Uint8Array(memory.buffer).copyWithin(to, from, from + length);
    },
    emscripten_resize_heap(bytes: number) {
      const pages = memory.buffer.byteLength / PAGE_BYTES;
      memory.grow(Math.max(Math.ceil((bytes >>> 0) / PAGE_BYTES), Math.min(2 * pages, MAX_PAGES)) - pages);
      return 1;
    },
  });
  const api = exports as unknown as TreeSitter;
  const grammarExports = start(grammar, {
    ...exports,
    ...shared,
    __memory_base: constant(aligned(api.calloc(grammarNeeds.bytes + 16, 1))),
    __table_base: constant(grammarSlot),
  });
  return { api, memory, language: (grammarExports[`tree_sitter_${grammarName}`] as () => number)() };
}
