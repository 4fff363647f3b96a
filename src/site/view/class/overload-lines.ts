import type { Column, Form, MemberRow } from '../../../schema/model.ts';
import type { Located } from '../located.ts';

/** One overload of a member, across the columns. */
export interface OverloadLine {
  row: MemberRow;
  /** Into the row's `overloads`. */
  index: number;
  forms: Map<string, Form[]>;
  /** Worked out once, and only where a difference is to be marked. */
  located?: Map<Form, Located>;
}

function lineOf(row: MemberRow, index: number, columns: readonly Pick<Column, 'id'>[]): OverloadLine {
  const forms = new Map<string, Form[]>();
  for (const { id } of columns) {
    const own = row.overloads[index]?.[id]?.flatMap((position) => row.columns[id]?.forms[position] ?? []);
    if (own?.length) forms.set(id, own);
  }
  return { row, index, forms };
}

/** A Qt property's declaration adds nothing to that of its getter, so the row's heading mentions it instead. */
function repeatsGetter({ row, forms }: OverloadLine): boolean {
  const hasGetter = (id: string): boolean => row.columns[id]?.forms.some(({ member }) => member.params) ?? false;
  return [...forms].every(([id, own]) => own.every(({ member }) => member.kind === 'property') && hasGetter(id));
}

function arity({ forms }: OverloadLine): number {
  return [...forms.values()][0]?.[0]?.member.params?.length ?? 0;
}

/** At least one line: the shortest overloads first, and those that few columns have last. */
export function overloadLines(row: MemberRow, columns: readonly Pick<Column, 'id'>[]): OverloadLine[] {
  const lines = row.overloads.map((_, index) => lineOf(row, index, columns)).filter((line) => !repeatsGetter(line));
  const isRare = ({ forms }: OverloadLine): number => Number(forms.size * 3 <= columns.length);
  return lines.length > 0
    ? lines.sort((a, b) => isRare(a) - isRare(b) || arity(a) - arity(b))
    : [lineOf(row, 0, columns)];
}
