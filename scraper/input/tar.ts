import { createReadStream } from 'node:fs';
import { Parser, type ReadEntry } from 'tar';
import { checkExpansion, damagedArchive, placeInArchive } from './archive.ts';
import { CHUNK_BYTES, type Chunks, decompressorFor } from './compression.ts';
import { checkEntryCount, type Entry, oversized, type Selection, sizeLimit } from './entry.ts';
import { bytesAt } from './head.ts';

const FILE_TYPES = new Set(['File', 'OldFile', 'ContiguousFile']);
const END_MARK_BYTES = 512;

/** Streams a tar file, or one within a range of a file, holding one chunk's worth of entries at a time. Links are not followed. */
export async function* tarEntries(
  archive: string,
  selection: Selection,
  range = { start: 0, end: Infinity },
): AsyncGenerator<Entry> {
  const ready: Entry[] = [];
  let count = 0;
  let failure: unknown;
  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  parser.on('error', (error) => {
    failure ??= error;
  });
  parser.on('entry', (entry: ReadEntry) => {
    checkEntryCount(archive, ++count, selection.limits);
    collect(archive, entry, selection, ready);
  });
  const decompress = decompressorFor(bytesAt(archive, range.start, 8));
  const file = createReadStream(archive, { highWaterMark: CHUNK_BYTES, ...range });
  const chunks: Chunks = decompress?.(file) ?? file;
  let unpacked = 0;
  let tail: Buffer = Buffer.alloc(0);
  try {
    for await (const chunk of chunks) {
      // The parser would unpack a second layer by itself, out of sight of the limits.
      if (unpacked === 0 && decompressorFor(chunk)) throw new Error('it is compressed twice');
      unpacked += chunk.length;
      checkExpansion(archive, file.bytesRead, unpacked, selection.limits);
      tail = Buffer.concat([tail, chunk.subarray(-END_MARK_BYTES)]).subarray(-END_MARK_BYTES);
      parser.write(Buffer.from(chunk.buffer, chunk.byteOffset, chunk.length));
      if (failure) throw failure;
      yield* ready.splice(0);
    }
    parser.end();
    if (failure) throw failure;
    if (tail.some((byte) => byte !== 0)) throw new Error('its end mark is missing');
    yield* ready;
  } catch (error) {
    throw damagedArchive(archive, error);
  } finally {
    file.destroy();
  }
}

function collect(archive: string, entry: ReadEntry, { wants, limits }: Selection, ready: Entry[]): void {
  const place = FILE_TYPES.has(entry.type) ? placeInArchive(archive, entry.path, limits) : undefined;
  if (place && !wants(place.path)) ready.push(place);
  else if (place && entry.size > sizeLimit(place, limits)) ready.push(oversized(place, limits));
  else if (place) {
    const chunks: Buffer[] = [];
    entry.on('end', () => ready.push({ ...place, bytes: Buffer.concat(chunks) }));
    entry.on('data', (chunk: Buffer) => chunks.push(chunk));
  }
  entry.resume();
}
