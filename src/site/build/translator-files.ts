import type { PackedModel } from '../../model/packed.ts';
import { BUNDLED_WASM, readWasm } from '../../store/wasm.ts';
import { groupBy } from '../../util/collections.ts';
import { COLUMNS_FILE, HOLDER_FILES, holdersFile, shardOf, wasmFile } from '../translator/protocol.ts';

/** What the translate page's worker fetches besides classes, by path. */
export function translatorFiles({ columns, classesByRowName }: PackedModel): Map<string, string | Uint8Array> {
  const files = new Map<string, string | Uint8Array>([[COLUMNS_FILE, JSON.stringify(columns)]]);
  const shards = groupBy(classesByRowName?.() ?? [], ([name]) => shardOf(name));
  for (let shard = 0; shard < HOLDER_FILES; shard++) {
    files.set(holdersFile(shard), JSON.stringify(Object.fromEntries(shards.get(shard) ?? [])));
  }
  for (const name of BUNDLED_WASM) files.set(wasmFile(name), readWasm(name));
  return files;
}
