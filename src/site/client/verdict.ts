import { counted } from '../../util/counted.ts';
import { concerns } from './concern.ts';
import { html } from './dom.ts';
import { GRADES, type Grade } from './grade.ts';

const NAMED = 4;

export function hasGrade(member: HTMLElement, grade: Grade, columns: number): boolean {
  const masks = member.querySelector('th')?.dataset[grade];
  return masks !== undefined && concerns(masks, columns);
}

/** Marks each member with the worst of its grades between these columns. */
export function gradeMembers(members: readonly HTMLElement[], columns: number): void {
  for (const member of members) {
    const name = member.querySelector<HTMLElement>('th[data-grade]');
    if (name) name.dataset.grade = GRADES.find((grade) => hasGrade(member, grade, columns)) ?? '';
  }
}

/** The most used members by name, and a button that filters the table to them all. */
function namesOf(members: readonly HTMLElement[], grade: Grade): (Node | string)[] {
  const ranked = members.toSorted((a, b) => Number(b.dataset.uses ?? 0) - Number(a.dataset.uses ?? 0));
  const links = ranked.slice(0, NAMED).flatMap((member) => {
    const name = member.querySelector('th > a');
    return [html('a', { href: name?.getAttribute('href') ?? '' }, name?.textContent), ' '];
  });
  const words = members.length > NAMED && `Show all ${counted(members.length, 'member')}`;
  return words ? [...links, html('button', { type: 'button', class: 'quiet', value: grade }, words)] : links;
}

/** Counts and names what differs between these columns. `markIdle` has dealt with the facts. */
export function updateVerdict(root: Element, members: readonly HTMLElement[], columns: number): void {
  for (const heading of root.querySelectorAll<HTMLElement>('.verdict h2')) {
    const [grade, part] = [heading.dataset.grade as Grade, heading.parentElement as HTMLElement];
    const graded = members.filter((member) => hasGrade(member, grade, columns));
    const count = graded.length + part.querySelectorAll('li[data-groups]:not(.idle)').length;
    heading.querySelector('.total')?.replaceChildren(String(count));
    part.querySelector('.named')?.replaceChildren(...namesOf(graded, grade));
    part.classList.toggle('none', count === 0);
  }

  const sections = [...root.querySelectorAll('.frame > .semantic > tbody')];
  const idle = sections.filter(({ classList }) => classList.contains('idle')).length;
  root.querySelector('.semantic-link > span')?.replaceChildren(String(sections.length - idle));
  root.querySelector('.elsewhere')?.replaceChildren(idle > 0 ? `Other columns have ${idle} more.` : '');
  root.classList.toggle('no-semantics', idle === sections.length);
}
