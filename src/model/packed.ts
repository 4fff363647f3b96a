import { closeSync, openSync, readFileSync, readSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { deflateSync, inflateSync } from 'node:zlib';
import type { ClassEntry, Column, MemberCell, MemberRow } from '../schema/model.ts';
import { append } from '../util/collections.ts';

// The model is hundreds of megabytes of JSON, of which `lookup` needs a row and `diff` two columns. So a class is
// a run of blocks that are compressed apart: its head, then its rows. Such a block has a line of JSON for its rows
// without their cells, and then one for each column's cells.
const [INDEX, CLASSES, NAMES] = ['index.json', 'classes.bin', 'row-names.txt'];
const ROWS_PER_BLOCK = 64;
/** About what a block unpacks to. zlib's own chunks are smaller, and joining them takes as long as unpacking. */
const BLOCK_BYTES = 2 ** 18;
const NEWLINE = 0x0a;

interface PackedIndex {
  columns: Column[];
  /** Where each block of a class starts, and where its last one ends. */
  spans: [key: string, ...offsets: number[]][];
}

/** A class without its rows, but with their keys. */
type Head = [entry: ClassEntry, rowKeys: string[]];

/** What to leave packed. */
export interface Excerpt {
  /** Only the rows with these keys. */
  rows?: readonly string[];
  /** In rows, only the cells of these columns. */
  columns?: readonly string[];
  /** Rows need have no more than their keys and cells. */
  cellsAlone?: boolean;
}

export interface PackedModel {
  columns: Column[];
  classKeys: string[];
  entry(key: string): ClassEntry | undefined;
  /** Part of an entry, which is quicker to unpack. */
  excerpt(key: string, excerpt: Excerpt): ClassEntry | undefined;
  /** The keys of the classes that have a row of that name. A model that is all in memory needs no such index. */
  classesWith?(rowName: string): string[];
  /** The same for every name. */
  classesByRowName?(): [rowName: string, classKeys: string[]][];
}

export interface PackedClass {
  key: string;
  rowNames: string[];
  blocks: Uint8Array[];
}

export function packClass(entry: ClassEntry, columns: readonly Column[]): PackedClass {
  const texts = [JSON.stringify([{ ...entry, members: [] }, entry.members.map(({ key }) => key)] satisfies Head)];
  for (let start = 0; start < entry.members.length; start += ROWS_PER_BLOCK) {
    const rows = entry.members.slice(start, start + ROWS_PER_BLOCK);
    const lines = [
      rows.map((row) => ({ ...row, columns: {} })),
      ...columns.map(({ id }) => rows.map((row) => row.columns[id])),
    ];
    texts.push(lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
  }
  // Copied, since zlib's result is a slice of a larger buffer, all of which a thread would send along.
  const blocks = texts.map((text) => new Uint8Array(deflateSync(text, { level: 4 })));
  return { key: entry.key, rowNames: entry.members.map(({ name }) => name), blocks };
}

/** A line for each name of a row, with the positions of its classes. It is searched as it is, and never parsed whole. */
function rowNamesOf(classes: readonly PackedClass[]): string {
  const positions = new Map<string, number[]>();
  for (const [position, { rowNames }] of classes.entries())
    for (const name of rowNames) append(positions, name, position);
  return `${[...positions].map(([name, each]) => `\n${name}\t${each.join(' ')}`).join('')}\n`;
}

export function writePackedModel(columns: Column[], classes: readonly PackedClass[], directory: string): void {
  const blocks: Uint8Array[] = [];
  let end = 0;
  const spans = classes.map((entry): PackedIndex['spans'][number] => {
    const offsets = [end];
    for (const block of entry.blocks) {
      blocks.push(block);
      end += block.length;
      offsets.push(end);
    }
    return [entry.key, ...offsets];
  });
  writeFileSync(join(directory, CLASSES), Buffer.concat(blocks));
  writeFileSync(join(directory, NAMES), rowNamesOf(classes));
  writeFileSync(join(directory, INDEX), JSON.stringify({ columns, spans } satisfies PackedIndex));
}

function readSpan(file: string, start: number, end: number): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const bytes = Buffer.allocUnsafe(end - start);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, bytes.length, start));
  } finally {
    closeSync(descriptor);
  }
}

export function openPackedModel(directory: string): PackedModel {
  const { columns, spans } = JSON.parse(readFileSync(join(directory, INDEX), 'utf8')) as PackedIndex;
  const packed = new Map(spans.map((span) => [span[0], span]));

  const rowsIn = (block: Buffer, keys: string[], { columns: wanted, cellsAlone }: Excerpt): MemberRow[] => {
    let end = block.indexOf(NEWLINE);
    const rows: MemberRow[] = cellsAlone
      ? keys.map((key) => ({ key, columns: {} }))
      : JSON.parse(block.toString('utf8', 0, end));
    for (const { id } of columns) {
      const start = end + 1;
      end = block.indexOf(NEWLINE, start);
      if (wanted && !wanted.includes(id)) continue;
      const cells = JSON.parse(block.toString('utf8', start, end)) as (MemberCell | null)[];
      rows.forEach((row, position) => {
        const cell = cells[position];
        if (cell) row.columns[id] = cell;
      });
    }
    return rows;
  };

  const excerpt = (key: string, wanted: Excerpt): ClassEntry | undefined => {
    const [, ...offsets] = packed.get(key) ?? [];
    if (offsets.length === 0) return undefined;
    const block = (index: number): Buffer =>
      inflateSync(readSpan(join(directory, CLASSES), offsets[index] ?? 0, offsets[index + 1] ?? 0), {
        chunkSize: index === 0 ? 2 ** 14 : BLOCK_BYTES,
      });
    const [entry, rowKeys] = JSON.parse(block(0).toString()) as Head;
    const blocks: MemberRow[][] = [];
    if (wanted.rows?.length === 0) return entry;
    rowKeys.forEach((rowKey, position) => {
      if (wanted.rows && !wanted.rows.includes(rowKey)) return;
      const index = Math.floor(position / ROWS_PER_BLOCK);
      blocks[index] ??= rowsIn(
        block(index + 1),
        rowKeys.slice(position - (position % ROWS_PER_BLOCK)).slice(0, ROWS_PER_BLOCK),
        wanted,
      );
      entry.members.push(blocks[index][position % ROWS_PER_BLOCK] as MemberRow);
    });
    return entry;
  };

  const unpacked = new Map<string, ClassEntry | undefined>();
  const entry = (key: string): ClassEntry | undefined => {
    if (!unpacked.has(key)) unpacked.set(key, excerpt(key, {}));
    return unpacked.get(key);
  };

  let rowNames: Buffer | undefined;
  const keysAt = (positions: string): string[] =>
    positions.split(' ').flatMap((position) => spans[Number(position)]?.[0] ?? []);
  const classesByRowName = (): [string, string[]][] =>
    [...readFileSync(join(directory, NAMES), 'utf8').matchAll(/^(.*)\t(.*)$/gm)].map(
      ([, name = '', positions = '']) => [name, keysAt(positions)],
    );
  const classesWith = (rowName: string): string[] => {
    rowNames ??= readFileSync(join(directory, NAMES));
    const line = rowNames.indexOf(`\n${rowName}\t`);
    if (line < 0) return [];
    const positions = rowNames.toString('utf8', rowNames.indexOf('\t', line) + 1, rowNames.indexOf(NEWLINE, line + 1));
    return keysAt(positions);
  };
  return { columns, classKeys: [...packed.keys()], entry, excerpt, classesWith, classesByRowName };
}
