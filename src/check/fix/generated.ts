// What a compiler wrote is not edited: the next run of the compiler would undo that.
import { GENERATED_HEADERS } from '../../bindings/python/porting.ts';
import type { Problem } from '../subjects/port.ts';
import type { Review } from '../subjects/review.ts';

const HEADER_COMMENTS = 12;

/** Quoted where a shell needs it, since the name comes from a file's header. */
function shellWord(text: string): string {
  const path = text.startsWith('-') ? `./${text}` : text;
  return /^[\w./+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** The command that writes the file for the target, run in the file's folder. Undefined for a file that a person wrote. */
function commandFor(review: Review): string | undefined {
  const { script, traits } = review;
  const firstCode = script.imports[0]?.start ?? 0;
  const header = script.comments
    .slice(0, HEADER_COMMENTS)
    .filter(({ start }) => start < firstCode)
    .map((each) => review.textOf(each));
  const output = script.scope.file.split(/[\\/]/).at(-1) ?? '';
  const form = header.map((line) => GENERATED_HEADERS.form.exec(line)?.[1]).find(Boolean);
  if (form) return traits.target.formCommand(shellWord(form), shellWord(output));
  if (!header.some((line) => GENERATED_HEADERS.resources.test(line))) return undefined;
  const resources = `${output.replace(/^q?rc_|(?:_q?rc\d?)?\.\w+$/g, '')}.qrc`;
  return traits.target.resourceCommand(shellWord(resources), shellWord(output));
}

/** For a generated file, one finding in the place of all: its first error, with the command that mends them. */
export function foldGenerated(review: Review, problems: readonly Problem[]): Problem[] | undefined {
  const command = problems.length > 0 ? commandFor(review) : undefined;
  if (!command) return undefined;
  const first = problems.find(({ severity }) => severity === 'error');
  if (!first) return [];
  const message = `${first.message} This file is generated, so --fix leaves it alone. If you keep it by hand, delete its header.`;
  return [{ ...first, message, advice: `Run \`${command}\``, fix: undefined }];
}
