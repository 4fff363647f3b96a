import { proseDiff, sameProse } from '../model/semantics/documented/prose-diff.ts';
import type { ClassEntry, Column, MemberRow } from '../schema/model.ts';
import type { Finding } from '../schema/report.ts';
import { unique } from '../util/collections.ts';
import type { Pair } from './pair.ts';

export const DESCRIPTION = 'description';

const MARKS = { same: ['', ''], removed: ['[-', '-]'], added: ['{+', '+}'] } as const;
const CONTEXT_WORDS = 6;

/** As git's word diff marks it, with long unchanged runs cut down to their ends. */
function wordDiff(before: string, after: string): string {
  const parts = proseDiff(before, after).map(({ text, change }) => {
    const words = text.trim().split(' ');
    if (change === 'same' && words.length > 3 * CONTEXT_WORDS)
      words.splice(CONTEXT_WORDS, words.length - 2 * CONTEXT_WORDS, '…');
    return MARKS[change][0] + words.join(' ') + MARKS[change][1];
  });
  return parts.join(' ');
}

/** The two texts of each overload that both columns have, so that one that came or went is not taken for an edit. */
function textsOf(entry: ClassEntry, row: MemberRow | undefined, columns: readonly Column[]): string[][] {
  if (!row) return [columns.map(({ id }) => entry.columns[id]?.doc ?? '')];
  const textOf = ({ id }: Column, overload?: MemberRow['overloads'][number]): string => {
    const forms = row.columns[id]?.forms.filter((_, index) => !overload || overload[id]?.includes(index)) ?? [];
    return unique(forms.flatMap(({ member }) => member.doc ?? [])).join('\n\n');
  };
  return (row.overloads.length > 0 ? row.overloads : [undefined]).map((each) =>
    columns.map((column) => textOf(column, each)),
  );
}

/** A finding if the two sources describe a class or member in other words, beyond noise. */
export function proseChanges(entry: ClassEntry, row: MemberRow | undefined, { from, to }: Pair): Finding[] {
  const edits = textsOf(entry, row, [from, to]).flatMap(([before, after]) =>
    before && after && !sameProse(before, after) ? wordDiff(before, after) : [],
  );
  if (edits.length === 0) return [];
  const message = `The description differs: ${unique(edits).join(' | ')}`;
  const about = { key: (row ?? entry).key, subject: DESCRIPTION, module: entry.module, message };
  return [{ rule: 'documented-behaviour', severity: 'info', evidence: 'documented', cause: 'docs', ...about }];
}

/** Whose words the findings quote, or why there are none. */
export function proseNotes({ from, to }: Pair): string[] {
  return unique([from, to].map(({ label, attribution }) => attribution ?? `${label} has no descriptions to compare.`));
}
