import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { UserError } from '../../../schema/errors.ts';
import { packagePath } from '../../../store/package.ts';
import { filesIn } from './files.ts';

export interface NoteSource {
  id: string;
  file: string;
  title: string;
  /** The first paragraph, on one line: reports show it without the rest. */
  advice: string;
  /** The Markdown that follows it. */
  body: string;
}

/** Split without a Markdown parser, which every `diff` would otherwise have to load. */
function readNoteSource(file: string): NoteSource {
  const [heading = '', advice, ...rest] = readFileSync(file, 'utf8').trim().replaceAll('\r\n', '\n').split('\n\n');
  const title = /^# (.+)$/.exec(heading)?.[1];
  if (!title || !advice) throw new UserError(`${file}: a note starts with "# Title" and a paragraph of advice`);
  return { id: basename(file, '.md'), file, title, advice: advice.replaceAll('\n', ' '), body: rest.join('\n\n') };
}

export function readNoteSources(folder = packagePath('content/notes')): NoteSource[] {
  return filesIn(folder)
    .filter((file) => file.endsWith('.md'))
    .map(readNoteSource);
}
