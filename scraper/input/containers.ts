import { checkExpansion } from './archive.ts';
import { checkEntryCount, type Entry, isHelpFile, type Selection } from './entry.ts';

const SQLITE = 'SQLite format 3\0';
/** Mail headers, of which one says that the parts belong together. */
const MHTML = /^[\w-]+: [\s\S]*\nContent-Type:\s*multipart\/related/i;

/** Files that hold pages and are read in memory, so that they may also stand inside an archive. */
export function isContainer(path: string): boolean {
  return isHelpFile(path) || /\.mht(?:ml)?$/i.test(path);
}

/** Puts its pages in the place of each Qt help file and each MHTML save. */
export async function* withContainersOpened(
  entries: AsyncIterable<Entry>,
  selection: Selection,
): AsyncGenerator<Entry> {
  // Over the whole input, or an archive of many help files would multiply the limits.
  const total = { packed: 0, unpacked: 0, entries: 0 };
  for await (const entry of entries) {
    const { bytes, path, label } = entry;
    const head = bytes ? Buffer.from(bytes.subarray(0, 2048)).toString('latin1') : '';
    if (bytes && (isHelpFile(path) || head.startsWith(SQLITE))) {
      total.packed += bytes.length;
      for await (const page of (await import('./qch.ts')).helpEntries(entry, bytes, selection)) {
        total.unpacked += page.bytes?.length ?? 0;
        checkExpansion(label, total.packed, total.unpacked, selection.limits);
        checkEntryCount(label, ++total.entries, selection.limits);
        yield page;
      }
    } else if (bytes && (isContainer(path) || MHTML.test(head))) {
      yield await (await import('./mhtml.ts')).savedPage(entry, bytes);
    } else yield entry;
  }
}
