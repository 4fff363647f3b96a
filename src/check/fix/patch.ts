import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';

/** A unified diff of a file's own bytes, which `git apply` and `patch -p1` take whatever its encoding. */
export function patchOf(name: string, before: Buffer, after: Buffer): Buffer {
  const path = Buffer.from(name).toString('latin1');
  const [old, fixed] = [before.toString('latin1'), after.toString('latin1')];
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return Buffer.from(
    createTwoFilesPatch(`a/${path}`, `b/${path}`, old, fixed, undefined, undefined, options),
    'latin1',
  );
}
