import { columnsIn, labelsIn } from './columns.ts';

/** A cell has a class for each column that it covers: `c3 c4`. */
function maskOf({ className }: Element): number {
  return [...className.matchAll(/\bc(\d+)/g)].reduce((mask, [, position]) => mask | (1 << Number(position)), 0);
}

/** `Python`, for several columns that are all those shown of that language. */
function labelOf(mask: number, shown: number): string {
  const [first, ...others] = columnsIn(mask);
  if (others.length === 0) return first?.label ?? '';
  if (mask === shown) return 'All';
  const kin = columnsIn(shown).filter(({ language }) => language === first?.language);
  return kin.reduce((all, { bit }) => all | bit, 0) === mask ? (first?.language ?? '') : labelsIn(mask);
}

/** Hides the other columns, and joins the cells that thereby become neighbours and say the same. */
export function showColumns(table: HTMLTableElement, shown: number): void {
  const spans = new Map<number, { label: string; width: number }>();
  const cover = (cell: HTMLTableCellElement, mask: number): void => {
    const span = spans.get(mask) ?? { label: labelOf(mask, shown), width: columnsIn(mask).length };
    spans.set(mask, span);
    cell.colSpan = span.width;
    cell.dataset.label = span.label;
  };
  for (const row of table.querySelectorAll(':scope > * > tr:not(.why, .opened)')) {
    let last: { cell: HTMLTableCellElement; mask: number } | undefined;
    for (const cell of row.querySelectorAll<HTMLTableCellElement>(':scope > [class^="c"]')) {
      const mask = maskOf(cell) & shown;
      // A cell from the row above may stand between two of this row.
      const next = last && columnsIn(shown).find(({ bit }) => last && bit > last.mask)?.bit;
      const joins =
        last && next && mask & next && cell.rowSpan === last.cell.rowSpan && cell.textContent === last.cell.textContent;
      cell.hidden = !mask || Boolean(joins);
      if (!mask) continue;
      last = last && joins ? { cell: last.cell, mask: last.mask | mask } : { cell, mask };
      cover(last.cell, last.mask);
    }
  }
}
