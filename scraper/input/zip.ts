import { closeSync, openSync, readSync } from 'node:fs';
import zlib from 'node:zlib';
import { getFileNameLowLevel, openPromise, type Entry as ZipEntry, type ZipFile } from 'yauzl';
import { messageOf } from '../../src/schema/errors.ts';
import { checkExpansion, damagedArchive, placeInArchive } from './archive.ts';
import { checkEntryCount, type Entry, oversized, type Place, type Selection, sizeLimit } from './entry.ts';

const STORED = 0;
const DEFLATED = 8;
const SYMBOLIC_LINK = 0o12;

/** Reads a zip, wheel or jar by its directory, so that entries nobody wants are never unpacked. */
export async function* zipEntries(archive: string, { wants, limits }: Selection): AsyncGenerator<Entry> {
  let zip: ZipFile | undefined;
  const descriptor = openSync(archive, 'r');
  try {
    // Names are decoded here, since the library gives up on a whole archive for one odd path.
    zip = await openPromise(archive, { autoClose: false, decodeStrings: false });
    checkEntryCount(archive, zip.entryCount, limits);
    const wanted: [Place, ZipEntry][] = [];
    let unpacked = 0;
    for await (const entry of zip.eachEntry()) {
      const name = getFileNameLowLevel(entry.generalPurposeBitFlag, entry.fileNameRaw, entry.extraFields, false);
      const isFile = !name.endsWith('/') && entry.externalFileAttributes >>> 28 !== SYMBOLIC_LINK;
      const place = isFile ? placeInArchive(archive, name, limits) : undefined;
      if (!place) continue;
      if (!wants(place.path)) yield place;
      else if (Math.max(entry.uncompressedSize, entry.compressedSize) > sizeLimit(place, limits))
        yield oversized(place, limits);
      else {
        unpacked += entry.uncompressedSize;
        checkExpansion(archive, zip.fileSize, unpacked, limits);
        wanted.push([place, entry]);
      }
    }
    for (const [place, entry] of wanted) {
      yield await unpack(zip, descriptor, entry).then(
        (bytes) => ({ ...place, bytes }),
        (error) => ({ ...place, problem: `it does not unpack (${messageOf(error)})` }),
      );
    }
  } catch (error) {
    throw damagedArchive(archive, error);
  } finally {
    zip?.close();
    closeSync(descriptor);
  }
}

/** In one piece: a stream for each of thousands of pages costs more than the inflating. */
async function unpack(zip: ZipFile, descriptor: number, entry: ZipEntry): Promise<Buffer> {
  if (entry.isEncrypted()) throw new Error('it is encrypted');
  if (![STORED, DEFLATED].includes(entry.compressionMethod)) throw new Error('its compression method is not deflate');
  const { fileDataStart } = await zip.readLocalFileHeaderPromise(entry, { minimal: true });
  const packed = Buffer.alloc(entry.compressedSize);
  readSync(descriptor, packed, 0, packed.length, fileDataStart);
  const bytes =
    entry.compressionMethod === STORED
      ? packed
      : zlib.inflateRawSync(packed, { maxOutputLength: entry.uncompressedSize + 1 });
  if (zlib.crc32(bytes) !== entry.crc32) throw new Error('its checksum is wrong');
  return bytes;
}
