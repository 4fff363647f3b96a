import { link, type Runtime, type WasmBytes } from './runtime.ts';

/** A named node, or a token that fills a field, such as an operator. Offsets count UTF-16 units. */
export interface SyntaxNode {
  type: string;
  /** What it is to its parent. */
  field: string | undefined;
  start: number;
  end: number;
  children: SyntaxNode[];
}

export type Span = Pick<SyntaxNode, 'start' | 'end'>;

export interface SyntaxTree {
  root: SyntaxNode;
  /** They are not among any node's children. */
  comments: SyntaxNode[];
  /** The nodes that the grammar could not place, and those that lack a token, with their parents. In the text's order. */
  faults: { node: SyntaxNode; parent: SyntaxNode | undefined }[];
}

export const RUNTIME_FILE = 'tree-sitter.wasm';

export function grammarFile(language: string): string {
  return `tree-sitter-${language}.wasm`;
}

/** tree-sitter's input buffer holds 5,120 units. It asks again whenever it steps back, so less is quicker. */
const CHUNK_UNITS = 2048;
const CURSOR_WORDS = 4;
const RANGE_WORDS = 6;
const ERROR_SYMBOL = 0xffff;
const [CR, LF] = [13, 10];
const NO_CHILDREN: SyntaxNode[] = [];

class Parser {
  private readonly runtime: Runtime;
  private readonly buffer: number;
  private readonly handles: [parser: number, input: number];
  private readonly types = new Map([[ERROR_SYMBOL, { name: 'ERROR', isNamed: true }]]);
  private readonly fields: string[] = [];
  private text = '';

  constructor(language: string, read: (file: string) => WasmBytes) {
    this.runtime = link(read(RUNTIME_FILE), read(grammarFile(language)), language, this.copyText);
    const { api } = this.runtime;
    this.buffer = api.ts_init();
    api.ts_parser_new_wasm();
    const [parser = 0, input = 0] = this.words();
    this.handles = [parser, input];
    if (!api.ts_parser_set_language(parser, this.runtime.language)) throw new Error(`No grammar for ${language}`);
  }

  private words(): Uint32Array {
    return new Uint32Array(this.runtime.memory.buffer, this.buffer, CURSOR_WORDS);
  }

  private readonly copyText = (offset: number, address: number): number => {
    const { text } = this;
    const length = Math.max(0, Math.min(CHUNK_UNITS, text.length - offset));
    const units = new Uint16Array(this.runtime.memory.buffer, address, length);
    for (let index = 0; index < length; index++) {
      const unit = text.charCodeAt(offset + index);
      // Compilers take a lone CR for a line end, and grammars do not.
      units[index] = unit === CR && text.charCodeAt(offset + index + 1) !== LF ? LF : unit;
    }
    return length;
  };

