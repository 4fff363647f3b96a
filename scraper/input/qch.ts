import { inflateSync } from 'node:zlib';
import initSqlJs, { type Database, type SqlJsStatic, type SqlValue } from 'sql.js';
import { messageOf, UserError } from '../../src/schema/errors.ts';
import { damagedArchive, placeInArchive } from './archive.ts';
import { checkEntryCount, type Entry, oversized, type Place, type Selection } from './entry.ts';
import type { Limits } from './limits.ts';

const TABLES = ['FolderTable', 'FileNameTable', 'FileDataTable'];
/** `qCompress` puts the unpacked size before the zlib data. */
const SIZE_BYTES = 4;

let sqlite: Promise<SqlJsStatic> | undefined;

/** The pages of a Qt help file: an SQLite database with a row for each file. */
export async function* helpEntries(file: Place, bytes: Uint8Array, selection: Selection): AsyncGenerator<Entry> {
  const { wants, limits } = selection;
  sqlite ??= initSqlJs();
  const database = new (await sqlite).Database(bytes);
  try {
    checkTables(database, file);
    checkEntryCount(file.label, Number(rowsOf(database, 'SELECT count(*) FROM FileNameTable')[0]?.[0]), limits);
    const folders = new Map(rowsOf(database, 'SELECT Id, Name FROM FolderTable').map(([id, name]) => [id, name]));
    for (const [folder, name, id] of rowsOf(database, 'SELECT FolderId, Name, FileId FROM FileNameTable')) {
      const inside = placeInArchive(file.label, `${folders.get(folder) ?? ''}/${name}`, limits);
      const place = inside && { ...inside, location: `${file.location}/${inside.path}` };
      if (!place) continue;
      if (!wants(place.path)) yield place;
      else yield unpack(place, rowsOf(database, 'SELECT Data FROM FileDataTable WHERE rowid = ?', id)[0]?.[0], limits);
    }
  } catch (error) {
    throw damagedArchive(file.label, error);
  } finally {
    database.close();
  }
}

function rowsOf(database: Database, query: string, parameter?: SqlValue): SqlValue[][] {
  return database.exec(query, parameter === undefined ? [] : [parameter])[0]?.values ?? [];
}

/** A view or a computed column would run code of the file's own, which might never end. */
function checkTables(database: Database, file: Place): void {
  const isPlain = (table: string): boolean =>
    rowsOf(database, "SELECT 1 FROM sqlite_master WHERE type = 'table' AND rootpage > 0 AND name = ?", table).length >
      0 && rowsOf(database, 'SELECT 1 FROM pragma_table_xinfo(?) WHERE hidden', table).length === 0;
  const lacking = TABLES.find((table) => !isPlain(table));
  if (lacking) throw new UserError(`${file.label} is not a Qt help file: it has no plain table ${lacking}.`);
}

function unpack(place: Place, data: SqlValue | undefined, limits: Limits): Entry {
  if (!(data instanceof Uint8Array) || data.length < SIZE_BYTES) return { ...place, problem: 'its data is missing' };
  const size = new DataView(data.buffer, data.byteOffset).getUint32(0);
  if (size > limits.pageBytes) return oversized(place, limits);
  try {
    const bytes = size === 0 ? Buffer.alloc(0) : inflateSync(data.subarray(SIZE_BYTES), { maxOutputLength: size });
    return { ...place, bytes };
  } catch (error) {
    return { ...place, problem: `it does not unpack (${messageOf(error)})` };
  }
}
