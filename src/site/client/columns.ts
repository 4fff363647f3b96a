import type { ColumnId } from '../../schema/columns.ts';

/** A column as the picker's checkbox describes it. */
export interface PageColumn {
  id: string;
  binding: ColumnId;
  label: string;
  language: string;
  bit: number;
}

let columns: PageColumn[] | undefined;

/** The columns in a bit set, as `Site.mask` writes it. */
export function columnsIn(mask: number): PageColumn[] {
  columns ??= [...document.querySelectorAll<HTMLInputElement>('column-picker input')]
    .map(({ value, dataset, parentElement }) => ({
      id: value,
      binding: dataset.binding as ColumnId,
      label: parentElement?.textContent ?? value,
      language: dataset.language ?? '',
      bit: 1 << Number(dataset.position),
    }))
    .sort((a, b) => a.bit - b.bit);
  return columns.filter(({ bit }) => bit & mask);
}

export function labelsIn(mask: number): string {
  return columnsIn(mask)
    .map(({ label }) => label)
    .join(', ');
}