  private stringAt(address: number): string {
    const bytes = new Uint8Array(this.runtime.memory.buffer, address);
    return new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0)));
  }

  private typeOf(symbol: number): { name: string; isNamed: boolean } {
    let type = this.types.get(symbol);
    if (type) return type;
    const { api, language } = this.runtime;
    const name = this.stringAt(api.ts_language_symbol_name(language, symbol));
    type = { name, isNamed: api.ts_language_type_is_named_wasm(language, symbol) !== 0 };
    this.types.set(symbol, type);
    return type;
  }

  private fieldOf(id: number): string | undefined {
    const { api, language } = this.runtime;
    if (id !== 0) this.fields[id] ??= this.stringAt(api.ts_language_field_name_for_id(language, id));
    return this.fields[id];
  }

  private hasErrorAtCursor(tree: number): boolean {
    const cursor = this.words().slice();
    this.runtime.api.ts_tree_cursor_current_node_wasm(tree);
    const hasError = this.runtime.api.ts_node_has_error_wasm(tree) !== 0;
    this.words().set(cursor);
    return hasError;
  }

  /** The cursor stays in tree-sitter's buffer for the whole walk, which does not recurse. */
  private walk(tree: number): SyntaxTree {
    const { api } = this.runtime;
    const isBroken = this.hasErrorAtCursor(tree);
    const top: SyntaxNode = { type: '', field: undefined, start: 0, end: 0, children: [] };
    const [parents, comments, faults] = [[top], [] as SyntaxNode[], [] as SyntaxTree['faults']];
    for (let parent = top; ; ) {
      const type = this.typeOf(api.ts_tree_cursor_current_node_type_id_wasm(tree));
      const field = this.fieldOf(api.ts_tree_cursor_current_field_id_wasm(tree));
      if (type.isNamed || field) {
        const [start, end] = [api.ts_tree_cursor_start_index_wasm(tree), api.ts_tree_cursor_end_index_wasm(tree)];
        const node: SyntaxNode = { type: type.name, field, start, end, children: NO_CHILDREN };
        (type.name === 'comment' ? comments : parent.children).push(node);
        if (isBroken && this.hasErrorAtCursor(tree)) {
          // Every node around a fault has an error too. The innermost is the fault, unless it is inside an ERROR.
          if (faults.at(-1)?.node === parent && parent.type !== 'ERROR') faults.pop();
          faults.push({ node, parent: parent === top ? undefined : parent });
        }
        if (type.isNamed && api.ts_tree_cursor_goto_first_child_wasm(tree)) {
          node.children = [];
          parents.push(node);
          parent = node;
          continue;
        }
      }
      while (!api.ts_tree_cursor_goto_next_sibling_wasm(tree)) {
        if (!api.ts_tree_cursor_goto_parent_wasm(tree)) return { root: top.children[0] ?? top, comments, faults };
        parents.pop();
        parent = parents.at(-1) ?? top;
      }
    }
  }

  /** The ranges between those that are skipped, as tree-sitter takes them. It frees them. */
  private rangesBetween(skipped: readonly Span[]): [address: number, count: number] {
    if (skipped.length === 0) return [0, 0];
    const starts = [0, ...skipped.map(({ end }) => end)];
    // We use no rows and columns, so each range is said to be on the first row.
    const words = starts.flatMap((start, index) => {
      const end = skipped[index]?.start ?? this.text.length;
      return start < end ? [0, start, 0, end, start, end] : [];
    });
    const address = this.runtime.api.calloc(words.length, Uint32Array.BYTES_PER_ELEMENT);
    new Uint32Array(this.runtime.memory.buffer, address).set(words);
    return [address, words.length / RANGE_WORDS];
  }

  parse(text: string, skipped: readonly Span[]): SyntaxTree {
    const { api } = this.runtime;
    this.text = text;
    const tree = api.ts_parser_parse_wasm(...this.handles, 0, ...this.rangesBetween(skipped));
    api.ts_tree_root_node_wasm(tree);
    api.ts_tree_cursor_new_wasm(tree);
    const walked = this.walk(tree);
    api.ts_tree_cursor_delete_wasm(tree);
    api.ts_tree_delete(tree);
    return walked;
  }
}

let readWasm: ((file: string) => WasmBytes) | undefined;
const parsers = new Map<string, Parser>();

/** Says where tree-sitter's files come from: the disk under Node, or what a page has fetched. None is read yet. */
export function provideWasm(read: (file: string) => WasmBytes): void {
  readWasm = read;
}

/** The grammar does not see the `skipped` spans, which are in order. */
export function parseTree(language: string, text: string, skipped: readonly Span[] = []): SyntaxTree {
  if (!readWasm) throw new Error('provideWasm must be called before anything is parsed');
  const parser = parsers.get(language) ?? new Parser(language, readWasm);
  // A parser that throws, as when it runs out of memory, is not used again.
  parsers.delete(language);
  const tree = parser.parse(text, skipped);
  parsers.set(language, parser);
  return tree;
}

export function childIn(node: SyntaxNode, field: string): SyntaxNode | undefined {
  return node.children.find((child) => child.field === field);
}
