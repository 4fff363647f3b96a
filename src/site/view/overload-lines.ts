import type { Column, MemberRow } from '../../schema/model.ts';
import { type Located, locate } from './located.ts';

/** One overload of a member, across the columns. */
export interface OverloadLine {
  row: MemberRow;
  /** Into the row's `overloads`. */
  index: number;
  forms: Map<string, Located[]>;
}

function lineOf(row: MemberRow, index: number, columns: readonly Column[]): OverloadLine {
  const located = columns.map(({ id }) => {
    const positions = row.overloads[index]?.[id] ?? [];
    return [id, positions.flatMap((position) => row.columns[id]?.forms[position] ?? []).map(locate)] as const;
  });
  return { row, index, forms: new Map(located.filter(([, forms]) => forms.length > 0)) };
}

/** A Qt property's declaration adds nothing to that of its getter, so the row's heading mentions it instead. */
function repeatsGetter({ row, forms }: OverloadLine): boolean {
  const hasGetter = (id: string): boolean => row.columns[id]?.forms.some(({ member }) => member.params) ?? false;
  return [...forms].every(([id, own]) => hasGetter(id) && own.every(({ form }) => form.member.kind === 'property'));
}

function arity({ forms }: OverloadLine): number {
  return [...forms.values()][0]?.[0]?.parts.params.length ?? 0;
}

/** At least one line: the shortest overloads first, and those that few columns have last. */
export function overloadLines(row: MemberRow, columns: readonly Column[]): OverloadLine[] {
  const lines = row.overloads.map((_, index) => lineOf(row, index, columns)).filter((line) => !repeatsGetter(line));
  const isRare = ({ forms }: OverloadLine): number => Number(forms.size * 3 <= columns.length);
  return lines.length > 0
    ? lines.sort((a, b) => isRare(a) - isRare(b) || arity(a) - arity(b))
    : [lineOf(row, 0, columns)];
}
