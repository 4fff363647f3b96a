import { labelsIn } from './columns.ts';

/** Whether the columns fall into two groups or more of any difference in a `data-groups` value. */
export function concerns(groupMasks: string | undefined, columns: number): boolean {
  return (groupMasks ?? '')
    .split(',')
    .some((difference) => difference.split(' ').filter((group) => Number(group) & columns).length > 1);
}

/**
 * Gives the class `idle` to whatever in `root` shows a difference (`data-groups`) or columns (`data-of`) that do not
 * concern the reader. `data-in` is as `data-of`, and also lists the reader's columns in its `<i>`.
 */
export function markIdle(root: Element, columns: number): void {
  for (const element of root.querySelectorAll<HTMLElement>('[data-groups]')) {
    element.classList.toggle('idle', !concerns(element.dataset.groups, columns));
  }
  for (const element of root.querySelectorAll<HTMLElement>('[data-of]')) {
    element.classList.toggle('idle', !(Number(element.dataset.of) & columns));
  }
  for (const element of root.querySelectorAll<HTMLElement>('[data-in]')) {
    const own = Number(element.dataset.in) & columns;
    element.classList.toggle('idle', !own);
    if (own) element.querySelector('i')?.replaceChildren(labelsIn(own));
  }
}
