import { html } from './dom.ts';

const nameOf = (member: Element): Element | null => member.querySelector('th > a');

export function isOpen(member: Element): boolean {
  return nameOf(member)?.ariaExpanded === 'true';
}

export function closeRow(member: HTMLElement): void {
  nameOf(member)?.setAttribute('aria-expanded', 'false');
  member.querySelector('.opened')?.remove();
}

/** Shows a member's ready calls under its declarations, or brings those that show up to date. */
export async function openRow(member: HTMLElement, shown: number): Promise<void> {
  const table = member.closest('table') as HTMLTableElement;
  nameOf(member)?.setAttribute('aria-expanded', 'true');
  const colspan = table.querySelectorAll('thead th:not([hidden])').length;
  const earlier = member.querySelector('.opened');
  const cell = html('td', { colspan }, ...(earlier?.firstElementChild?.children ?? [html('p', {}, 'Loading…')]));
  earlier?.remove();
  member.append(html('tr', { class: 'opened' }, cell));
  try {
    const { readyCalls } = await import('./ready-call.ts');
    cell.replaceChildren(await readyCalls(table.dataset.key ?? '', member, shown));
  } catch {
    cell.replaceChildren(html('p', {}, 'The calls could not be loaded. Reload the page to try again.'));
  }
}
