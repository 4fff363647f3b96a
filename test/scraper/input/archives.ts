import { crc32, deflateSync, gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import initSqlJs from 'sql.js';
import { Header } from 'tar';
import type { Files } from '../pages.ts';

/** `links` maps a path to what it points at. */
export function tarOf(files: Files, links: Record<string, string> = {}) {
  const block = (header: Header) => {
    header.encode();
    return header.block!;
  };
  const blocks = Object.entries(files).flatMap(([path, contents]) => {
    const bytes = Buffer.from(contents);
    return [block(new Header({ path, type: 'File', size: bytes.length })), bytes, Buffer.alloc(-bytes.length & 511)];
  });
  const linked = Object.entries(links).map(([path, linkpath]) =>
    block(new Header({ path, linkpath, type: 'SymbolicLink', size: 0 })),
  );
  return Buffer.concat([...linked, ...blocks, Buffer.alloc(1024)]);
}

export function tgzOf(files: Files, links?: Record<string, string>) {
  return gzipSync(tarOf(files, links), { level: 1 });
}

export function zipOf(files: Files) {
  return zipSync(Object.fromEntries(Object.entries(files).map(([path, contents]) => [path, Buffer.from(contents)])));
}

function uint32(value: number, order: 'LE' | 'BE' = 'LE') {
  const bytes = Buffer.alloc(4);
  bytes[`writeUInt32${order}`](value);
  return bytes;
}

const padded = (bytes: Buffer) => Buffer.concat([bytes, Buffer.alloc(-bytes.length & 3)]);
const checked = (bytes: Buffer) => Buffer.concat([bytes, uint32(crc32(bytes))]);
const varint = (value: number): number[] => (value < 128 ? [value] : [(value & 127) | 128, ...varint(value >>> 7)]);

function slices(bytes: Buffer, size: number) {
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}

/** Node cannot compress to xz, so its chunks are stored. The corpus tests read really compressed ones. */
export function xzOf(bytes: Buffer) {
  const flags = Buffer.from([0, 1]);
  const chunks = slices(bytes, 2 ** 16).flatMap((chunk) => [
    Buffer.from([1, (chunk.length - 1) >> 8, (chunk.length - 1) & 255]),
    chunk,
  ]);
  const block = Buffer.concat([checked(Buffer.from([2, 0, 0x21, 1, 8, 0, 0, 0])), ...chunks, Buffer.alloc(1)]);
  const index = checked(padded(Buffer.from([0, 1, ...varint(block.length + 4), ...varint(bytes.length)])));
  const footer = Buffer.concat([uint32(index.length / 4 - 1), flags]);
  const start = [Buffer.from('fd377a585a00', 'hex'), checked(flags)];
  const end = [index, uint32(crc32(footer)), footer, Buffer.from('YZ')];
  return Buffer.concat([...start, padded(block), uint32(crc32(bytes)), ...end]);
}

/** Stored blocks, but for those that repeat one byte. The window is 2 to the power of `windowLog`. */
export function zstdOf(bytes: Buffer, windowLog = 17) {
  const blocks = slices(bytes, 2 ** 14).flatMap((block, index, all) => {
    const isRun = block.every((byte) => byte === block[0]);
    const header = (block.length << 3) | (isRun ? 2 : 0) | Number(index === all.length - 1);
    return [uint32(header).subarray(0, 3), isRun ? block.subarray(0, 1) : block];
  });
  return Buffer.concat([Buffer.from([0x28, 0xb5, 0x2f, 0xfd, 0, (windowLog - 10) << 3]), ...blocks]);
}

export function debOf(files: Files, name = 'data.tar.xz', compress: (tar: Buffer) => Buffer = xzOf) {
  const member = (file: string, bytes: Buffer) => [
    Buffer.from(`${file.padEnd(48)}${String(bytes.length).padEnd(10)}\`\n`),
    bytes,
    Buffer.alloc(bytes.length % 2, '\n'),
  ];
  return Buffer.concat([
    Buffer.from('!<arch>\n'),
    ...member('debian-binary', Buffer.from('2.0\n')),
    ...member('control.tar', Buffer.from('odd')),
    ...member(name, compress(tarOf(files))),
  ]);
}

const { Database } = await initSqlJs();

/** `change` is SQL that runs last. */
export function qchOf(files: Files, change = '') {
  const database = new Database();
  database.run(`PRAGMA page_size = 512;
    CREATE TABLE FolderTable (Id INTEGER PRIMARY KEY, Name TEXT); INSERT INTO FolderTable VALUES (1, '');
    CREATE TABLE FileNameTable (FolderId INTEGER, Name TEXT, FileId INTEGER);
    CREATE TABLE FileDataTable (Id INTEGER PRIMARY KEY, Data BLOB)`);
  for (const [id, [name, contents]] of Object.entries(files).entries()) {
    const data = Buffer.concat([uint32(Buffer.byteLength(contents), 'BE'), deflateSync(contents)]);
    database.run('INSERT INTO FileNameTable VALUES (1, ?, ?)', [name, id]);
    database.run('INSERT INTO FileDataTable VALUES (?, ?)', [id, data]);
  }
  if (change) database.run(change);
  const bytes = Buffer.from(database.export());
  database.close();
  return bytes;
}

export function mhtmlOf(html: string, url: string, encoding: 'quoted-printable' | 'base64' = 'quoted-printable') {
  const bytes = Buffer.from(html);
  const quoted = bytes
    .toString('latin1')
    .replace(/[=\x80-\xff]/g, (byte) => `=${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const body = encoding === 'base64' ? bytes.toString('base64') : quoted.replaceAll('><', '>=\n<');
  return `From: <Saved by a browser>
MIME-Version: 1.0
Content-Type: multipart/related;
\tboundary="cut"

--cut
Content-Type: text/html
Content-Transfer-Encoding: ${encoding}
Content-Location: ${url}

${body}
--cut
Content-Type: text/css

h1 { color: teal }
--cut--
`.replaceAll('\n', '\r\n');
}
