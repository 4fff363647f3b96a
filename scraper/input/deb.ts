import { statSync } from 'node:fs';
import { damagedArchive } from './archive.ts';
import type { Entry, Selection } from './entry.ts';
import { bytesAt } from './head.ts';
import { tarEntries } from './tar.ts';

const SIGNATURE_BYTES = 8;
const HEADER_BYTES = 60;
/** A package has three members, and perhaps a few signatures. */
const MAX_MEMBERS = 16;

/** A Debian package is an `ar` archive, whose member `data.tar.*` holds the files. */
export function debEntries(archive: string, selection: Selection): AsyncGenerator<Entry> {
  for (let at = SIGNATURE_BYTES, count = 0; count < MAX_MEMBERS; count++) {
    const header = bytesAt(archive, at, HEADER_BYTES).toString('latin1');
    const size = Number(/^.{48}(\d{1,10}) *`\n$/.exec(header)?.[1]);
    const start = at + HEADER_BYTES;
    if (!(size > 0 && start + size <= statSync(archive).size)) break;
    if (header.startsWith('data.tar')) return tarEntries(archive, selection, { start, end: start + size - 1 });
    at = start + size + (size % 2);
  }
  throw damagedArchive(archive, 'it has no whole data.tar, as a Debian package must');
}
