import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { writeFileAtomic } from '../../../store/atomic.ts';
import { fileError } from '../../../store/file-errors.ts';
import { packagePath } from '../../../store/package.ts';

export function behaviourPath(...parts: string[]): string {
  return packagePath('content/behaviour', ...parts);
}

/** The paths of a folder's files, in the order of their names. */
export function filesIn(folder: string): string[] {
  const names = existsSync(folder) ? readdirSync(folder).sort() : [];
  return names.filter((name) => !name.startsWith('.')).map((name) => `${folder}/${name}`);
}

/** The tests validate the recordings, so that no command pays for it. */
export function readRecording<Recording>(file: string): Recording {
  try {
    const bytes = readFileSync(file);
    return JSON.parse((file.endsWith('.gz') ? gunzipSync(bytes) : bytes).toString('utf8')) as Recording;
  } catch (error) {
    throw fileError('read', file, error);
  }
}

export function writeRecording(file: string, recording: unknown): void {
  const compressed = file.endsWith('.gz');
  const text = `${JSON.stringify(recording, undefined, compressed ? undefined : 1)}\n`;
  writeFileAtomic(file, compressed ? gzipSync(text, { level: 9 }) : text);
}
