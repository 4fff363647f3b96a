import { pipeline, Readable } from 'node:stream';
import { ReadableStream } from 'node:stream/web';
import { createGunzip } from 'node:zlib';

export type Chunks = AsyncIterable<Uint8Array>;
type Decompress = (packed: Chunks) => Chunks;

export const CHUNK_BYTES = 2 ** 18;
/** What zstd's own tool accepts unasked. The decoder holds and moves a whole window for each block. */
const MAX_ZSTD_WINDOW = 2 ** 27;
/** Four bytes of zstd can stand for 128 KB, and the decoder unpacks at once all that it is given. */
const ZSTD_SLICE = 2 ** 10;

function gunzip(packed: Chunks): Chunks {
  // The stream that is iterated reports any error itself.
  return pipeline(Readable.from(packed), createGunzip({ chunkSize: CHUNK_BYTES }), () => {});
}

async function* unxz(packed: Chunks): Chunks {
  const { XzReadableStream } = (await import('xz-decompress')).default;
  const source = ReadableStream.from(packed) as ConstructorParameters<typeof XzReadableStream>[0];
  try {
    yield* new XzReadableStream(source) as unknown as Chunks;
  } catch (error) {
    throw /error code/.test(String(error)) ? new Error('its xz data does not unpack') : error;
  }
}

async function* unzstd(packed: Chunks): Chunks {
  const { Decompress } = await import('fzstd');
  const blocks: Uint8Array[] = [];
  const decoder = new Decompress((block) => {
    // The library has no option for this limit.
    const window = (decoder as unknown as { s?: { w?: Uint8Array } }).s?.w;
    if (window && window.length > MAX_ZSTD_WINDOW) throw new Error('its zstd window is larger than 128 MB');
    blocks.push(block);
  });
  for await (const chunk of packed) {
    for (let at = 0; at < chunk.length; at += ZSTD_SLICE) {
      decoder.push(chunk.subarray(at, at + ZSTD_SLICE));
      yield* blocks.splice(0);
    }
  }
  decoder.push(new Uint8Array(), true);
  yield* blocks;
}

const MAGIC_NUMBERS: [hex: string, Decompress][] = [
  ['1f8b', gunzip],
  ['fd377a585a00', unxz],
  ['28b52ffd', unzstd],
];

/** What unpacks data that starts with these bytes, if they are those of gzip, xz or zstd. */
export function decompressorFor(head: Uint8Array): Decompress | undefined {
  const start = Buffer.from(head.subarray(0, 6)).toString('hex');
  return MAGIC_NUMBERS.find(([hex]) => start.startsWith(hex))?.[1];
}
