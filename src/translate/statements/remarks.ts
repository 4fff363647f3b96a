import type { Span, SyntaxNode } from '../../util/tree-sitter/parser.ts';
import { commented } from '../dialects/dialect.ts';
import type { Translation } from '../translation.ts';
import { Untranslatable } from '../untranslatable.ts';

export const UNTRANSLATED_MARK = 'UNTRANSLATED:';

function dedented(text: string): string {
  const [first = '', ...rest] = text.split('\n');
  const depth = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [first, ...rest.map((line) => line.slice(depth))].join('\n');
}

function commentText(t: Translation, comment: SyntaxNode): string {
  const text = t.source.originalText(comment);
  if (text.startsWith('//')) return text.replace(/^\/\/[/!]? ?/, '');
  return text
    .replace(/^\/\*[*!]*|\*+\/$/g, '')
    .replace(/^[ \t]*\** ?/gm, '')
    .trim();
}

/** The comments in a span that have not been written yet. */
export function commentsIn(t: Translation, { start, end }: Span): string[] {
  const fresh = t.source.comments.filter(
    (each) => each.start >= start && each.end <= end && !t.writtenComments.has(each),
  );
  for (const each of fresh) t.writtenComments.add(each);
  return fresh.flatMap((each) => commented(t.dialect, commentText(t, each)));
}

/** C++ that stays as it is, in a marked comment with the reason. */
export function leftUntranslated(t: Translation, span: Span, reason: string): string[] {
  const cpp = t.source.originalText(span).trim();
  if (cpp === '') return [];
  commentsIn(t, span);
  t.untranslated.push({ line: t.source.lineOf(span.start), message: reason });
  return commented(t.dialect, `${UNTRANSLATED_MARK} ${reason}.\n${dedented(cpp).replace(/^/gm, '  ')}`);
}

/** Translates one statement or definition, with what must run before it. If that fails, it stays as a comment. */
export function guarded(t: Translation, span: Span, translate: () => string[]): string[] {
  const outer = t.pending;
  const [untranslated, notes] = [t.untranslated.length, t.notes.length];
  const pending = { lines: [], notes: [], isConditional: false };
  t.pending = pending;
  try {
    const lines = translate();
    for (const message of t.pending.notes) t.notes.push({ line: t.source.lineOf(span.start), message });
    return [...t.pending.notes.flatMap((note) => commented(t.dialect, `Note: ${note}`)), ...pending.lines, ...lines];
  } catch (error) {
    if (!(error instanceof Untranslatable)) throw error;
    [t.untranslated.length, t.notes.length] = [untranslated, notes];
    return leftUntranslated(t, span, error.message);
  } finally {
    t.pending = outer;
  }
}
